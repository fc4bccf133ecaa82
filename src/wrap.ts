import { converting, lift } from './core/lifting/lift.js'
import { bound, isMethod, mapMembers } from './core/lifting/members.js'
import type { Fields } from './core/objects.js'
import type { Source } from './core/types/checks.js'
import type { ProblemOf } from './core/types/infer.js'
import type { EffectLike } from './core/types/no-result.js'
import type { FromArguments, IfNoProblem } from './core/types/steering.js'
import type { Output, Target, Targeting } from './core/types/target.js'

/** The same function in another library: it keeps its parameters, generics, `this` and name. */
export function wrap<This, Args extends readonly unknown[], S, F extends Target>(
  fn: (this: This, ...args: Args) => Source<S>,
  converter: Targeting<F>,
): (this: This, ...args: Args) => Output<F, S> {
  return lift(fn, converting(converter))
}

type Method = (...args: never) => unknown

type MethodKeys<Service> = {
  [Key in keyof Service]-?: NonNullable<Service[Key]> extends Method ? Key : never
}[keyof Service] &
  (string | number)

/** The keys of the methods that return no result, but do return an `Other`. */
type OtherKeys<Service, Keys extends keyof Service, Other = unknown> = {
  [Key in Keys]-?: NonNullable<Service[Key]> extends (...args: never) => infer S
    ? [ProblemOf<S>] extends [never]
      ? never
      : S extends Other
        ? Key
        : never
    : never
}[Keys]

// prettier-ignore
type ServiceProblem<Service, Keys extends keyof Service> =
  [OtherKeys<Service, Keys>] extends [never] ? never
  : [OtherKeys<Service, Keys, EffectLike>] extends [never]
    ? `${OtherKeys<Service, Keys> & (string | number)} returns no result: list the others in keys`
    : 'a method returns an Effect: use wrapAllEffects, or list the others in keys'

type WrappedMember<Member, F extends Target> = Member extends (...args: infer Args) => infer S
  ? (...args: Args) => Output<F, S>
  : Member

type WrappedService<Service, Keys, F extends Target> = {
  [Key in keyof Service]: Key extends Keys ? WrappedMember<Service[Key], F> : Service[Key]
} & {}

/** Wraps each method of an object, instance or module, or those in `keys`, bound to the original. */
export function wrapAll<
  Service extends object,
  F extends Target,
  Keys extends MethodKeys<Service> = MethodKeys<Service>,
>(
  service: Service & IfNoProblem<ServiceProblem<Service, Keys>, unknown>,
  converter: Targeting<F>,
  keys?: readonly Keys[],
): WrappedService<Service, FromArguments<Keys>, F> {
  const convert = converting(converter)
  const names = keys?.map(String)
  const isListed = (key: PropertyKey): boolean =>
    typeof key === 'string' && (names?.includes(key) ?? true)

  const view: WrappedService<Service, FromArguments<Keys>, F> = mapMembers(
    service,
    (member, key) =>
      isMethod(member) && isListed(key)
        ? lift(bound(member, service), convert)
        : bound(member, service),
  )
  const missing = names?.find((name) => !isMethod((service as Fields)[name]))
  if (missing !== undefined) {
    throw new TypeError(`wrapAll: "${missing}" is no method of the service. Remove it from keys.`)
  }
  return view
}
