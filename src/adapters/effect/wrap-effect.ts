import { converting, givesPromise, isLazy } from '../../core/lifting/converting.js'
import { lift, promising, type Around } from '../../core/lifting/lift.js'
import type { AnyError, FromArguments } from '../../core/types/steering.js'
import type { AsyncOutput, SyncOutput, Target, Targeting } from '../../core/types/target.js'
import type { PlainTarget } from '../../core/writing/to-plain.js'
import { expectOptions, isOwnEffect } from './running/arguments.js'
import type { EffectError, EffectValue, RunEffectOptions, Runnable, SignalFor } from './options.js'
import type { Available, CallOptions, Given, NoRuntime, PassedOn, Requiring } from './options.js'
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
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- emitted declarations may pass it
  _Unused = never,
> extends RunEffectOptions<Provided, LayerError, D, I, NoInfer<SignalFor<Args>>> {
  /** The converter for the outcome; without it, a promise of a `PlainResult` is returned. */
  readonly to?: Targeting<F> | undefined
}

export type UnknownWrapOptions = WrapEffectOptions<never, Target, never, unknown, unknown, unknown>

type Runner = (make: () => unknown, options: CallOptions, args: unknown[]) => unknown

/** How a call's Effect is run, and its outcome converted. `isAsync` says whether the runner is. */
export function running(options: UnknownWrapOptions, runner: Runner, isAsync = true): Around {
  expectOptions(options)
  const { to } = options
  if (!to)
    return promising(
      (call, args) => runner(call, options, args),
      () => isAsync,
    )
  const convert = converting(to)
  const stay = isLazy(to) && (to as { '~stay'?: Runner })['~stay']
  // It calls nothing yet, so it can be asked which major's Effect it makes.
  if (stay && isOwnEffect(convert(() => undefined)))
    return (call, args) => stay(call, options, args)
  return promising(
    (call, args) => convert(() => runner(call, options, args)),
    () => givesPromise(to, isAsync),
  )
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
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Names extends PropertyKey = never,
  GivenRuntime = NoRuntime,
>(
  fn: (
    this: This,
    ...args: Args
  ) => Runnable<X, Available<Provided, Names, GivenRuntime> | PassedOn<F, X, Provided>>,
  options: WrapEffectOptions<Args, F, Provided, LayerError, D, I> | Given<Names, GivenRuntime> = {},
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
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  Names extends PropertyKey = never,
  GivenRuntime = NoRuntime,
>(
  fn: (
    this: This,
    ...args: Args
  ) => Runnable<X, Available<Provided, Names, GivenRuntime> | PassedOn<F, X, Provided>>,
  options: WrapEffectOptions<Args, F, Provided, LayerError, D, I> | Given<Names, GivenRuntime> = {},
): (
  this: This,
  ...args: Args
) => SyncOutput<
  Requiring<F, X, Provided>,
  EffectValue<X>,
  EffectError<X> | FromArguments<LayerError | D | I>
> {
  return lift(fn, running(options as UnknownWrapOptions, runSync, false)) as never
}
