// Makes an Effect that calls a function on each run, for `toEffect` and `wrapAwaitly`.
//
// Effect's constructor for this is `async` in 3 and `callback` in 4. Importing either makes bundlers
// warn. Looking it up defeats tree-shaking, and takes a small Effect 4 bundle from 14 to 34 kB gzipped.
// So we use `Effect.promise`, with a thenable that answers at once if the call is sync.
import * as Effect from 'effect/Effect'
import { isThenable } from '../../../core/thenable.js'
import { exitOf, exitOfThrown } from '../base/exit.js'
import { callWithCallers, carrierIn } from '../base/store.js'
import type { Call, Services, UnknownEffect, Wait } from '../base/types.js'
import { currentFiber, servicesOf } from '../majors/fiber.js'
import { originOf } from '../majors/origin.js'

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
const waitFor: Wait = (call) => Effect.promise(() => new Outcome(call) as never)

/** Effect makes a signal only for a function that has a parameter, and aborts it on interruption. */
const waitWithSignal: Wait = (call) =>
  Effect.promise((signal) => new Outcome(() => call(signal)) as never)

/** With a carrier, the fiber becomes a caller. Otherwise it passes on the callers that it started under. */
function waitInContext(wait: Wait, call: Call): UnknownEffect {
  const fiber = currentFiber()
  const carrier = carrierIn(servicesOf(fiber))
  if (fiber && carrier) return carrier.asCaller(fiber, wait, call)
  const origin = originOf(fiber)
  if (!origin) return wait(call)
  const { callers, hasRuntime } = origin
  // A fiber with a runtime passes on no services, since that runtime may be a second database.
  for (const caller of hasRuntime ? [] : callers) {
    const nested = caller.nest(callers, servicesOf(fiber) as Services, wait, call)
    if (nested) return nested
  }
  return wait((...args) => callWithCallers(callers, () => call(...args)))
}

function hasContextToCarry(): boolean {
  const fiber = currentFiber()
  return !!(carrierIn(servicesOf(fiber)) ?? originOf(fiber))
}

function effectOf(wait: Wait, call: Call): UnknownEffect {
  const outcome = Effect.suspend(() => waitInContext(wait, call))
  return Effect.flatMap(outcome, exitOf)
}

export const effectOfCallWithSignal = (call: Call): UnknownEffect => effectOf(waitWithSignal, call)

/** The outcome of a call that was put off, because it has to be made under its callers. */
const NOT_CALLED = {}

/** `effectOf` is 20% slower, so it is used only when there is context to carry. */
export const effectOfCall = (call: () => unknown): UnknownEffect =>
  Effect.flatMap(
    waitFor(() => (hasContextToCarry() ? NOT_CALLED : call())),
    (outcome) => (outcome === NOT_CALLED ? effectOf(waitFor, call) : exitOf(outcome)),
  )
