// A result without a payload under the usual key may keep it under another, behind a getter or in a
// private field. What is found here is never taken as the payload: it only leads to a refusal.
import { hasOnlyKeys, isFunction, isNothing, type Fields } from '../objects.js'
import { abandon, isThenable } from '../thenable.js'

/** The only methods that are called here. Any other, such as a cursor's `getNext`, may do work. */
const ACCESSORS = [
  ...['getError', 'getErrors', 'errors', 'failure', 'unwrapErr'],
  ...['getValue', 'getPayload', 'unwrap'],
]

const ERROR_NAME = /(^code|err(or)?|failure|left|reason|message|msg|issue|problem|exception)s?$/i

/** An object's own and inherited keys, without those that every object has. */
const keysOf = (source: object): string[] => {
  const prototype = Object.getPrototypeOf(source) as object | null
  return prototype
    ? [...Object.getOwnPropertyNames(source), ...keysOf(prototype)]
    : Object.keys(source)
}

/** The value of a property, or what a conventional accessor returns. */
function readOrCall(source: Fields, key: string): unknown {
  try {
    const member = source[key]
    const data = isFunction(member)
      ? ACCESSORS.includes(key) && !member.length && member.call(source)
      : member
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

/** A `detail` is the error only where there is no `error` for it to describe. */
const isErrorKey = (source: Fields, key: string): boolean =>
  ERROR_NAME.test(key) || (key.startsWith('detail') && !('error' in source))

/** Whether a key that is named for an error has data. */
export const hasErrorData = (source: Fields, known: unknown): boolean =>
  keysOf(source).some((key) => isErrorKey(source, key) && hasDataAt(source, key, known))

/** Whether all of an object's data stands under the given keys. */
export const hasOnlyData = (source: Fields, ...allowed: string[]): boolean =>
  hasOnlyKeys(source, ...allowed) &&
  keysOf(source).every((key) => allowed.includes(key) || !hasDataAt(source, key))
