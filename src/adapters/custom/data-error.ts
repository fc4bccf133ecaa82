import { FAILURE_KEYS, META_KEYS, type Flag } from '../../core/keys.js'
import { answersEveryKey, isClassMethod, isNothing } from '../../core/objects.js'
import { isObject, isPlainWithOnly, type Fields } from '../../core/objects.js'
import { failure, success, type Recognised, type UnknownResult } from '../../core/plain.js'
import { flagOf, readEnvelope } from '../../core/reading/envelope.js'
import { decidingField, METHOD_REMEDY, refuse } from '../../core/reading/not-a-result.js'
import { firstKey, hasOtherData, isError, isPlaceholder } from '../../core/reading/payloads.js'
import { keysOf, readFailure, readOrCall } from '../../core/reading/payloads.js'
import { reader } from '../../core/reading/reader.js'
import type { Converter, Reader } from '../../core/types/index.js'
import { converter } from '../../core/writing/converter.js'
import type { DataErrorReading, DataErrorTarget } from './data-error-types.js'
import { refuseOutcome } from './reply-advice.js'
import { dataKeyOf, isClientKey, isTagKey, outcomeOf } from './reply-fields.js'

const REMEDY =
  'fromDataError takes { data, error }. Give other results to toPlain, and describe other replies with defineShape'
const KEYS_REMEDY =
  'Its data or its error may be in another property: name its keys with defineShape'

/** openapi-fetch's `error` is the body of a failed response. An empty one is undefined or ''. */
function failedResponse({ error, errors, response }: Fields): UnknownResult | undefined {
  if (!isObject(response) || response.ok !== false || isError(errors)) return undefined
  if (!isNothing(error) && error !== '') return failure(error)
  const message = `The request failed with status ${String(response.status)} and an empty body`
  return failure(new Error(message, { cause: response }))
}

/** Servers write `''`, `0` or `[]` for "no error", but a failure's error may be one of those too. */
const isEmptyError = (error: unknown): boolean =>
  error === '' || error === 0 || (Array.isArray(error) && !error.length)

const readError = (reply: Fields): Recognised =>
  readFailure(reply, FAILURE_KEYS, keysOf(reply).filter(isClientKey))

/** With no data, a reply succeeds only if none of its other fields may be the data or the error. */
function readWithoutData(reply: Fields, flag: Flag | undefined, tags: string[]): Recognised {
  const { data, error } = reply
  const keys = keysOf(reply)
  // `result: 'ok'` is a tag beside a `data` key. Without one, it may be the data.
  const isTag = (key: string): boolean => 'data' in reply && tags.includes(key)
  if (['value', 'result'].some((key) => !isNothing(reply[key]) && !isTag(key))) return false
  if (data === null && tags.some(isTagKey)) return success(data)

  const harmless = [...keys.filter(isClientKey), ...tags]
  if (flag ?? tags.length)
    return !hasOtherData(reply, true, [...harmless, 'message', 'msg']) && success(data)
  if (isEmptyError(error))
    return !hasOtherData(reply, false, [...harmless, 'error']) && failure(error)
  const unknownTag = keys.find((key) => isTagKey(key) && !isPlaceholder(reply[key]))
  if (unknownTag) refuseOutcome(reply, unknownTag, flag)
  if (firstKey(reply, ['error', 'errors'])) harmless.push('message')
  return !hasOtherData(reply, true, harmless) && success(data)
}

/** Reads a reply whose `error` and `errors` do not say that it failed. */
function readWithoutError(reply: Fields, flag: Flag | undefined): Recognised {
  const keys = keysOf(reply).filter((key) => key !== 'error')
  const outcomes = keys.map((key) => outcomeOf(key, readOrCall(reply, key), !!flag))
  const failing = keys[outcomes.indexOf(false)]
  const hasOnlyEmptyError = !flag && isEmptyError(reply.error) && isNothing(reply.data)
  if (failing !== undefined)
    return hasOnlyEmptyError ? readError(reply) : refuseOutcome(reply, failing, flag)

  const key = dataKeyOf(reply, flag)
  if (key && (flag || !isNothing(reply[key]))) return success(reply[key])
  return readWithoutData(
    reply,
    flag,
    keys.filter((_, index) => outcomes[index]),
  )
}

function readFields(reply: Fields, flag: Flag | undefined): Recognised {
  if (flag && answersEveryKey(reply)) return readEnvelope(reply, flag)
  if (flag && !reply[flag]) return readError(reply)
  const hasError = !!reply.error && !isEmptyError(reply.error)
  if (!hasError && !isError(reply.errors)) return readWithoutError(reply, flag)
  const error = hasError ? reply.error : reply.errors
  // `true` and `{}` say that it failed, but not why.
  return isPlaceholder(decidingField(error, reply)) ? readError(reply) : failure(error)
}

function readReply(reply: unknown): UnknownResult {
  if (!isObject(reply)) return refuse(reply, REMEDY)
  if (isClassMethod(reply, 'error') || isClassMethod(reply, 'data')) refuse(reply, METHOD_REMEDY)
  const flag = flagOf(reply)
  // JSON drops undefined data, and may leave nothing else.
  const isReply =
    flag ??
    firstKey(reply, ['data', 'error', 'errors']) ??
    isPlainWithOnly(reply, ...META_KEYS, 'count', 'extensions')
  if (!isReply) refuse(reply, REMEDY)
  return failedResponse(reply) ?? (readFields(reply, flag) || refuse(reply, KEYS_REMEDY))
}

/**
 * Converts a `{ data, error }` reply, as from Supabase, or GraphQL's `{ data, errors }` to a
 * result. It also takes a promise of a reply.
 *
 * @returns A failure if `error` is set, or if `errors` has an entry. Otherwise a success with `data`.
 * @throws A `NotAResultError` if the argument is not such a reply, or if another property, such as
 * `status: 500`, says that it failed. Use `defineShape` for such a reply.
 * @example
 * ```ts
 * fromDataError({ data: null, error: 'Denied' }) // => { ok: false, error: 'Denied' }
 * ```
 */
export const fromDataError: Reader<DataErrorReading> = /* @__PURE__ */ reader(readReply)

/**
 * Converts any result to `{ data, error: null }` or `{ data: null, error }`. For an async result, it
 * returns a promise.
 *
 * @throws A `TypeError` if the error is `null`, `undefined` or `false`, since that would look like
 * a success.
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * toDataError(ok(1)) // => { data: 1, error: null }
 * ```
 */
export const toDataError: Converter<DataErrorTarget> = /* @__PURE__ */ converter({
  ok: (data) => ({ data, error: null }),
  err: (error) => {
    if (!isNothing(error) && error !== false) return { data: null, error }
    const problem = `toDataError: an error of ${String(error)} would look like a success`
    throw new TypeError(`${problem}. Map the error first.`)
  },
})
