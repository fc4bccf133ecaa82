// What becomes of a caller's inner calls when its function ends: they are waited for, or stopped.
import * as Effect from 'effect/Effect'
import { flattenCause } from '../../../core/reading/effect.js'
import { exitOf } from '../base/exit.js'
import { interruptAndWait } from '../base/interrupt.js'
import type { Call, UnknownEffect, UnknownExit, Wait } from '../base/types.js'
import { waitWithLimit } from '../base/wait.js'
import { under } from '../callers/store.js'
import type { TrackedCaller } from './caller.js'

const HAS_ENDED =
  'This call was stopped because the function in toEffect that made it has ended. Await the call in that function, or make it in detached(fn).'

const TOOK_TOO_LONG =
  'A call was stopped because it was still running ten seconds after the function in toEffect had returned. Await the call in that function, or make it in detached(fn).'

/** Taken now, so that a test which turns on fake timers does not hang. */
const realSetTimeout = setTimeout

/** Whether the function returned a success or a failure, and did not throw. */
function hasReturned(exit: UnknownExit): boolean {
  if (exit._tag === 'Success') return true
  const { payloads, defects } = flattenCause(exit.cause)
  return payloads.length > 0 && !defects.size
}

function end(caller: TrackedCaller, mustRefuse: boolean, why = HAS_ENDED): void {
  caller.close(why)
  if (mustRefuse) caller.refuse()
}

/** Waits until no call is running, and ends the caller in that same step, so that none slips in. */
function waitForCalls(caller: TrackedCaller, hasFailed: boolean): Effect.Effect<void> {
  function watchCalls(resume: (next: Effect.Effect<void>) => void): void {
    // The timer lets code that awaited the last call go on, and make the next one.
    caller.onIdle = () =>
      void realSetTimeout(() => {
        if (!caller.isWaiting || caller.running?.size) return
        end(caller, hasFailed)
        resume(Effect.void)
      })
  }
  return waitWithLimit(watchCalls, () => {
    end(caller, true, TOOK_TOO_LONG)
    // Nobody awaits the call, so nobody else would learn that its work was lost.
    return Effect.logWarning(TOOK_TOO_LONG)
  })
}

/** Makes the call under `caller`. The Effect ends only when all inner calls have ended. */
export function callAndEnd(
  caller: TrackedCaller,
  isStrict: boolean,
  wait: Wait,
  call: Call,
): UnknownEffect {
  let unsettled: unknown
  const callUnder = under(caller, call)
  const called = Effect.flatMap(
    wait(() => (unsettled = callUnder())),
    (outcome) => {
      unsettled = undefined
      const exit = exitOf(outcome)
      const hasFailed = exit._tag === 'Failure'
      if (caller.running?.size && !isStrict && hasReturned(exit))
        return Effect.andThen(waitForCalls(caller, hasFailed), exit)
      end(caller, hasFailed || isStrict)
      return exit
    },
  )
  return Effect.onExit(called, () => {
    // Only an interruption gets here with a caller that has not ended.
    if (caller.isWaiting) {
      caller.reportFailedCompensation(unsettled)
      caller.close()
      caller.refuse(unsettled)
    }
    // Their finalizers must run before the rollback, while the connection is still this caller's.
    return caller.running?.size ? interruptAndWait([...caller.running]) : Effect.void
  })
}
