import type { Probed } from './objects.js'

// A string key, so that every copy of the bridge agrees on it.
const BRAND = '~result-bridge/interrupted'

/** What interrupted work throws: an `AbortError` whose `cause` is the signal's reason. */
export type Interruption = Error & { name: 'AbortError' }

const MESSAGE =
  'The Effect was interrupted. To get a failure instead, pass onInterrupt where it is run.'

export function interruption(cause?: unknown, message: string = MESSAGE): Error {
  const error = new Error(message, cause === undefined ? {} : { cause })
  // awaitly sees cancellation only in a rejection of this name.
  error.name = 'AbortError'
  return Object.defineProperty(error, BRAND, { value: true })
}

/** The interruption that a thrown value is, or that better-result has wrapped in a `Panic`. */
export const interruptionIn = (thrown: unknown): Interruption | undefined => {
  try {
    const fields = thrown as Probed
    // An error that was built from JSON may have any key, but only as an enumerable one.
    if (fields?.[BRAND] === true && !Object.keys(fields).includes(BRAND))
      return thrown as Interruption
    return fields?._tag === 'Panic' ? interruptionIn(fields.cause) : undefined
  } catch {
    return undefined
  }
}

/**
 * Checks whether a thrown value comes from an interrupted Effect, or from a cancelled workflow that
 * went through `fromWorkflow`. It returns `false` for any other `AbortError`.
 *
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * import { fromEffect } from 'result-bridge/effect'
 * await fromEffect(Effect.interrupt).catch(isInterrupted) // => true
 * ```
 */
export const isInterrupted = (
  thrown: unknown,
): thrown is Error & { name: 'AbortError' | 'Panic' } => !!interruptionIn(thrown)
