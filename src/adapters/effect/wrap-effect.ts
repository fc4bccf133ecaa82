import { converting, isLazy } from '../../core/lifting/converting.js'
import { lift, type Around } from '../../core/lifting/lift.js'
import type { AnyError, FromArguments } from '../../core/types/steering.js'
import type { AsyncOutput, SyncOutput, Target, Targeting } from '../../core/types/target.js'
import type { PlainTarget } from '../../core/writing/to-plain.js'
import { expectOptions, isOwnEffect } from './running/arguments.js'
import type { EffectError, EffectValue, RunEffectOptions, Runnable, SignalFor } from './options.js'
import type { Available, CallOptions, NoRuntime, PassedOn, Requiring } from './options.js'
import { runSync } from './running/run-sync.js'
import { run } from './running/run.js'

/** The options of the Effect lifters. @inferred */
export interface WrapEffectOptions<
  Args extends readonly unknown[],
  F extends Target,
  Provided,
  LayerError,
  D,
  I,
  Absent extends 'absent' = never,
> extends RunEffectOptions<Provided, LayerError, D, I, NoInfer<SignalFor<Args>>, Absent> {
  /** The converter for the outcome; without it, a promise of a `PlainResult` is returned. */
  readonly to?: Targeting<F> | undefined
}

export type UnknownWrapOptions = WrapEffectOptions<never, Target, never, unknown, unknown, unknown>

type Runner = (make: () => unknown, options: CallOptions, args: unknown[]) => unknown

/** How a call's Effect is run, and its outcome converted. */
export function running(options: UnknownWrapOptions, runner: Runner): Around {
  expectOptions(options)
  if (!options.to) return (call, args) => runner(call, options, args)
  const convert = converting(options.to)
  const stay = isLazy(options.to) && (options.to as { '~stay'?: Runner })['~stay']
  // It calls nothing yet, so it can be asked which major's Effect it makes.
  return stay && isOwnEffect(convert(() => undefined))
    ? (call, args) => stay(call, options, args)
    : (call, args) => convert(() => runner(call, options, args))
}

/**
 * Makes a function that returns an Effect into one that runs it, for callers that do not use Effect.
 * They get a promise of a `PlainResult`, or the result type that `to` converts to.
 *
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
  Provided = NoRuntime,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Absent extends 'absent' = 'absent',
>(
  fn: (
    this: This,
    ...args: Args
  ) => Runnable<X, Available<Provided, Absent> | PassedOn<F, X, Provided>>,
  options: WrapEffectOptions<Args, F, Provided, LayerError, D, I, Absent> = {},
): (
  this: This,
  ...args: Args
) => AsyncOutput<
  Requiring<F, X, Provided>,
  EffectValue<X>,
  EffectError<X> | FromArguments<LayerError | D | I>
> {
  return lift(fn, running(options as UnknownWrapOptions, run)) as never
}

/**
 * `wrapEffect` for a sync Effect: the function stays sync, and throws if its Effect does not.
 *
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
  Provided = NoRuntime,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Absent extends 'absent' = 'absent',
>(
  fn: (
    this: This,
    ...args: Args
  ) => Runnable<X, Available<Provided, Absent> | PassedOn<F, X, Provided>>,
  options: WrapEffectOptions<Args, F, Provided, LayerError, D, I, Absent> = {},
): (
  this: This,
  ...args: Args
) => SyncOutput<
  Requiring<F, X, Provided>,
  EffectValue<X>,
  EffectError<X> | FromArguments<LayerError | D | I>
> {
  return lift(fn, running(options as UnknownWrapOptions, runSync)) as never
}
