import { FAILURE_KEYS, META_KEYS, SUCCESS_KEYS } from '../../core/keys.js'
import { describe, isClassMethod, isNothing, isObject, isPlain } from '../../core/objects.js'
import { isPlainWithOnly, isStubField } from '../../core/objects.js'
import type { Fields } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { hasFlag } from '../../core/reading/envelope.js'
import { decidingField, METHOD_REMEDY, refuse } from '../../core/reading/not-a-result.js'
import { reader } from '../../core/reading/reader.js'
import type { Converter, Reader } from '../../core/types/index.js'
import { converter } from '../../core/writing/converter.js'
import type { DataErrorReading, DataErrorTarget } from './data-error-types.js'
import { mayHaveFailed } from './foreign-tags.js'

const REMEDY = 'fromDataError takes { data, error }, and toPlain takes other results'
const TAG_REMEDY =
  'A property such as status may say that it failed: give it to defineShape as the tag'

/** Whether a list or record of errors has an entry. */
const hasEntries = (errors: unknown): boolean =>
  Array.isArray(errors) || isPlain(errors) ? Object.keys(errors).length > 0 : !!errors

/** openapi-fetch reports an empty body as undefined or '', depending on the headers. */
function emptyFailure({ error, response }: Fields): UnknownResult | undefined {
  if (!isObject(response) || response.ok !== false || !(isNothing(error) || error === ''))
    return undefined
  const message = `The request failed with status ${String(response.status)} and an empty body`
  return failure(new Error(message, { cause: response }))
}

function readFlagged(reply: Fields): UnknownResult | undefined {
  const flags = (['ok', 'success'] as const)
    .filter((flag) => hasFlag(reply, flag))
    .map((flag) => reply[flag])
  if (flags.includes(false)) {
    const key = FAILURE_KEYS.find((each) => !isNothing(reply[each])) ?? 'error'
    return failure(reply[key], reply.cause)
  }
  if (!flags.includes(true)) return undefined
  if (reply.error && !isStubField(reply.error, reply))
    return failure(decidingField(reply.error, reply))
  return success(reply[SUCCESS_KEYS.success.find((key) => reply[key] !== undefined) ?? 'data'])
}

function readUnflagged(reply: Fields): UnknownResult {
  const { data, error, errors } = reply
  if (!isNothing(error)) return failure(decidingField(error, reply))
  if (error === undefined && hasEntries(errors)) return failure(decidingField(errors, reply))

  const holdsErrors = (key: string): boolean => /^err$|Errors?$/.test(key) && hasEntries(reply[key])
  if (!('error' in reply) && isNothing(data) && Object.keys(reply).some(holdsErrors))
    refuse(reply, 'Its error is not in the error property: name its keys with defineShape')
  if (mayHaveFailed(reply, hasEntries(errors))) refuse(reply, TAG_REMEDY)
  // JSON drops undefined data, and may leave nothing else.
  const isReply =
    'data' in reply || 'error' in reply || isPlainWithOnly(reply, 'errors', ...META_KEYS)
  return isReply ? success(data) : refuse(reply, REMEDY)
}

function readReply(reply: unknown): UnknownResult {
  if (!isObject(reply)) return refuse(reply, REMEDY)
  if (isClassMethod(reply, 'error') || isClassMethod(reply, 'data')) refuse(reply, METHOD_REMEDY)
  return emptyFailure(reply) ?? readFlagged(reply) ?? readUnflagged(reply)
}

/**
 * Converts a `{ data, error }` reply, as from Supabase, or GraphQL's `{ data, errors }` to a
 * result. It also takes a promise of a reply.
 *
 * @returns A failure if `error` is set, or for GraphQL, if `errors` has an entry. Otherwise a
 * success with `data`. If your SDK reports errors in another property, use `defineShape`.
 * @throws A `NotAResultError` if the argument is not such a reply.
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
 * @throws A `TypeError` if the error is `null` or `undefined`, since that would look like a
 * success.
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * toDataError(ok(1)) // => { data: 1, error: null }
 * ```
 */
export const toDataError: Converter<DataErrorTarget> = /* @__PURE__ */ converter({
  ok: (data) => ({ data, error: null }),
  err: (error) => {
    if (!isNothing(error)) return { data: null, error }
    const problem = `toDataError: an error of ${describe(error)} would look like a success`
    throw new TypeError(`${problem}. Map the error first.`)
  },
})
