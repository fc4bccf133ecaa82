import type { PlainResult } from '../../core/plain.js'
import { isAnyEffect, isAnyExit } from '../../core/reading/effect-brands.js'
import { refuse } from '../../core/reading/not-a-result.js'
import type { ErrOf, OkOf } from '../../core/types/infer.js'
import type { AnyError, FromArguments } from '../../core/types/steering.js'
import { expectOptions } from './running/arguments.js'
import type { UnknownExit } from './running/exit.js'
import { readExit } from './running/handlers.js'
import type { EffectError, EffectHandlers, EffectValue, RunEffectOptions } from './options.js'
import type { Available, CallOptions, Given, NoRuntime, Runnable } from './options.js'
import { runSync } from './running/run-sync.js'
import { run } from './running/run.js'

/** An Exit of either major. */
type AnyExit = { _tag: 'Success'; value: unknown } | { _tag: 'Failure'; cause: unknown }

/**
 * Reads an Exit of Effect 3 or 4; a defect or interruption is thrown unless it has a handler.
 *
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
  handlers: EffectHandlers<D, I> = {},
): PlainResult<OkOf<X>, ErrOf<X> | FromArguments<D | I>> {
  expectOptions(handlers)
  if (!isAnyExit(exit)) {
    const remedy =
      'fromExit takes an Exit: await a promise first, and give other results to toPlain'
    refuse(exit, '', isAnyEffect(exit) ? undefined : remedy)
  }
  return readExit(exit as unknown as UnknownExit, handlers) as never
}

/**
 * Runs an Effect, and gives a promise of its outcome as a `PlainResult`.
 *
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * await fromEffect(Effect.fail('GONE')) // => { ok: false, error: 'GONE' }
 * ```
 */
export function fromEffect<
  X,
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Names extends PropertyKey = never,
  GivenRuntime = NoRuntime,
>(
  effect: Runnable<X, Available<Provided, Names, GivenRuntime>>,
  options: RunEffectOptions<Provided, LayerError, D, I> | Given<Names, GivenRuntime> = {},
): Promise<PlainResult<EffectValue<X>, EffectError<X> | FromArguments<LayerError | D | I>>> {
  expectOptions(options)
  return run(() => effect, options as CallOptions, []) as never
}

/**
 * Runs a sync Effect to a `PlainResult`; one that turns out async is interrupted, and this throws.
 *
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * fromEffectSync(Effect.sync(() => 1)) // => { ok: true, value: 1 }
 * ```
 */
export function fromEffectSync<
  X,
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Names extends PropertyKey = never,
  GivenRuntime = NoRuntime,
>(
  effect: Runnable<X, Available<Provided, Names, GivenRuntime>>,
  options: RunEffectOptions<Provided, LayerError, D, I> | Given<Names, GivenRuntime> = {},
): PlainResult<EffectValue<X>, EffectError<X> | FromArguments<LayerError | D | I>> {
  expectOptions(options)
  return runSync(() => effect, options as CallOptions) as never
}
