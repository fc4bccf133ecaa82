import type { PlainResult } from '../../core/plain.js'
import { isAnyEffect, isAnyExit } from '../../core/reading/effect.js'
import { refuse } from '../../core/reading/not-a-result.js'
import type { AnyError, ErrOf, FromArguments, OkOf } from '../../core/types/index.js'
import type { NowOrLater, SyncError } from '../../core/types/index.js'
import { recoverSync } from '../../core/wrapping/recover.js'
import { readExit } from './base/exit.js'
import { expectOptions } from './running/arguments.js'
import { runSync } from './running/run-sync.js'
import { run } from './running/run.js'
import type { Allowed, AnyRuntime, CallOptions, EffectError } from './types/options.js'
import type { EffectHandlers, EffectValue, LayerError, Naming } from './types/options.js'
import type { RunEffectOptions, Runnable, RuntimeFor } from './types/options.js'

/** An Exit of either major. */
type AnyExit = { _tag: 'Success'; value: unknown } | { _tag: 'Failure'; cause: unknown }

/**
 * Converts an `Exit` of Effect 3 or 4 to a `PlainResult`.
 *
 * @throws The defect, unless you pass `onDefect`. An `AbortError` for an interruption, unless you
 * pass `onInterrupt`.
 * @example
 * ```ts
 * import { Exit } from 'effect'
 * fromExit(Exit.die('bug'), { onDefect: () => 'BUG' }) // => { ok: false, error: 'BUG' }
 * ```
 */
export function fromExit<
  X extends AnyExit,
  const D extends AnyError = never,
  const I extends AnyError = never,
>(
  exit: X,
  handlers: EffectHandlers<SyncError<D>, SyncError<I>> = {},
): PlainResult<OkOf<X>, ErrOf<X> | FromArguments<D | I>> {
  expectOptions(handlers)
  if (!isAnyExit(exit)) {
    const remedy =
      'fromExit takes an Exit: await a promise first, and give other results to toPlain'
    refuse(exit, isAnyEffect(exit) ? undefined : remedy)
  }
  return readExit(exit as never, recoverSync, handlers) as never
}

/**
 * Runs an Effect. Pass `runtime` to provide its services, and `signal` to be able to interrupt it.
 *
 * @returns A promise of a `PlainResult`, with the Effect's value or its typed error.
 * @throws If the Effect dies, the promise rejects with what was thrown, unless you pass `onDefect`.
 * If it is interrupted, the promise rejects with an `AbortError`, unless you pass `onInterrupt`.
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * await fromEffect(Effect.fail('GONE')) // => { ok: false, error: 'GONE' }
 * ```
 */
export function fromEffect<
  X,
  R extends AnyRuntime = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Names extends PropertyKey = never,
>(
  effect: Runnable<X, Allowed<X, Names>>,
  options?: (RunEffectOptions<R, NowOrLater<D>, NowOrLater<I>> & RuntimeFor<X, R>) | Naming<Names>,
): Promise<PlainResult<EffectValue<X>, EffectError<X> | FromArguments<LayerError<R> | D | I>>> {
  expectOptions(options)
  const result: unknown = run(
    () => effect,
    (options ?? {}) as CallOptions,
    [],
    () => result,
  )
  return result as never
}

/**
 * Like `fromEffect`, for an Effect that does nothing async.
 *
 * @returns A `PlainResult`, with the Effect's value or its typed error.
 * @throws What `fromEffect` would reject with. If the Effect turns out to be async, it is
 * interrupted, and this throws a `TypeError`.
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * fromEffectSync(Effect.sync(() => 1)) // => { ok: true, value: 1 }
 * ```
 */
export function fromEffectSync<
  X,
  R extends AnyRuntime = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Names extends PropertyKey = never,
>(
  effect: Runnable<X, Allowed<X, Names>>,
  options?: (RunEffectOptions<R, SyncError<D>, SyncError<I>> & RuntimeFor<X, R>) | Naming<Names>,
): PlainResult<EffectValue<X>, EffectError<X> | FromArguments<LayerError<R> | D | I>> {
  expectOptions(options)
  return runSync(() => effect, (options ?? {}) as CallOptions, []) as never
}
