// A wrapper's call with `to: toEffect`. Nothing is run here. The fiber that yields the Effect runs it,
// so its transaction, span, clock and other context still apply.
import * as Effect from 'effect/Effect'
import * as Exit from 'effect/Exit'
import * as Fiber from 'effect/Fiber'
import * as Scope from 'effect/Scope'
import { readCause } from '../../../core/reading/effect.js'
import { isThenable } from '../../../core/thenable.js'
import { recover } from '../../../core/wrapping/recover.js'
import { exitOf, exitOfThrown, withoutWorkflowError } from '../base/exit.js'
import { interruptAndWait, interruptOnAbort } from '../base/interrupt.js'
import type { UnknownEffect, UnknownExit } from '../base/types.js'
import type { CallOptions } from '../types/options.js'
import { effectOfCall } from './call.js'
import { prepare, type GetEffect } from './prepare.js'
import { buildApart, withServices } from './with-services.js'

type UnknownCause = Exit.Failure<unknown, unknown>['cause']

/** What a handler makes of a defect or an interruption. If none takes it, the outcome is `unhandled`. */
function recovered(thrown: unknown, options: CallOptions, unhandled: UnknownExit): UnknownEffect {
  const onThrown = (again: unknown): UnknownExit =>
    Object.is(again, thrown) ? unhandled : exitOfThrown(again)
  try {
    const result = recover(thrown, options)
    if (!isThenable(result)) return exitOf(result)
    const pending = result.then(exitOf, onThrown)
    return effectOfCall(() => pending)
  } catch (again) {
    return onThrown(again)
  }
}

/** `readCause` throws a defect or an interruption. If no handler takes it, the Cause is kept as it is. */
function handle(cause: UnknownCause, options: CallOptions, signal?: AbortSignal): UnknownEffect {
  const whole = withoutWorkflowError(Exit.failCause(cause))
  try {
    void readCause((whole as Exit.Failure<unknown, unknown>).cause, signal?.reason)
    return whole
  } catch (thrown) {
    return recovered(thrown, options, whole)
  }
}

/**
 * An abort must stop this Effect alone, and an interrupted fiber cannot go on. So the Effect gets a
 * child fiber, which inherits the caller's context. Only `forkIn` has the same name in both majors.
 */
function abortable(effect: UnknownEffect, signal: AbortSignal): UnknownEffect {
  const work = Effect.interruptible(effect)
  const forked = Effect.flatMap(Scope.make(), (scope) => Effect.forkIn(work, scope))
  const ended = Effect.acquireUseRelease(
    forked,
    (child) => {
      interruptOnAbort(child, signal)
      return Effect.as(Fiber.await(child), child)
    },
    (child, waited) => (waited._tag === 'Success' ? Effect.void : interruptAndWait([child])),
  )
  return Effect.flatMap(ended, Fiber.join)
}

/** Calls `fn` on each run, and continues with its Effect. */
export const onSameFiber = (fn: GetEffect, options: CallOptions, args: unknown[]): UnknownEffect =>
  Effect.suspend(() => {
    const prepared = prepare(fn, options, args)
    if ('thrown' in prepared)
      return recovered(prepared.thrown, options, exitOfThrown(prepared.thrown))
    const { effect, signal } = prepared
    const { runtime } = options
    const handled = <A>(work: Effect.Effect<A, unknown>): Effect.Effect<A, unknown> =>
      Effect.matchCauseEffect(signal ? abortable(work, signal) : work, {
        onSuccess: Effect.succeed,
        onFailure: (cause) => handle(cause, options, signal),
      }) as never
    if (!runtime) return handled(effect)
    // `withServices` stands outside `handled`, because `onDefect` must not get its refusal.
    return Effect.flatMap(handled(buildApart(runtime)), (built) =>
      Effect.flatMap(Effect.context(), (own) => handled(withServices(effect, own, built, runtime))),
    )
  })
