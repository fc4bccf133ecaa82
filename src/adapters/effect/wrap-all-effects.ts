import * as Effect from 'effect/Effect'
import { isFunction, type Fields, type Probed, type UnknownFunction } from '../../core/objects.js'
import { isAnyEffect } from '../../core/reading/effect.js'
import type { AnyError, FromArguments, NowOrLater, Target } from '../../core/types/index.js'
import { isMethod, namesIn } from '../../core/wrapping/members.js'
import { viewOf } from '../../core/wrapping/view.js'
import { withName, wrapFunction } from '../../core/wrapping/wrap-function.js'
import type { PlainTarget } from '../../core/writing/to-plain.js'
import type { UnknownEffect } from './base/types.js'
import { expectEffect, isOwnEffect } from './running/arguments.js'
import { run } from './running/run.js'
import type { Allowed, AnyRuntime, LayerError, Naming } from './types/options.js'
import type { WrapAllEffectsOptions, WrapperNeeds } from './types/options.js'
import type { EffectsOf, KeyList, KeysOption, ServiceArgs } from './types/service.js'
import type { ServiceCheck, WrappedEffects } from './types/service.js'
import { interceptorFor, type WrapOptions } from './wrap-effect.js'

const canConvert = (member: unknown): boolean => isAnyEffect(member) || isMethod(member)

/** A tag is both a function and an Effect, and must not be called. Effect 3's accessors are both too, but have no `prototype`. */
const call = (member: unknown, service: object, args: unknown[]): unknown =>
  isFunction(member) && !(isAnyEffect(member) && Object.hasOwn(member, 'prototype'))
    ? Reflect.apply(member, service, args)
    : member

/** An object of functions, each of which takes the service from the runtime when it is called. */
function methodsOfTag(tag: UnknownEffect, names: string[], options: WrapOptions): object {
  // A wrong key is only found inside the Effect. It is a mistake in the call, so `onDefect` must not get it.
  const mistakes = new WeakSet()
  const handler = options.onDefect
  function onDefect(defect: unknown): unknown {
    if (!handler || mistakes.has(defect as object)) throw defect
    return handler(defect)
  }
  const callOptions = {
    ...options,
    onDefect,
    // The user's `runtime` may be a getter, which is read on each call.
    get runtime() {
      return options.runtime
    },
  }
  const interceptor = interceptorFor(callOptions as WrapOptions, run, true)

  function effectOf(service: unknown, name: string, args: unknown[]): UnknownEffect {
    const member = (service as Probed)?.[name]
    const effect = canConvert(member) && call(member, service as object, args)
    if (isOwnEffect(effect)) return effect
    const problem = `The service has no method "${name}" that returns an Effect`
    const mistake = new TypeError(`${problem}. Remove it from keys.`)
    mistakes.add(mistake)
    throw mistake
  }

  function methodFor(name: string): UnknownFunction {
    const method: UnknownFunction = (...args) =>
      Effect.flatMap(tag, (it) => effectOf(it, name, args))
    const text = `${String((tag as { key?: string }).key)}.${name}`
    return wrapFunction(withName(name, text, method), interceptor)
  }
  return Object.fromEntries(names.map((name) => [name, methodFor(name)]))
}

/**
 * Like `wrapEffect`, for every method of a service. A property that holds an Effect becomes a
 * method without parameters. You can also pass the service's tag, with `runtime` and the names of
 * the methods in `keys`.
 *
 * @returns A new object whose methods are async, and run the service's Effects.
 * @throws A `TypeError` if a name in `keys` is not a method. With a tag, a name is checked only
 * when you call that method, and that call rejects.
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
  R extends AnyRuntime = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
  const Keys extends KeyList<Service> | undefined = undefined,
  Names extends PropertyKey = never,
>(
  service: Service &
    NoInfer<ServiceCheck<Service, Keys, Allowed<EffectsOf<Service, Keys>, Names, F>>>,
  options?:
    | (WrapAllEffectsOptions<Keys, ServiceArgs<Service, Keys>, F, R, NowOrLater<D>, NowOrLater<I>> &
        WrapperNeeds<EffectsOf<Service, Keys>, F, R> &
        KeysOption<Keys>)
    | Naming<Names>,
): WrappedEffects<
  Service,
  FromArguments<Keys>,
  F,
  FromArguments<LayerError<R> | D | I>,
  FromArguments<R>
> {
  const given = (options ?? {}) as WrapOptions & Fields
  const names = namesIn(given.keys)
  if (isAnyEffect(service)) {
    if (names) return methodsOfTag(expectEffect(service), names, given) as never
    if (typeof (service as Fields).key === 'string')
      throw new TypeError('This is a tag: list its methods in keys.')
  }
  const interceptor = interceptorFor(given, run, true)
  return viewOf(service, { names, canConvert, call, interceptor }) as never
}
