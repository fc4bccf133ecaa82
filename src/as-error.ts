import { isObject } from './core/objects.js'
import { summaryOf } from './core/summary.js'

/** Whether a value inherits from the `Error` of any realm, whose prototype has these two keys. */
function isError(value: unknown): value is Error {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value)
  if (!isObject(prototype)) return false
  // A DOMException's prototype has a getter here, which throws.
  const name: unknown = Object.getOwnPropertyDescriptor(prototype, 'name')?.value
  return (name === 'Error' && Object.hasOwn(prototype, 'message')) || isError(prototype)
}

/**
 * Gives an `Error` as it is, and makes one of anything else, which becomes its `cause`.
 *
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
