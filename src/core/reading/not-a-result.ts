import { describe, isFunction, isObject, isSequence, type Fields, type Probed } from '../objects.js'
import { answersEveryKey, isMadeUp } from '../proxies.js'
import { isAnyEffect } from './effect-brands.js'

/**
 * Thrown for a value that is not clearly a result; the message says what arrived and what to do.
 *
 * @example
 * ```ts
 * import { toPlain } from 'result-bridge'
 * const read = toPlain(Promise.resolve(JSON.parse('null')))
 * await read.catch((thrown) => thrown instanceof NotAResultError) // => true
 * ```
 */
export class NotAResultError extends TypeError {
  override readonly name = 'NotAResultError' as const

  /** Goes by name, so that `instanceof` also holds for another copy of the bridge. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Probed)?.name === 'NotAResultError'
  }
}

export const TUPLE_REMEDY =
  'fromTuple takes [error, value], defineShape({ value: 0, error: 1 }) [value, error]'

const PROXY_REMEDY = 'It is a stub or a mock: convert what its methods return'

const isOption = (value: Fields): boolean =>
  value._tag === 'Some' ||
  value._tag === 'None' ||
  'isSome' in value ||
  'isJust' in value ||
  'some' in value

const remedyFor = (received: unknown): string => {
  if (Array.isArray(received)) return TUPLE_REMEDY
  if (isObject(received) && answersEveryKey(received)) return PROXY_REMEDY
  if (isObject(received) && isOption(received)) return 'Match the Option to a result with an error'
  if (isSequence(received)) return 'Loop over it, and convert each item'
  if (isAnyEffect(received)) return 'Run the Effect with fromEffect'
  if (isFunction(received)) return 'Call it, or wrap it'
  if (!isObject(received)) return 'Return a result on every path'
  if (['value', 'error'].includes(Object.keys(received).join()))
    return 'For JSON: use toPlain before sending'
  return 'data' in received && ('error' in received || 'errors' in received)
    ? 'Read it with fromDataError'
    : 'Read it with defineShape, or return a result'
}

/** `where` follows the words "Expected a result", and so begins with a space. */
export function refuse(received: unknown, where = '', remedy: string = remedyFor(received)): never {
  throw new NotAResultError(`Expected a result${where}, got ${describe(received)}. ${remedy}.`)
}

/** Gives the field that decides a side, unless its source made it up. */
export const deciding = (field: unknown, source: unknown): unknown =>
  isMadeUp(field, source) ? refuse(source, '', PROXY_REMEDY) : field
