// A lifter's call under `to: toEffect`. Nothing is run here: the caller's own fiber runs the Effect,
// so that its transaction, span, clock and other context carry on.
import * as Effect from 'effect/Effect'
import * as Exit from 'effect/Exit'
import * as Fiber from 'effect/Fiber'
import * as Scope from 'effect/Scope'
import { recover } from '../../../core/lifting/recover.js'
import { readCause } from '../../../core/reading/cause.js'
import { begin } from './begin.js'
import { exitOf, exitOfThrown, type UnknownExit } from './exit.js'
import { interruptOnAbort, stop } from './fiber.js'
import type { CallOptions, UnknownEffect } from '../options.js'
import { withServices } from './with-services.js'

type UnknownCause = Exit.Failure<unknown, unknown>['cause']

/** What a handler makes of a defect or an interruption; `undefined` if none takes it. */
function recovered(thrown: unknown, options: CallOptions): UnknownExit | undefined {
  try {
    return exitOf(recover(thrown, options))
  } catch (unhandled) {
    return Object.is(unhandled, thrown) ? undefined : exitOfThrown(unhandled)
  }
}

/** Unless a handler takes it, the Cause goes on whole. Reading throws what a handler may take. */
function handle(cause: UnknownCause, options: CallOptions, signal?: AbortSignal): UnknownExit {
  const whole = Exit.failCause(cause)
  try {
    void readCause(cause, signal?.reason)
    return whole
  } catch (thrown) {
    return recovered(thrown, options) ?? whole
  }
}

/**
 * An abort must stop this Effect alone, and an interrupted fiber cannot go on. So the Effect gets a
 * child fiber, which inherits the caller's context. `forkIn` is the fork that both majors name alike.
 */
function abortable(effect: UnknownEffect, signal: AbortSignal): UnknownEffect {
  const forked = Effect.flatMap(Scope.make(), (scope) =>
    Effect.forkIn(Effect.interruptible(effect), scope),
  )
  const ended = Effect.acquireUseRelease(
    forked,
    (child) => {
      interruptOnAbort(child, signal)
      return Effect.as(Fiber.await(child), child)
    },
    (child, waited) => (waited._tag === 'Success' ? Effect.void : stop([child])),
  )
  return Effect.flatMap(ended, Fiber.join)
}

/** Calls `make` on each run, and goes on with its Effect. */
const stay = (make: () => unknown, options: CallOptions, args: unknown[]): UnknownEffect =>
  Effect.suspend(() => {
    const begun = begin(make, options, args)
    if ('thrown' in begun) return recovered(begun.thrown, options) ?? exitOfThrown(begun.thrown)
    const { effect, signal } = begun
    const provided = options.runtime ? withServices(effect, options.runtime) : effect
    return Effect.matchCauseEffect(signal ? abortable(provided, signal) : provided, {
      onSuccess: Effect.succeed,
      onFailure: (cause) => handle(cause, options, signal),
    })
  })

/** Gives `toEffect` its way to make a lifter's call, so that only those who use it bundle that. */
export const staying = (convert: unknown): unknown =>
  Object.assign(convert as object, { '~stay': stay })
