import * as Effect from 'effect/Effect'
import { lift, named } from '../../core/lifting/lift.js'
import { isMethod, namesIn } from '../../core/lifting/members.js'
import { viewOf } from '../../core/lifting/view.js'
import { isFunction, type Fields, type Probed, type UnknownFunction } from '../../core/objects.js'
import { isAnyEffect } from '../../core/reading/effect-brands.js'
import type { AnyError, FromArguments } from '../../core/types/steering.js'
import type { Target } from '../../core/types/target.js'
import type { PlainTarget } from '../../core/writing/to-plain.js'
import { expectEffect, isOwnEffect } from './running/arguments.js'
import type {
  Available,
  Given,
  NoRuntime,
  SignalFor,
  SignalForEach,
  UnknownEffect,
} from './options.js'
import { run } from './running/run.js'
import type { KeyList, ServiceArgs, ServiceCheck, WrappedEffects } from './service-types.js'
import { running, type UnknownWrapOptions, type WrapEffectOptions } from './wrap-effect.js'

/** The options of `wrapAllEffects`. @inferred */
export interface WrapAllEffectsOptions<
  Keys,
  Args extends readonly unknown[],
  F extends Target,
  Provided,
  LayerError,
  D,
  I,
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- emitted declarations may pass it
  _Unused = never,
> extends Omit<WrapEffectOptions<Args, F, Provided, LayerError, D, I>, 'signal'> {
  /** Interrupts a call when it aborts. A function gets the arguments of each call, of any method. */
  readonly signal?: NoInfer<SignalFor<Args> | SignalForEach<Args>> | undefined
  /** The members to convert; the others stay as they are. With them, an Effect is taken as a tag. */
  readonly keys?: Keys
}

const canConvert = (member: unknown): boolean => isAnyEffect(member) || isMethod(member)

/** A tag is a function and an Effect. So is an accessor of Effect 3's tags, which has no prototype. */
const call = (member: unknown, service: object, args: unknown[]): unknown =>
  isFunction(member) && !(isAnyEffect(member) && Object.hasOwn(member, 'prototype'))
    ? Reflect.apply(member, service, args)
    : member

/** An object of functions, each of which takes the service from the runtime when it is called. */
function methodsOfTag(tag: UnknownEffect, names: string[], options: UnknownWrapOptions): object {
  // A wrong key shows only inside the Effect. As misuse, it passes the handler by.
  const misuses = new WeakSet()
  const { onDefect } = options
  const around = running(
    {
      ...options,
      onDefect: (defect) => {
        if (!onDefect || misuses.has(defect as object)) throw defect
        return onDefect(defect)
      },
    },
    run,
  )

  const methodFor = (name: string): UnknownFunction => {
    const effectFor = (...args: unknown[]): UnknownEffect =>
      Effect.flatMap(tag, (service) => {
        const member = (service as Probed)?.[name]
        const effect = canConvert(member) && call(member, service as object, args)
        if (isOwnEffect(effect)) return effect
        const misuse = new TypeError(
          `"${name}" gives no Effect on the service. Remove it from keys.`,
        )
        misuses.add(misuse)
        throw misuse
      })
    return lift(named(name, `${String((tag as { key?: string }).key)}.${name}`, effectFor), around)
  }
  return Object.fromEntries(names.map((name) => [name, methodFor(name)]))
}

/**
 * `wrapEffect` for a service or its tag; a member that is an Effect becomes a function.
 *
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * const users = wrapAllEffects({ find: (id: number) => Effect.succeed({ id }) })
 * await users.find(7) // => { ok: true, value: { id: 7 } }
 * ```
 */
export function wrapAllEffects<
  Service extends object,
  F extends Target = PlainTarget,
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  const Keys extends KeyList<Service> | undefined = undefined,
  Names extends PropertyKey = never,
  GivenRuntime = NoRuntime,
>(
  service: Service &
    NoInfer<ServiceCheck<Service, Keys, Available<Provided, Names, GivenRuntime>, F>>,
  options:
    | WrapAllEffectsOptions<Keys, ServiceArgs<Service, Keys>, F, Provided, LayerError, D, I>
    | Given<Names, GivenRuntime> = {},
): WrappedEffects<
  Service,
  FromArguments<Keys>,
  F,
  FromArguments<LayerError | D | I>,
  FromArguments<Provided>
> {
  const names = namesIn((options as Fields).keys)
  if (isAnyEffect(service)) {
    if (names)
      return methodsOfTag(expectEffect(service), names, options as UnknownWrapOptions) as never
    if (typeof (service as Fields).key === 'string')
      throw new TypeError('This is a tag: list its methods in keys.')
  }
  return viewOf(service, {
    names,
    canConvert,
    call,
    around: running(options as UnknownWrapOptions, run),
  }) as never
}
