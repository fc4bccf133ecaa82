import { isClassMethod, isFunction, type Fields } from './objects.js'

// The lookup leaves the union without a name, so that TypeScript writes it out in declaration files.
// A name would become `any` in a package that cannot see result-bridge. With a literal `[0]`, the
// lookup would be resolved here, and an import would give the union its name back.
/**
 * A result as a plain object. You can store it as JSON. To send a result to another process, use
 * `toSuccessData`. Leave out the third type parameter, which is for the compiler.
 */
export type PlainResult<T, E, Inline extends 0 = 0> = [
  { ok: true; value: T } | { ok: false; error: E; cause?: unknown },
][Inline]

export type UnknownResult = PlainResult<unknown, unknown>

export type Failure = Extract<UnknownResult, { ok: false }>

export const success = <T>(value: T): PlainResult<T, never> => ({ ok: true, value })

export const failure = <E>(error: E, cause?: unknown): PlainResult<never, E> =>
  cause === undefined ? { ok: false, error } : { ok: false, error, cause }

export const resultOf = (isOk: unknown, payload: unknown, cause?: unknown): UnknownResult =>
  isOk ? success(payload) : failure(payload, cause)

/** The outcome of trying to read a value: `false` if it is refused. */
export type Recognised = UnknownResult | false

/** The result whose payload is in the property `key`. A method such as `value()` is not a payload. */
export function resultAt(source: Fields, key: string, isOk: unknown, cause?: unknown): Recognised {
  const payload = source[key]
  return !(isFunction(payload) && isClassMethod(source, key)) && resultOf(isOk, payload, cause)
}
