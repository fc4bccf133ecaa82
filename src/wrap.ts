import { converting, givesPromise } from './core/lifting/converting.js'
import { lift, promising, type Around } from './core/lifting/lift.js'
import { isMethod, namesIn } from './core/lifting/members.js'
import { readRecovering } from './core/lifting/recover.js'
import { viewOf } from './core/lifting/view.js'
import { describe, expectFunction, hasOnlyKeys, isObject } from './core/objects.js'
import type { Fields, UnknownFunction } from './core/objects.js'
import { isReader } from './core/reading/reader.js'
import type { ReaderTypes } from './core/types/reader.js'
import type { DefectOption, Liftable, Lifted, LiftProblem } from './core/types/lifted.js'
import type { ConverterOrReader } from './core/types/lifted.js'
import type { EffectLike } from './core/types/no-result.js'
import type { AnyError, FromArguments, IfNoProblem } from './core/types/steering.js'
import type { Target } from './core/types/target.js'
import type { PlainTarget } from './core/writing/to-plain.js'

/** How a call goes through a converter or reader, and through the handler if there is one. */
function aroundFor(converter: unknown, options: unknown, ...allowed: string[]): Around {
  if (!isObject(options) || !hasOnlyKeys(options, ...allowed)) {
    throw new TypeError(`The options are { ${allowed.join(', ')} }, got ${describe(options)}.`)
  }
  const convert = converting(converter)
  if (options.onDefect === undefined) {
    return promising(
      (call) => convert(call),
      (isAsync) => givesPromise(converter, isAsync),
    )
  }
  const onDefect = expectFunction(options.onDefect, 'onDefect')
  // A reader comes before the handler, which needs a result, and a converter after it.
  const around: Around = isReader(converter)
    ? (call) => readRecovering(() => convert(call), onDefect)
    : (call) => convert(() => readRecovering(call, onDefect))
  return promising(around, () => givesPromise(converter, true))
}

/**
 * The same function in another library: it keeps its parameters, generics, `this` and name.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * import { safeRet } from 'result-bridge'
 * const double = wrap((n: number) => ok(n * 2), safeRet)
 * double(2) // => [undefined, 4]
 * ```
 */
export function wrap<
  This,
  Args extends readonly unknown[],
  S,
  F extends Target = PlainTarget,
  K extends ReaderTypes = never,
  const D extends AnyError = never,
  Handler extends ((defect: never) => unknown) | undefined = never,
>(
  fn: (this: This, ...args: Args) => Liftable<K, S>,
  converter: ConverterOrReader<F, K>,
  options?: DefectOption<D, Handler>,
): (
  this: This,
  ...args: Args
) => Lifted<F, FromArguments<K>, S, FromArguments<D>, FromArguments<Handler>> {
  return lift(fn, aroundFor(converter, options ?? {}, 'onDefect')) as never
}

type Method = (...args: never) => unknown

type MethodKeys<Service> = {
  [Key in keyof Service]-?: NonNullable<Service[Key]> extends Method ? Key : never
}[keyof Service] &
  (string | number)

/** Before 6.0, the compiler first tries an inline object with methods as a bare `object`. */
type AnyKeyIfBare<Service> = [keyof Service] extends [never] ? string : never

/** The keys of the methods that cannot be lifted, and return an `Other`. */
// prettier-ignore
type OtherKeys<Service, Keys extends keyof Service, K extends ReaderTypes, Other = unknown> = {
  [Key in Keys]-?:
    NonNullable<Service[Key]> extends (...args: never) => infer S
      ? [LiftProblem<K, S>] extends [never] ? never : S extends Other ? Key : never
      : never
}[Keys]

// prettier-ignore
type ServiceProblem<Service, Keys extends keyof Service, K extends ReaderTypes> =
  [OtherKeys<Service, Keys, K>] extends [never] ? never
  : [OtherKeys<Service, Keys, K, EffectLike>] extends [never]
    ? `${OtherKeys<Service, Keys, K> & (string | number)} returns no result: list the others in keys`
    : 'a method returns an Effect: use wrapAllEffects, or list the others in keys'

type WrappedMember<Member, F extends Target, K extends ReaderTypes, D, Handler> = Member extends (
  ...args: infer Args
) => infer S
  ? (...args: Args) => Lifted<F, K, S, D, Handler>
  : Member

type WrappedService<Service, Keys, F extends Target, K extends ReaderTypes, D, Handler> = {
  [Key in keyof Service]: Key extends Keys
    ? WrappedMember<Service[Key], F, K, D, Handler>
    : Service[Key]
} & {}

/**
 * A live view of an object, instance or module, with each method wrapped, or those in `keys`.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * import { safeRet } from 'result-bridge'
 * const users = wrapAll({ find: () => ok('Ada') }, safeRet)
 * users.find() // => [undefined, 'Ada']
 * ```
 */
export function wrapAll<
  Service extends object,
  F extends Target = PlainTarget,
  Keys extends MethodKeys<Service> | AnyKeyIfBare<Service> = MethodKeys<Service>,
  K extends ReaderTypes = never,
  const D extends AnyError = never,
  Handler extends ((defect: never) => unknown) | undefined = never,
>(
  service: Service & IfNoProblem<ServiceProblem<Service, Keys & keyof Service, K>, unknown>,
  converter: ConverterOrReader<F, K>,
  options?:
    readonly Keys[] | (DefectOption<D, Handler> & { readonly keys?: readonly Keys[] | undefined }),
): WrappedService<
  Service,
  FromArguments<Keys>,
  F,
  FromArguments<K>,
  FromArguments<D>,
  FromArguments<Handler>
> {
  const given = (Array.isArray(options) ? { keys: options } : (options ?? {})) as Fields
  return viewOf(service, {
    around: aroundFor(converter, given, 'keys', 'onDefect'),
    names: namesIn(given.keys),
    canConvert: isMethod,
    call: (method, self, args) => Reflect.apply(method as UnknownFunction, self, args),
  }) as never
}
