// Effects that call a function on each run. The constructor for this is `async` in Effect 3 and
// `callback` in 4; naming either warns in bundlers, and looking it up defeats tree-shaking,
// which takes a small Effect 4 bundle from 14 to 34 kB gzipped. So `Effect.promise` stands in for
// it, with a thenable that answers at once when the call is sync.
import * as Effect from 'effect/Effect'
import { isThenable } from '../../../core/thenable.js'
import { carrierIn, type Wait } from '../carrying/carrier.js'
import { handOnCallers, originOf } from '../carrying/origin.js'
import { currentFiber, servicesOf } from '../carrying/private-api.js'
import { exitOf, exitOfThrown } from './exit.js'
import type { UnknownEffect } from '../options.js'

/** Gives what the call returns, or the Exit for what it throws. A class, since that is fastest. */
class Outcome {
  declare readonly call: () => unknown

  constructor(call: () => unknown) {
    this.call = call
  }

  // The call and its rejection handler fall in one step: no interruption can come between.
  then(resume: (outcome: unknown) => void): void {
    const onThrown = (thrown: unknown): void => {
      resume(exitOfThrown(thrown))
    }
    try {
      const source = this.call()
      if (isThenable(source)) Promise.resolve(source).then(resume, onThrown)
      else resume(source)
    } catch (thrown) {
      onThrown(thrown)
    }
  }
}

// Effect ignores what `then` returns, so an Outcome is promise enough.
const waitFor: Wait<[]> = (call) => Effect.promise(() => new Outcome(call) as never)

/** Effect makes a signal only for a function that names one, and aborts it on interruption. */
const waitWithSignal: Wait<[AbortSignal]> = (call) =>
  Effect.promise((signal) => new Outcome(() => call(signal)) as never)

/** Waits for the call: as a caller if the fiber has a carrier, or under the callers that it remembers. */
function waitCarrying<Args extends unknown[]>(
  wait: Wait<Args>,
  call: (...args: Args) => unknown,
): UnknownEffect {
  const fiber = currentFiber()
  const carried = fiber && carrierIn(servicesOf(fiber))?.asCaller(fiber, wait, call)
  return carried ?? handOnCallers(fiber, wait, call) ?? wait(call)
}

function hasContextToCarry(): boolean {
  const fiber = currentFiber()
  return !!(carrierIn(servicesOf(fiber)) ?? originOf(fiber))
}

const effectOf = <Args extends unknown[]>(
  wait: Wait<Args>,
  call: (...args: Args) => unknown,
): UnknownEffect =>
  Effect.flatMap(
    Effect.suspend(() => waitCarrying(wait, call)),
    exitOf,
  )

export const effectOfSignalledCall = (call: (signal: AbortSignal) => unknown): UnknownEffect =>
  effectOf(waitWithSignal, call)

/** Stands in for the outcome of a call that has to be made under its callers. */
const NOT_CALLED = {}

/** As `effectOf`, whose extra step would cost a fifth here: only a fiber that needs it takes it. */
export const effectOfCall = (call: () => unknown): UnknownEffect =>
  Effect.flatMap(
    waitFor(() => (hasContextToCarry() ? NOT_CALLED : call())),
    (outcome) => (outcome === NOT_CALLED ? effectOf(waitFor, call) : exitOf(outcome)),
  )
