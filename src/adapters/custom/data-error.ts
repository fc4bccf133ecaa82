import { FAILURE_KEYS, META_KEYS, SUCCESS_KEYS } from '../../core/keys.js'
import { answersEveryKey, isClassMethod, isNothing } from '../../core/objects.js'
import { isObject, isPlainWithOnly, printable, type Fields } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { flagOf, readEnvelope } from '../../core/reading/envelope.js'
import { decidingField, METHOD_REMEDY, refuse } from '../../core/reading/not-a-result.js'
import {
  firstKey,
  hasOtherData,
  isError,
  isPlaceholder,
  keysOf,
} from '../../core/reading/payloads.js'
import { readFailure, readOrCall } from '../../core/reading/payloads.js'
import { reader } from '../../core/reading/reader.js'
import type { Converter, Reader } from '../../core/types/index.js'
import { converter } from '../../core/writing/converter.js'
import type { DataErrorReading, DataErrorTarget } from './data-error-types.js'
import { CLIENT_KEYS, outcomeOf } from './reply-fields.js'

const REMEDY =
  'fromDataError takes { data, error }. Give other results to toPlain, and describe other replies with defineShape'
const KEYS_REMEDY =
  'Its data or its error may be in another property: name its keys with defineShape'

/** openapi-fetch's `error` is the body of a failed response. An empty one is undefined or ''. */
function failedResponse({ error, response }: Fields): UnknownResult | undefined {
  if (!isObject(response) || response.ok !== false) return undefined
  if (!isNothing(error) && error !== '') return failure(error)
  const message = `The request failed with status ${String(response.status)} and an empty body`
  return failure(new Error(message, { cause: response }))
}

/** Servers write `''`, `0` or `[]` for "no error", but a failure's error may be one of those too. */
const isEmptyError = (error: unknown): boolean =>
  error === '' || error === 0 || (Array.isArray(error) && !error.length)

function refuseOutcome(reply: Fields, key: string): never {
  const shape = `defineShape({ value: 'data', error: '${firstKey(reply, ['error', 'errors']) ?? 'error'}' })`
  const cause = `Its ${printable(key)} may say that it failed`
  return refuse(
    reply,
    `${cause}. If so, give it to defineShape as the tag or the error. If not, use ${shape}`,
  )
}

/** Reads a reply whose `error` and `errors` do not say that it failed. */
function readSuccess(reply: Fields, isFlagged: boolean): UnknownResult {
  const keys = keysOf(reply)
  const outcomes = keys.map((key) => outcomeOf(key, readOrCall(reply, key)))
  const failing = keys[outcomes.indexOf(false)]
  if (failing !== undefined) refuseOutcome(reply, failing)

  const key = firstKey(reply, isFlagged ? SUCCESS_KEYS.success : ['data'])
  const data = key && reply[key]
  if (isFlagged ? key : !isNothing(data)) return success(data)
  // A message is harmless only where something else says that the reply succeeded.
  const tags = keys.filter((_, index) => outcomes[index])
  const isSure = tags.length > 0 || !!firstKey(reply, ['error', 'errors'])
  const ignored = [...CLIENT_KEYS, ...tags, ...(isSure ? ['message'] : [])]
  return hasOtherData(reply, true, ignored) ? refuse(reply, KEYS_REMEDY) : success(data)
}

function readFields(reply: Fields, isFlagged: boolean): UnknownResult | false {
  const { error } = reply
  // `true` and `{}` say that it failed, but not why.
  if (error && !isEmptyError(error))
    return isPlaceholder(decidingField(error, reply))
      ? readFailure(reply, FAILURE_KEYS)
      : failure(error)
  if (isError(reply.errors)) return failure(decidingField(reply.errors, reply))
  if (isFlagged || !isEmptyError(error) || !isNothing(reply.data))
    return readSuccess(reply, isFlagged)
  return !hasOtherData(reply, false, ['error']) && failure(error)
}

function readReply(reply: unknown): UnknownResult {
  if (!isObject(reply)) return refuse(reply, REMEDY)
  if (isClassMethod(reply, 'error') || isClassMethod(reply, 'data')) refuse(reply, METHOD_REMEDY)
  const flag = flagOf(reply)
  // JSON drops undefined data, and may leave nothing else.
  const isReply =
    flag ??
    firstKey(reply, ['data', 'error', 'errors']) ??
    isPlainWithOnly(reply, ...META_KEYS, ...CLIENT_KEYS)
  if (!isReply) refuse(reply, REMEDY)
  const hasDecided = flag && (!reply[flag] || answersEveryKey(reply))
  const result =
    failedResponse(reply) ?? (hasDecided ? readEnvelope(reply, flag) : readFields(reply, !!flag))
  return result || refuse(reply, KEYS_REMEDY)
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
