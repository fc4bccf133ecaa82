// Finds a hand-written result's error. If that is only a placeholder, the real error may be elsewhere.
// We never take an undocumented key for the error: we refuse the result instead.
import { FAILURE_WORDS, META_KEYS, TAG_KEYS } from '../keys.js'
import { isFunction, isNothing, isObject, isPlain, type Fields } from '../objects.js'
import { resultAt, type Recognised } from '../plain.js'
import { ignoreRejection, isThenable } from '../thenable.js'

/** `undefined`, `null`, `''`, a boolean, `[]` or `{}`. JSON makes `{}` of an Error. */
export function isPlaceholder(held: unknown): boolean {
  if (!isObject(held)) return isNothing(held) || held === '' || typeof held === 'boolean'
  if (Array.isArray(held)) return !held.length
  return isPlain(held) && !Object.keys(held).length
}

/** Whether an error key says that a result failed. */
export const isError = (held: unknown): boolean => held === true || (!!held && !isPlaceholder(held))

/** Whether a result with a true flag also says that it failed. */
export function saysFailure(source: Fields): boolean {
  try {
    return isError(source.error) || isError(source.err) || isError(source.errors)
  } catch {
    // A success's `error` may be a getter that throws.
    return false
  }
}

/** A failure's `value` may also be the default of a number. */
const isData = (key: string, held: unknown): boolean =>
  !isPlaceholder(held) && !(key === 'value' && held === 0)

/** The only methods that are called to look for data. Another, such as a cursor's `getNext`, may do work. */
const VALUE_ACCESSORS = ['getValue', 'getPayload', 'unwrap']
// prettier-ignore
const ERROR_ACCESSORS = ['getError', 'getErrors', 'getFailure', 'getMessage', 'getReason', 'errors', 'errorValue', 'failure', 'unwrapErr']

/** An object's own and inherited keys, without those that every object has. */
export function keysOf(source: object): string[] {
  const prototype = Object.getPrototypeOf(source) as object | null
  return prototype
    ? [...Object.getOwnPropertyNames(source), ...keysOf(prototype)]
    : Object.keys(source)
}

/** What a property holds, or what one of the `accessors` returns. */
export function readOrCall(source: Fields, key: string, accessors: string[] = []): unknown {
  try {
    const member = source[key]
    const held = !isFunction(member)
      ? member
      : accessors.includes(key) && !member.length
        ? member.call(source)
        : undefined
    if (isThenable(held)) ignoreRejection(held)
    return held
  } catch {
    // A success's `getError()` may throw, and so may a failure's `getValue()`.
    return undefined
  }
}

export const isOneOf = (list: readonly string[], item: unknown): boolean =>
  list.includes(item as string)

const isTag = (key: string, held: unknown): boolean =>
  isOneOf(TAG_KEYS, key) && typeof held === 'string' && isOneOf(FAILURE_WORDS, held.toLowerCase())

/** Whether a key other than the `ignored` ones holds data. Metadata and tags do not count. */
export function hasOtherData(
  source: Fields,
  isOk: boolean,
  ignored: readonly string[] = [],
): boolean {
  const accessors = isOk ? VALUE_ACCESSORS : [...VALUE_ACCESSORS, ...ERROR_ACCESSORS]
  const skipped = [...META_KEYS, ...ignored]
  return keysOf(source).some((key) => {
    const held = !skipped.includes(key) && readOrCall(source, key, accessors)
    return isData(key, held) && !isTag(key, held)
  })
}

/** The first of `keys` that holds something, or else the first that is there at all. */
export const firstKey = (source: Fields, keys: readonly string[]): string | undefined =>
  keys.find((key) => source[key] !== undefined) ?? keys.find((key) => key in source)

/** The error is in the first of `keys` that holds data. A placeholder is the error only if it stands alone. */
export function readFailure(
  source: Fields,
  keys: readonly string[],
  ignored?: readonly string[],
): Recognised {
  const key =
    keys.find((each) => isData(each, source[each])) ??
    (!hasOtherData(source, false, ignored) && (firstKey(source, keys) ?? 'error'))
  return !!key && resultAt(source, key, false, source.cause)
}
