import { describe, isFunction, isNothing, isObject, isSequence } from '../objects.js'
import type { Fields, Probed } from '../objects.js'
import { answersEveryKey, isMadeUp } from '../proxies.js'
import { isThenable } from '../thenable.js'
import { isAnyEffect, isAnyExit } from './effect-brands.js'
import { recognise } from './libraries.js'
import { isClassMethod } from './payload.js'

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
  'fromTuple takes [error, value], and defineShape({ value: 0, error: 1 }).from takes [value, error]'

const PROXY_REMEDY = 'It is a stub or a mock: convert what its methods return'

export const METHOD_REMEDY = "Read it with defineShape, and name its methods as in 'value()'"

const REPLY_REMEDY = 'Read it with fromDataError'

const isOption = (value: Fields): boolean =>
  value._tag === 'Some' ||
  value._tag === 'None' ||
  'isSome' in value ||
  'isJust' in value ||
  'some' in value

const SHAPE_REMEDY = 'Return a result, or read it with defineShape, with a tag if it has one'

const RESPONSE_REMEDY =
  'Call fetch in attemptAsync and then check response.ok, or read it with defineShape'

const mayBeLabel = (held: unknown): boolean => typeof held === 'boolean' || typeof held === 'string'

/** A reader that knows no tag would misread a value that has one. `error` may be a flag itself. */
const mayHaveTag = (reply: Fields): boolean =>
  [true, false, 0, ''].includes(reply.error as never) ||
  Object.keys(reply).some(
    (key) => key === 'code' || (mayBeLabel(reply[key]) && !/^(data|errors?|statusText)$/.test(key)),
  )

const isReply = (value: object): boolean =>
  'data' in value && ('error' in value || 'errors' in value)

/** An Exit is tested first, since reading one may throw its defect. */
const isSource = (item: unknown): boolean =>
  isThenable(item) || isAnyExit(item) || (isObject(item) && !!recognise(item))

/** The remedy for an array that is not clearly a tuple of an error and a value. oRPC's is a reply too. */
export const remedyForArray = (items: readonly unknown[]): string | undefined => {
  if (isReply(items)) return REPLY_REMEDY
  const [first, second] = items
  // `fromTuple` would take the first result for an error.
  if (isSource(first)) return 'Combine a list of results with all or allAsync'
  const isLabelled = typeof first === 'boolean' || (mayBeLabel(first) && !isNothing(second))
  if (isLabelled) return SHAPE_REMEDY
  return isNothing(first) || isNothing(second)
    ? undefined
    : 'If the first item is an error, use fromTuple. If all are values, use attempt or attemptAsync'
}

const remedyFor = (received: unknown): string => {
  if (Array.isArray(received)) return remedyForArray(received) ?? TUPLE_REMEDY
  if (isObject(received) && answersEveryKey(received)) return PROXY_REMEDY
  if (isObject(received) && isOption(received)) return 'Match the Option to a result with an error'
  if (isSequence(received)) return 'Loop over it, and convert each item'
  if (isAnyEffect(received)) return 'Run the Effect with fromEffect'
  if (isFunction(received)) return 'Call the function first, or give it to wrap'
  if (!isObject(received)) return 'Return a result on every path'
  if ('bodyUsed' in received) return RESPONSE_REMEDY
  if (isClassMethod(received, 'value') || isClassMethod(received, 'error')) return METHOD_REMEDY
  // This is all that JSON leaves of a class such as neverthrow's.
  if (/^object {(error|value)}/.test(describe(received)))
    return 'Read it with defineShape, or send a result with toSuccessData'
  return isReply(received) && !mayHaveTag(received) ? REPLY_REMEDY : SHAPE_REMEDY
}

/** `where` follows the words "Expected a result", and so begins with a space. */
export function refuse(received: unknown, where = '', remedy: string = remedyFor(received)): never {
  throw new NotAResultError(`Expected a result${where}, got ${describe(received)}. ${remedy}.`)
}

const REF_REMEDY =
  'It has Vue refs: unwrap them first, as in { data: data.value, error: error.value }'

/** Gives the field that decides a side, unless it would look the same on both sides. */
export function decidingField(field: unknown, source: unknown): unknown {
  if (isMadeUp(field, source)) refuse(source, '', PROXY_REMEDY)
  const isRef = isObject(field) && '__v_isRef' in field && field.__v_isRef === true
  return isRef ? refuse(source, '', REF_REMEDY) : field
}
