// Effects that call a function on each run. The constructor for this is `async` in Effect 3 and
// `callback` in 4; naming either warns in bundlers, and looking it up defeats tree-shaking,
// which takes a small Effect 4 bundle from 14 to 34 kB gzipped. So `Effect.promise` stands in for
// it, with a thenable that answers at once when the call is sync.
import * as Effect from 'effect/Effect'
import { isThenable } from '../../core/thenable.js'
import { carrierIn, type Waiting } from './carrier.js'
import { exitOf, exitOfThrown } from './exit.js'
import type { UnknownEffect } from './options.js'
import { currentServices } from './runtime.js'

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

const directly = (call: () => unknown): unknown => call()

/** Waits as a caller if the fiber has a carrier, and goes on with the call's outcome. */
const effectOfWaiting = (waiting: Waiting): UnknownEffect =>
  Effect.flatMap(currentServices, (services) =>
    Effect.flatMap(carrierIn(services)?.asCaller(services, waiting) ?? waiting(directly), exitOf),
  )

// Effect ignores what `then` returns, so an Outcome is promise enough.
export const effectOfCall = (call: () => unknown): UnknownEffect =>
  effectOfWaiting((enter) => Effect.promise(() => new Outcome(() => enter(call)) as never))

/** Effect makes a signal only for a function that names one, and aborts it on interruption. */
export const effectOfSignalledCall = (call: (signal: AbortSignal) => unknown): UnknownEffect =>
  effectOfWaiting((enter) =>
    Effect.promise((signal) => new Outcome(() => enter(() => call(signal))) as never),
  )
