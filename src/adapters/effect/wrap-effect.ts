import type { AnyError, Given } from '../../core/checks.js'
import type { AsyncOutput, Target, Targeting } from '../../core/converter.js'
import { isAnyEffect } from '../../core/effect-brands.js'
import { converting, lift } from '../../core/lift.js'
import { bound, isMethod, mapMembers } from '../../core/members.js'
import type { PlainTarget } from '../../core/to-plain.js'
import type { AnyEffect, ErrorOf, Runnable, RunOptions, SignalFor, ValueOf } from './options.js'
import { run } from './run.js'

interface WrapOptions<
  Args extends unknown[],
  F extends Target,
  Provided,
  LayerError,
  D,
  I,
> extends RunOptions<Provided, LayerError, D, I, NoInfer<SignalFor<Args>>> {
  /** The converter for the outcome; without it, a promise of a `PlainResult` is returned. */
  readonly to?: Targeting<F> | undefined
}

type UnknownWrapOptions = WrapOptions<never, Target, never, unknown, unknown, unknown>

function liftEffect(fn: unknown, options: UnknownWrapOptions): never {
  if (!options.to) return lift(fn, (call, args) => run(call, options, args))
  const convert = converting(options.to)
  return lift(fn, (call, args) => convert(() => run(call, options, args)))
}

/** Makes a function that returns an Effect into one that runs it, as a dep for awaitly or for `to`. */
export function wrapEffect<
  This,
  Args extends unknown[],
  X,
  F extends Target = PlainTarget,
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
>(
  fn: (this: This, ...args: Args) => Runnable<X, Provided>,
  options: WrapOptions<Args, F, Provided, LayerError, D, I> = {},
): (
  this: This,
  ...args: Args
) => AsyncOutput<F, ValueOf<X>, ErrorOf<X> | Given<LayerError | D | I>> {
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

type RunnableService<Returned, Provided> = [Returned] extends [AnyEffect]
  ? [Returned] extends [Runnable<Returned, Provided>]
    ? unknown
    : Runnable<Returned, Provided>
  : { 'every method must return an Effect, but one returns': Exclude<Returned, AnyEffect> }

type WrappedMember<Member, F extends Target, Added> = Member extends (
  ...args: infer Args
) => infer X
  ? (...args: Args) => AsyncOutput<F, ValueOf<X>, ErrorOf<X> | Added>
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
  service: Service & NoInfer<RunnableService<ReturnOf<Functions<Service>>, Provided>>,
  options: WrapOptions<ArgsOf<Functions<Service>>, F, Provided, LayerError, D, I> = {},
): WrappedService<Service, F, Given<LayerError | D | I>> {
  return mapMembers(service, (member, key) => {
    if (typeof key === 'symbol') return bound(member, service)
    if (isAnyEffect(member)) return liftEffect(() => member, options)
    return isMethod(member) ? liftEffect(bound(member, service), options) : member
  })
}
