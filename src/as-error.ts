import { isObject } from './core/objects.js'
import { summaryOf } from './core/summary.js'

/** Whether a value inherits from the `Error` of any realm, whose prototype has these two keys. */
function isError(value: unknown, current: unknown = value): value is Error {
  const prototype: unknown = isObject(current) && Object.getPrototypeOf(current)
  if (!isObject(prototype)) return false
  // The base classes go first, so that the getters of an Error's subclass do not run.
  if (isError(value, prototype)) return true
  const hasBoth = Object.hasOwn(prototype, 'name') && Object.hasOwn(prototype, 'message')
  // Under `--frozen-intrinsics`, the name is a getter.
  return hasBoth && Reflect.get(prototype, 'name', value) === 'Error'
}

/**
 * Turns any value into an `Error`.
 *
 * @returns An `Error` as it is. For anything else, a new `Error` with that value as its `cause`.
 * @example
 * ```ts
 * asError({ type: 'DB', message: 'Connection lost' }).message // => 'DB: Connection lost'
 * ```
 */
export function asError(error: unknown): Error {
  try {
    return isError(error) ? error : new Error(summaryOf(error), { cause: error })
  } catch {
    // A getter or a Proxy has thrown.
    return new Error(typeof error, { cause: error })
  }
}
