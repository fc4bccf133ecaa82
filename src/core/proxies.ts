// RPC stubs, Proxy clients and deep mocks give something for any key, so a key of theirs proves nothing.
import { isFunction, isObject, type Probed } from './objects.js'

export const answersEveryKey = (value: unknown): boolean => {
  try {
    return (value as Probed)?.['~result-bridge/no-such-key'] !== undefined
  } catch {
    // A strict Proxy, such as a validated config, throws for a key that it does not know.
    return false
  }
}

/** Whether `field` is what `source` made up when it was asked, and not data that it holds. */
export const isMadeUp = (field: unknown, source: unknown): boolean =>
  (isFunction(field) || (isObject(field) && answersEveryKey(field))) && answersEveryKey(source)
