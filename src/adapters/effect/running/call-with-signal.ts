// `toEffect(fn)`: an interruption aborts the function's signal, and waits for the function to end.
import * as Effect from 'effect/Effect'
import type { UnknownFunction } from '../../../core/objects.js'
import { isThenable } from '../../../core/thenable.js'
import { ownValue } from '../../../core/wrapping/wrap-function.js'
import { logFailedCompensation } from '../base/compensation.js'
import type { Callers, UnknownEffect, Wait } from '../base/types.js'
import { waitWithLimit } from '../base/wait.js'
import { currentCallers, runWithCallers } from '../callers/store.js'
import { callFromFiber, waitFor } from './call.js'

const STILL_RUNNING =
  'The function in toEffect was still running ten seconds after its signal had aborted. Pass the signal on to its work, or make its clean-up shorter.'

const waitForEnd = (running: Promise<unknown>): Effect.Effect<void> =>
  waitWithLimit(
    (resume) => void logFailedCompensation(running).then(resume),
    () => Effect.logWarning(STILL_RUNNING),
  )

export const effectOfCallWithSignal = (fn: UnknownFunction): UnknownEffect =>
  Effect.suspend(() => {
    const controller = new AbortController()
    let callers: Callers | undefined, running: Promise<unknown> | undefined
    let isAborted = false

    function call(): unknown {
      callers = currentCallers()
      const source = fn(controller.signal)
      return isThenable(source) ? (running = Promise.resolve(source)) : source
    }
    // Abort listeners run in the function's context, so that their calls belong to its caller.
    const abort = Effect.sync(() => {
      isAborted = true
      runWithCallers(callers, controller.abort.bind(controller))
    })
    const wait: Wait = (each) => Effect.onInterrupt(waitFor(each), () => abort)

    // This wait comes last, because the function may be waiting for inner calls that have to be stopped.
    return Effect.onExit(callFromFiber(wait, call), () =>
      isAborted && running && ownValue(fn, 'length') ? waitForEnd(running) : Effect.void,
    )
  })
