import type { Probed } from './objects.js'

// A string key, so that every copy of the bridge agrees on it.
const BRAND = '~result-bridge/interrupted'

const MESSAGE =
  'The Effect was interrupted. To get a failure instead, pass onInterrupt where it is run.'

/** What interrupted work throws: an `AbortError` whose `cause` is the signal's reason. */
export type Interruption = Error & { name: 'AbortError' }

export const interruption = (cause?: unknown): Error => {
  const error = new Error(MESSAGE, cause === undefined ? {} : { cause })
  // awaitly sees cancellation only in a rejection of this name.
  error.name = 'AbortError'
  return Object.defineProperty(error, BRAND, { value: true })
}

/**
 * Tells whether a thrown value is an Effect's interruption; another `AbortError` is not.
 *
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * import { fromEffect } from 'result-bridge/effect'
 * await fromEffect(Effect.interrupt).catch(isInterrupted) // => true
 * ```
 */
export const isInterrupted = (thrown: unknown): thrown is Interruption => {
  try {
    return (thrown as Probed)?.[BRAND] === true
  } catch {
    return false
  }
}
