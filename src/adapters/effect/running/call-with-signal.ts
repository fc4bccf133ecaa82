// `toEffect(fn)`: an interruption aborts the function's signal, and waits for the function to end.
import * as Effect from 'effect/Effect'
import type { Probed, UnknownFunction } from '../../../core/objects.js'
import { flattenCause } from '../../../core/reading/effect.js'
import { isSagaError } from '../../../core/reading/workflow.js'
import { isThenable } from '../../../core/thenable.js'
import { ownValue } from '../../../core/wrapping/wrap-function.js'
import { exitOf, exitOfThrown } from '../base/exit.js'
import type { Callers, UnknownEffect, UnknownExit, Wait } from '../base/types.js'
import { waitWithLimit } from '../base/wait.js'
import { currentCallers, runWithCallers } from '../callers/store.js'
import { callFromFiber, waitFor } from './call.js'

const STILL_RUNNING =
  'The function in toEffect was still running ten seconds after its signal had aborted. Pass the signal on to its work.'

/**
 * Each client reports an abort in its own way, so only a failed compensation counts. It is logged,
 * because `Effect.timeout` drops a finalizer's defect.
 */
function logFailedCompensation(exit: UnknownExit): Effect.Effect<void> {
  const defects = exit._tag === 'Failure' ? [...flattenCause(exit.cause).defects] : []
  const found = defects.find((each) => [each, (each as Probed)?.cause].some(isSagaError))
  return found ? Effect.logError(found) : Effect.void
}

const waitForEnd = (running: Promise<unknown>): Effect.Effect<void> =>
  waitWithLimit(
    (resume) => void running.then(exitOf, exitOfThrown).then(logFailedCompensation).then(resume),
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
    // The signal's listeners are the function's own code, so they get its callers.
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
