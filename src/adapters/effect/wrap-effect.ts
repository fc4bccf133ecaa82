import type { Effect } from 'effect/Effect'
import { converting, lift } from '../../core/lifting/lift.js'
import { bound, isMethod, mapMembers } from '../../core/lifting/members.js'
import { isAnyEffect } from '../../core/reading/effect-brands.js'
import type { AnyError, FromArguments, IfNoProblem } from '../../core/types/steering.js'
import type { AsyncOutput, Target, Targeting } from '../../core/types/target.js'
import type { PlainTarget } from '../../core/writing/to-plain.js'
import type { AnyEffect, EffectError, EffectValue, RunEffectOptions, Runnable } from './options.js'
import type { RunProblem, SignalFor } from './options.js'
import { expectOptions, run } from './run.js'

/** The options of the Effect lifters. For emitted declarations, not to be written by hand. */
export interface WrapEffectOptions<
  Args extends readonly unknown[],
  F extends Target,
  Provided,
  LayerError,
  D,
  I,
> extends RunEffectOptions<Provided, LayerError, D, I, NoInfer<SignalFor<Args>>> {
  /** The converter for the outcome; without it, a promise of a `PlainResult` is returned. */
  readonly to?: Targeting<F> | undefined
}

type UnknownWrapOptions = WrapEffectOptions<never, Target, never, unknown, unknown, unknown>

function liftEffect(fn: unknown, options: UnknownWrapOptions): never {
  expectOptions(options)
  if (!options.to) return lift(fn, (call, args) => run(call, options, args))
  const convert = converting(options.to)
  return lift(fn, (call, args) => convert(() => run(call, options, args)))
}

/** Makes a function that returns an Effect into one that runs it, as a dep for awaitly or for `to`. */
export function wrapEffect<
  This,
  Args extends readonly unknown[],
  X,
  F extends Target = PlainTarget,
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
>(
  fn: (this: This, ...args: Args) => Runnable<X, Provided>,
  options: WrapEffectOptions<Args, F, Provided, LayerError, D, I> = {},
): (
  this: This,
  ...args: Args
) => AsyncOutput<F, EffectValue<X>, EffectError<X> | FromArguments<LayerError | D | I>> {
  return liftEffect(fn, options)
}

/** A member as a function: an Effect counts as one without parameters. */
type AsFunction<Member> = Member extends AnyEffect ? () => Member : Member

type Functions<Service> = Extract<
  AsFunction<Service[keyof Service & (string | number)]>,
  (...args: never) => unknown
>

type ArgsOf<Fn> = Fn extends (...args: infer Args) => unknown ? Args : never
type ReturnOf<Fn> = Fn extends (...args: never) => infer Returned ? Returned : never

type ServiceProblem<Returned, Provided> = [Returned] extends [AnyEffect]
  ? RunProblem<Returned, Provided>
  : { 'every method must return an Effect, but one returns': Exclude<Returned, AnyEffect> }

/** What a service must fit while a type parameter leaves its check undecided. */
type ServiceBound<Service, Runs> =
  | {
      [Key in keyof Service]: AsFunction<Service[Key]> extends (...args: never) => unknown
        ? Runs | ((...args: never) => Runs)
        : unknown
    }
  | Record<string, Runs | ((...args: never) => Runs)>

type RunnableService<Service, Returned, Provided> = [Returned] extends [
  Effect<unknown, unknown, Provided>,
]
  ? unknown
  : IfNoProblem<
      ServiceProblem<Returned, Provided>,
      ServiceBound<Service, Effect<unknown, unknown, Provided>>
    >

type WrappedMember<Member, F extends Target, Added> = Member extends (
  ...args: infer Args
) => infer X
  ? (...args: Args) => AsyncOutput<F, EffectValue<X>, EffectError<X> | Added>
  : Member

type WrappedService<Service, F extends Target, Added> = {
  [Key in keyof Service]: Key extends symbol
    ? Service[Key]
    : WrappedMember<AsFunction<Service[Key]>, F, Added>
} & {}

/** `wrapEffect` for each method of a service; a member that is an Effect becomes a function. */
export function wrapAllEffects<
  Service extends object,
  F extends Target = PlainTarget,
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
>(
  service: Service & NoInfer<RunnableService<Service, ReturnOf<Functions<Service>>, Provided>>,
  options: WrapEffectOptions<ArgsOf<Functions<Service>>, F, Provided, LayerError, D, I> = {},
): WrappedService<Service, F, FromArguments<LayerError | D | I>> {
  expectOptions(options)
  return mapMembers(service, (member, key) => {
    if (typeof key === 'symbol') return bound(member, service)
    if (isAnyEffect(member)) return liftEffect(() => member, options)
    return isMethod(member) ? liftEffect(bound(member, service), options) : member
  })
}
