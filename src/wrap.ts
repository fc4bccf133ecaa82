import { describe, expectFunction, hasOnlyKeys, isObject } from './core/objects.js'
import type { Fields, UnknownFunction } from './core/objects.js'
import { convertCallWith, givesPromise, traitsOf, type ConvertCall } from './core/traits.js'
import type { AnyError, AnyKeyIfBare, ConverterOrReader, DefectOption } from './core/types/index.js'
import type { FromArguments, IfNoProblem, MethodKeys, ReaderTypes } from './core/types/index.js'
import type { ServiceProblem, Target, Wrappable, WrappedOutput } from './core/types/index.js'
import type { UnlessSignalIsLost, WrapAllOptions, WrappedService } from './core/types/index.js'
import { isMethod, namesIn } from './core/wrapping/members.js'
import { readRecovering } from './core/wrapping/recover.js'
import { viewOf } from './core/wrapping/view.js'
import { wrapFunction, type Interceptor } from './core/wrapping/wrap-function.js'
import type { PlainTarget } from './core/writing/to-plain.js'

/** Sends each call through the converter or reader, and through `onDefect` if there is one. */
function interceptorFor(converter: unknown, options: unknown, ...allowed: string[]): Interceptor {
  if (!isObject(options) || !hasOnlyKeys(options, ...allowed))
    throw new TypeError(`The options are { ${allowed.join(', ')} }, got ${describe(options)}.`)
  const convert = convertCallWith(converter)
  if (options.onDefect === undefined)
    return {
      intercept: (call) => convert(call),
      givesPromise: (isAsync) => givesPromise(converter, isAsync),
    }
  const onDefect = expectFunction(options.onDefect, 'onDefect')
  // The handler works on results. So a reader runs before it, and a converter after it.
  const { isReader, read } = traitsOf(converter)
  const intercept: ConvertCall = isReader
    ? (call) => readRecovering(() => convert(call), onDefect)
    : (call) => convert(() => readRecovering(call, onDefect, read))
  return { intercept, givesPromise: () => givesPromise(converter, true) }
}

/**
 * Wraps a function that returns a result, so that it returns another library's result. With
 * `onDefect`, a throw or a rejection becomes a failure, and the wrapper is always async. An Effect's
 * interruption is still thrown.
 *
 * @returns A function with the same parameters, generics, `this` and name.
 * @throws A `TypeError` if `fn` or the converter is not a function.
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
  fn: (this: This, ...args: Args) => UnlessSignalIsLost<F, Args, Wrappable<K, S>>,
  converter: ConverterOrReader<F, K>,
  options?: DefectOption<D, Handler>,
): (
  this: This,
  ...args: Args
) => WrappedOutput<F, FromArguments<K>, S, FromArguments<D>, FromArguments<Handler>> {
  return wrapFunction(fn, interceptorFor(converter, options ?? {}, 'onDefect')) as never
}

/**
 * Like `wrap`, for every method of an object, a class instance or a module. To wrap only some
 * methods, list them in `keys`.
 *
 * @returns A new object whose methods call the original's. Its other members read and write the
 * original.
 * @throws A `TypeError` if a name in `keys` is not a method.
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
  Keys extends readonly (MethodKeys<Service> | AnyKeyIfBare<Service>)[] = MethodKeys<Service>[],
  K extends ReaderTypes = never,
  const D extends AnyError = never,
  Handler extends ((defect: never) => unknown) | undefined = never,
>(
  service: Service &
    IfNoProblem<ServiceProblem<Service, Keys[number] & keyof Service, F, K>, unknown>,
  converter: ConverterOrReader<F, K>,
  options?: WrapAllOptions<Keys, D, Handler>,
): WrappedService<
  Service,
  FromArguments<Keys[number]>,
  F,
  FromArguments<K>,
  FromArguments<D>,
  FromArguments<Handler>
> {
  const given = (Array.isArray(options) ? { keys: options } : (options ?? {})) as Fields
  return viewOf(service, {
    interceptor: interceptorFor(converter, given, 'keys', 'onDefect'),
    names: namesIn(given.keys),
    canConvert: isMethod,
    call: (method, self, args) => Reflect.apply(method as UnknownFunction, self, args),
  }) as never
}
