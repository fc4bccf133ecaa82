import { convertCallWith, givesPromise, traitsOf } from '../../core/traits.js'
import type { AnyError, AsyncOutput, FromArguments, SyncOutput } from '../../core/types/index.js'
import type { NowOrLater, SyncError, Target } from '../../core/types/index.js'
import { wrapFunction, type Interceptor } from '../../core/wrapping/wrap-function.js'
import type { PlainTarget } from '../../core/writing/to-plain.js'
import { expectOptions, isOwnEffect } from './running/arguments.js'
import { runSync } from './running/run-sync.js'
import { run } from './running/run.js'
import type { Allowed, AnyRuntime, EffectError, EffectValue, LayerError } from './types/options.js'
import type { Naming, Requiring, Runnable } from './types/options.js'
import type { WrapEffectOptions, WrapperNeeds } from './types/options.js'

export type WrapOptions = WrapEffectOptions<never, Target, AnyRuntime, unknown, unknown>

type Runner = (...call: Parameters<typeof run>) => unknown

/** Runs each call's Effect with `runner`, and converts its result. */
export function interceptorFor(
  options: WrapOptions,
  runner: Runner,
  isAsync: boolean,
): Interceptor {
  expectOptions(options)
  const { to } = options
  const convert = to && convertCallWith(to)
  const { onSameFiber } = traitsOf(to)
  // `toEffect` calls nothing yet, so we can check that it makes an Effect of our own major.
  if (onSameFiber && isOwnEffect(convert?.(() => undefined)))
    return { intercept: (call, args) => onSameFiber(call, options as never, args) }
  return {
    intercept(call, args) {
      const getReturned = (): unknown => returned
      const returned = convert
        ? convert(() => runner(call, options, args, getReturned))
        : runner(call, options, args, getReturned)
      return returned
    },
    givesPromise: () => (to ? givesPromise(to, isAsync) : isAsync),
  }
}

/**
 * Wraps a function that returns an Effect, for callers that do not use Effect. Each call runs the
 * Effect, as `fromEffect` does.
 *
 * @returns A function with the same parameters. It returns a promise of a `PlainResult`, or what
 * the converter in `to` makes of that.
 * @throws A `TypeError` if `fn` is not a function. A call rejects when `fromEffect` would.
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * import { toNeverthrow } from 'result-bridge/neverthrow'
 * const double = wrapEffect((n: number) => Effect.succeed(n * 2), { to: toNeverthrow })
 * await double(2).unwrapOr(0) // => 4
 * ```
 */
export function wrapEffect<
  This,
  Args extends readonly unknown[],
  X,
  F extends Target = PlainTarget,
  R extends AnyRuntime = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Names extends PropertyKey = never,
>(
  fn: (this: This, ...args: Args) => Runnable<X, Allowed<X, Names, F>>,
  options?:
    | (WrapEffectOptions<Args, F, R, NowOrLater<D>, NowOrLater<I>> & WrapperNeeds<X, F, R>)
    | Naming<Names>,
): (
  this: This,
  ...args: Args
) => AsyncOutput<
  Requiring<F, X, R>,
  EffectValue<X>,
  EffectError<X> | FromArguments<LayerError<R> | D | I>
> {
  return wrapFunction(fn, interceptorFor((options ?? {}) as never, run, true)) as never
}

/**
 * Like `wrapEffect`, for a function that must stay sync. Each call runs the Effect, as
 * `fromEffectSync` does.
 *
 * @returns A function with the same parameters. It returns a `PlainResult`, or what the converter
 * in `to` makes of that.
 * @throws A `TypeError` if `fn` is not a function. A call throws when `fromEffectSync` would.
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * const double = wrapEffectSync((n: number) => Effect.succeed(n * 2))
 * double(2) // => { ok: true, value: 4 }
 * ```
 */
export function wrapEffectSync<
  This,
  Args extends readonly unknown[],
  X,
  F extends Target = PlainTarget,
  R extends AnyRuntime = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Names extends PropertyKey = never,
>(
  fn: (this: This, ...args: Args) => Runnable<X, Allowed<X, Names, F>>,
  options?:
    | (WrapEffectOptions<Args, F, R, SyncError<D>, SyncError<I>> & WrapperNeeds<X, F, R>)
    | Naming<Names>,
): (
  this: This,
  ...args: Args
) => SyncOutput<
  Requiring<F, X, R>,
  EffectValue<X>,
  EffectError<X> | FromArguments<LayerError<R> | D | I>
> {
  return wrapFunction(fn, interceptorFor((options ?? {}) as never, runSync, false)) as never
}
