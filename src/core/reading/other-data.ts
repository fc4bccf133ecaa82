// A class may keep a filler under the usual key, and its real payload under another, behind a getter
// or in a private field. What is found here is never read: it only leads to a refusal.
import { hasOnlyKeys, isFunction, isNothing, type Fields } from '../objects.js'

const ERROR_NAME = /(^code|err(or)?|failure|left|reason|message|msg|issue|problem|exception)s?$/i

export const isErrorKey = (key: string): boolean => ERROR_NAME.test(key)

/** An object's own and inherited keys, without those that every object has. */
const keysOf = (source: object): string[] => {
  const prototype = Object.getPrototypeOf(source) as object | null
  return prototype
    ? [...Object.getOwnPropertyNames(source), ...keysOf(prototype)]
    : Object.keys(source)
}

/** What a key holds, or what a method such as `getError()` or `errors()` hands out. */
const peek = (source: Fields, key: string): unknown => {
  try {
    const held = source[key]
    if (!isFunction(held)) return held
    const isAccessor = !held.length && /^(get|unwrap|$)/.test(key.replace(ERROR_NAME, ''))
    return isAccessor && held.call(source)
  } catch {
    // An accessor of the other side may throw.
    return undefined
  }
}

/** Whether one of the keys that `isSuspect` picks gives more than a flag or `payload` itself. */
export const hasOtherData = (
  source: Fields,
  isSuspect: (key: string) => boolean,
  payload?: unknown,
): boolean =>
  keysOf(source).some((key) => {
    const held = isSuspect(key) && peek(source, key)
    return !isNothing(held) && typeof held !== 'boolean' && !Object.is(held, payload)
  })

/** Whether all that an object holds or hands out stands under the given keys. */
export const hasOnlyData = (source: Fields, ...allowed: string[]): boolean =>
  hasOnlyKeys(source, ...allowed) && !hasOtherData(source, (key) => !allowed.includes(key))
