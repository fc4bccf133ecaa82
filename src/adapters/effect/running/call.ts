// Makes an Effect that calls a function on each run, for `toEffect` and `wrapAwaitly`.
//
// Effect's constructor for this is `async` in 3 and `callback` in 4. Importing either makes bundlers
// warn. Looking it up defeats tree-shaking, and takes a small Effect 4 bundle from 14 to 34 kB gzipped.
// So we use `Effect.promise`, with a thenable that answers at once if the call is sync.
import * as Effect from 'effect/Effect'
import { isThenable } from '../../../core/thenable.js'
import { exitOf, exitOfThrown } from '../base/exit.js'
import { carrierIn } from '../base/services.js'
import type { Call, RunningFiber, UnknownEffect, Wait } from '../base/types.js'
import { transactionIn } from '../callers/sql.js'
import { callFromTransaction } from '../callers/transaction.js'
import { currentFiber, servicesOf } from '../majors/fiber.js'

/** Resolves to what the call returns, or to the Exit for what it throws. A class is the fastest form. */
class Outcome {
  declare readonly call: () => unknown

  constructor(call: () => unknown) {
    this.call = call
  }

  // The rejection handler is attached in the same step as the call, so no interruption comes between.
  then(resume: (outcome: unknown) => unknown): void {
    const onThrown = (thrown: unknown): unknown => resume(exitOfThrown(thrown))
    try {
      const source = this.call()
      if (isThenable(source)) Promise.resolve(source).then(resume, onThrown)
      else resume(source)
    } catch (thrown) {
      onThrown(thrown)
    }
  }
}

// Effect ignores what `then` returns, so an Outcome can stand in for a promise.
export const waitFor: Wait = (call) => Effect.promise(() => new Outcome(call) as never)

/** A fiber becomes a caller if it has the layer or a transaction. */
export function callFromFiber(wait: Wait, call: Call): UnknownEffect {
  const fiber = currentFiber()
  const services = servicesOf(fiber)
  const carrier = carrierIn(services)
  if (carrier) return carrier.callFrom(fiber as RunningFiber, wait, call)
  const transaction = services && transactionIn(services)
  if (transaction) return callFromTransaction(transaction, wait, call)
  return Effect.flatMap(wait(call), exitOf)
}

function becomesCaller(): boolean {
  const services = servicesOf(currentFiber())
  return !!(services && (carrierIn(services) ?? transactionIn(services)))
}

/** The outcome of a call that was put off, because it has to be made under its caller. */
const NOT_CALLED = {}

/** Going through `Effect.suspend` is 20% slower, so only a caller takes an extra step. */
export const effectOfCall = (call: () => unknown): UnknownEffect =>
  Effect.flatMap(
    waitFor(() => (becomesCaller() ? NOT_CALLED : call())),
    (outcome) => (outcome === NOT_CALLED ? callFromFiber(waitFor, call) : exitOf(outcome)),
  )
