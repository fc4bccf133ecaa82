import { answersEveryKey, describe, isClassMethod, isFunction, isNothing } from '../objects.js'
import { isObject, isPlain, isSequence, isStubField } from '../objects.js'
import type { Fields, Probed } from '../objects.js'
import { isThenable } from '../thenable.js'
import { isAnyEffect, isAnyExit } from './effect.js'
import { recognise } from './libraries.js'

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

export const TUPLE_REMEDY =
  'fromTuple takes [error, value], and defineShape({ value: 0, error: 1 }).from takes [value, error]'

const PROXY_REMEDY = 'It is a stub or a mock: convert what its methods return'

export const METHOD_REMEDY = "Read it with defineShape, and name its methods as in 'value()'"

const REPLY_REMEDY = 'Read it with fromDataError'

const OPTION_REMEDY = 'Match the Option to a result, with an error for the empty case'

const isOption = (value: Fields): boolean =>
  value._tag === 'Some' ||
  value._tag === 'None' ||
  'isSome' in value ||
  'isJust' in value ||
  'some' in value

const SHAPE_REMEDY =
  'Return a result, or read it with defineShape. If a property says whether it failed, make that the tag'

const RESPONSE_REMEDY =
  'Call fetch in attemptAsync and then check response.ok, or read it with defineShape'

const mayBeLabel = (item: unknown): boolean => typeof item === 'boolean' || typeof item === 'string'

/** `fromDataError` ignores tags, so it must not be advised for a reply that may have one. */
function mayHaveTag(reply: Fields): boolean {
  if ([true, false, 0, ''].includes(reply.error as never)) return true
  const others = Object.keys(reply).filter((key) => !/^(data|errors?|statusText)$/.test(key))
  return others.some((key) => key === 'code' || mayBeLabel(reply[key]))
}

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

/** JSON leaves only `{ value }` or `{ error }` of a class such as neverthrow's. */
function isSerializedClass(value: Fields): boolean {
  const [key, ...others] = Object.keys(value)
  return isPlain(value) && !others.length && (key === 'value' || key === 'error')
}

const remedyFor = (received: unknown): string => {
  if (Array.isArray(received)) return remedyForArray(received) ?? TUPLE_REMEDY
  if (isObject(received) && answersEveryKey(received)) return PROXY_REMEDY
  if (isObject(received) && isOption(received)) return OPTION_REMEDY
  if (isSequence(received)) return 'Loop over it, and convert each item'
  if (isAnyEffect(received)) return 'Run the Effect with fromEffect'
  if (isFunction(received)) return 'Call the function first, or give it to wrap'
  if (!isObject(received)) return 'Return a result on every path'
  if ('bodyUsed' in received) return RESPONSE_REMEDY
  if (isClassMethod(received, 'value') || isClassMethod(received, 'error')) return METHOD_REMEDY
  if (isSerializedClass(received))
    return 'Read it with defineShape. If it came through JSON, have its sender use toSuccessData'
  return isReply(received) && !mayHaveTag(received) ? REPLY_REMEDY : SHAPE_REMEDY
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
