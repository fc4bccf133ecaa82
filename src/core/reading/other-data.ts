// A result without a payload under the usual key may keep it under another, behind a getter or in a
// private field. What is found here is never taken as the payload: it only leads to a refusal.
import { hasOnlyKeys, isFunction, isNothing, type Fields } from '../objects.js'
import { abandon, isThenable } from '../thenable.js'

/** The methods that may be called on any object. Another, such as a cursor's `getNext`, may do work. */
// prettier-ignore
const ACCESSORS = ['getValue', 'getPayload', 'unwrap', 'getError', 'getErrors', 'getFailure', 'unwrapErr', '_unsafeUnwrapErr']

/** These may do work on another object, so they are called only on a class with a result's methods. */
const CLASS_ACCESSORS = ['errors', 'failure', 'errorValue', 'getMessage', 'getReason']

const ERROR_NAME = /(^code|err(or)?|failure|left|reason|message|msg|issue|problem|exception)s?$/i

/** These describe the `error` where there is one, and are the error otherwise. */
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
  const isResultClass = 'isOk' in source || 'isRight' in source || '_unsafeUnwrap' in source
  const isAccessor = ACCESSORS.includes(key) || (isResultClass && CLASS_ACCESSORS.includes(key))
  try {
    const member = source[key]
    const data = isFunction(member) ? isAccessor && !member.length && member.call(source) : member
    if (isThenable(data)) abandon(data)
    return data
  } catch {
    // An accessor of the other side may throw.
    return undefined
  }
}

/** Whether a key gives something other than nothing, a flag, or the `known` payload again. */
export function hasDataAt(source: Fields, key: string, known?: unknown): boolean {
  const data = readOrCall(source, key)
  return !isNothing(data) && typeof data !== 'boolean' && !Object.is(data, known)
}

const isErrorKey = (source: Fields, key: string): boolean =>
  ERROR_NAME.test(key) || (ERROR_DETAIL.test(key) && !('error' in source))

/** Whether a failed class has data under any key that is named for an error. */
export const hasErrorData = (source: Fields, known: unknown): boolean =>
  keysOf(source).some((key) => isErrorKey(source, key) && hasDataAt(source, key, known))

/** Whether all of an object's data stands under the given keys. */
export const hasOnlyData = (source: Fields, ...allowed: string[]): boolean =>
  hasOnlyKeys(source, ...allowed) &&
  keysOf(source).every((key) => allowed.includes(key) || !hasDataAt(source, key))
