// When the usual payload key is empty, the real payload may be in another key or behind a method.
// These functions look for such data. We never use it as the payload: we refuse the result instead.
import { hasOnlyKeys, isFunction, isNothing, type Fields } from '../objects.js'
import { ignoreRejection, isThenable } from '../thenable.js'

/** The methods that may be called on any object. Another, such as a cursor's `getNext`, may do work. */
// prettier-ignore
const ACCESSORS = ['getValue', 'getPayload', 'unwrap', 'getError', 'getErrors', 'getFailure', 'unwrapErr', '_unsafeUnwrapErr']

/** These may do work on another object, so they are called only on a class with a result's methods. */
const CLASS_ACCESSORS = ['errors', 'failure', 'errorValue', 'getMessage', 'getReason']

const ERROR_NAME = /(^code|err(or)?|failure|left|reason|message|msg|issue|problem|exception)s?$/i

/** A key like this holds details if there is an `error` key, and may hold the error itself if not. */
const ERROR_DETAIL = /^(err|detail|cause)/

/** An object's own and inherited keys, without those that every object has. */
const keysOf = (source: object): string[] => {
  const prototype = Object.getPrototypeOf(source) as object | null
  return prototype
    ? [...Object.getOwnPropertyNames(source), ...keysOf(prototype)]
    : Object.keys(source)
}

/** The value of a property, or what one of the accessors returns. */
function readOrCall(source: Fields, key: string): unknown {
  const isResultClass = 'isOk' in source || 'isRight' in source
  const isAccessor = ACCESSORS.includes(key) || (isResultClass && CLASS_ACCESSORS.includes(key))
  try {
    const member = source[key]
    const data = isFunction(member) ? isAccessor && !member.length && member.call(source) : member
    if (isThenable(data)) ignoreRejection(data)
    return data
  } catch {
    // A success's `getError()` may throw, and so may a failure's `getValue()`.
    return undefined
  }
}

/** Whether a key holds data. `null`, `undefined`, booleans and the `known` payload do not count. */
export function hasDataAt(source: Fields, key: string, known?: unknown): boolean {
  const data = readOrCall(source, key)
  return !isNothing(data) && typeof data !== 'boolean' && !Object.is(data, known)
}

const isErrorKey = (source: Fields, key: string): boolean =>
  ERROR_NAME.test(key) || (ERROR_DETAIL.test(key) && !('error' in source))

/** Whether any key whose name suggests an error holds data. */
export const hasErrorData = (source: Fields, known: unknown): boolean =>
  keysOf(source).some((key) => isErrorKey(source, key) && hasDataAt(source, key, known))

/** Whether only the allowed keys hold data, counting getters and accessor methods too. */
export const hasOnlyData = (source: Fields, ...allowed: string[]): boolean =>
  hasOnlyKeys(source, ...allowed) &&
  keysOf(source).every((key) => allowed.includes(key) || !hasDataAt(source, key))
