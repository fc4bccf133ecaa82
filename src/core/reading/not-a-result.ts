import { answersEveryKey, describe, isClassMethod, isFunction } from '../objects.js'
import { isObject, isPlain, isSequence, isStubField } from '../objects.js'
import type { Fields, Probed } from '../objects.js'
import { isAnyEffect } from './effect.js'

/**
 * The `TypeError` that is thrown when a value is not a result. Its message names the value's keys,
 * never their contents, and says what to do.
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

const PROXY_REMEDY = 'It is a stub or a mock: convert what its methods return'

export const METHOD_REMEDY = "Read it with defineShape, and name its methods as in 'value()'"

const isOption = (value: Fields): boolean =>
  value._tag === 'Some' ||
  value._tag === 'None' ||
  'isSome' in value ||
  'isJust' in value ||
  typeof value.some === 'boolean'

/** JSON leaves only `{ value }` or `{ error }` of a class such as neverthrow's. */
const isSerializedClass = (value: Fields): boolean =>
  isPlain(value) && ['value', 'error'].includes(Object.keys(value).join())

function remedyFor(received: unknown): string {
  if (isObject(received) && answersEveryKey(received)) return PROXY_REMEDY
  // Effect 3's Options are Effects too.
  if (isObject(received) && isOption(received))
    return 'Match the Option to a result, with an error for the empty case'
  if (isAnyEffect(received)) return 'Run the Effect with fromEffect'
  if (isFunction(received)) return 'Call the function first, or give it to wrap'
  if (!isObject(received)) return 'Return a result on every path'
  // oRPC's reply is an array too. With a flag, the object would have been read if that were possible.
  const hasFlag = 'success' in received || 'ok' in received
  if (!hasFlag && 'data' in received && ('error' in received || 'errors' in received))
    return 'Read it with fromDataError'
  if (Array.isArray(received))
    return 'Use fromTuple for [error, value], defineShape for another tuple, all or allAsync for results, and attempt or attemptAsync for values'
  if (isSequence(received)) return 'Loop over it, and convert each item'
  if (isClassMethod(received, 'value') || isClassMethod(received, 'error')) return METHOD_REMEDY
  return isSerializedClass(received)
    ? 'Read it with defineShape. If it came through JSON, have its sender use toSuccessData'
    : 'Return a result, or read it with defineShape. If a property says whether it failed, make that the tag'
}

/** `where` follows the words "Expected a result", and so begins with a space. */
export function refuseAt(where: string, received: unknown, remedy?: string): never {
  const advice = remedy ?? remedyFor(received)
  throw new NotAResultError(`Expected a result${where}, got ${describe(received)}. ${advice}.`)
}

export function refuse(received: unknown, remedy?: string): never {
  return refuseAt('', received, remedy)
}

const REF_REMEDY =
  'It has Vue refs: unwrap them first, as in { data: data.value, error: error.value }'

/** Returns the field that decides success or failure. Refuses a stub's field and a Vue ref, which are always truthy. */
export function decidingField(field: unknown, source: unknown): unknown {
  if (isStubField(field, source)) refuse(source, PROXY_REMEDY)
  const isRef = isObject(field) && '__v_isRef' in field && field.__v_isRef === true
  return isRef ? refuse(source, REF_REMEDY) : field
}
