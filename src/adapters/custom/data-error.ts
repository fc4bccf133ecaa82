import { describe, isNothing, isObject, isPlain, isPlainWithOnly } from '../../core/objects.js'
import type { Fields } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { isMadeUp } from '../../core/proxies.js'
import { hasFlag } from '../../core/reading/envelope.js'
import { FAILURE_KEYS, META_KEYS, SUCCESS_KEYS } from '../../core/keys.js'
import { decidingField, METHOD_REMEDY, refuse } from '../../core/reading/not-a-result.js'
import { isClassMethod } from '../../core/reading/payload.js'
import { reader } from '../../core/reading/reader.js'
import type { Reader } from '../../core/types/reader.js'
import type { Converter } from '../../core/types/target.js'
import { converter } from '../../core/writing/converter.js'
import type { DataErrorReading, DataErrorTarget } from './data-error-types.js'
import { mayHaveFailed } from './foreign-tags.js'

const REMEDY = 'fromDataError takes { data, error }, and toPlain takes other results'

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
    return failure(
      reply[FAILURE_KEYS.find((key) => !isNothing(reply[key])) ?? 'error'],
      reply.cause,
    )
  }
  if (!flags.includes(true)) return undefined
  if (reply.error && !isMadeUp(reply.error, reply))
    return failure(decidingField(reply.error, reply))
  return success(reply[SUCCESS_KEYS.success.find((key) => reply[key] !== undefined) ?? 'data'])
}

function readUnflagged(reply: Fields): UnknownResult {
  const { data, error, errors } = reply
  if (!isNothing(error)) return failure(decidingField(error, reply))
  if (error === undefined && hasEntries(errors)) return failure(decidingField(errors, reply))

  const isStray = (key: string): boolean => /^err$|Errors?$/.test(key) && hasEntries(reply[key])
  if (!('error' in reply) && isNothing(data) && Object.keys(reply).some(isStray)) {
    refuse(reply, '', 'Its failure does not stand under error: name its keys with defineShape')
  }
  if (mayHaveFailed(reply, hasEntries(errors))) {
    refuse(reply, '', 'A key other than error may tell its side: give it to defineShape as the tag')
  }
  // JSON drops undefined data, and may leave nothing else.
  const isReply =
    'data' in reply || 'error' in reply || isPlainWithOnly(reply, 'errors', ...META_KEYS)
  return isReply ? success(data) : refuse(reply, '', REMEDY)
}

function readReply(reply: unknown): UnknownResult {
  if (!isObject(reply)) return refuse(reply, '', REMEDY)
  if (isClassMethod(reply, 'error') || isClassMethod(reply, 'data'))
    refuse(reply, '', METHOD_REMEDY)
  return emptyFailure(reply) ?? readFlagged(reply) ?? readUnflagged(reply)
}

/**
 * Reads a client's `{ data, error }` or GraphQL's `{ data, errors }`, or a thenable of it.
 *
 * @example
 * ```ts
 * fromDataError({ data: null, error: 'Denied' }) // => { ok: false, error: 'Denied' }
 * ```
 */
export const fromDataError: Reader<DataErrorReading> =
  /* @__PURE__ */ reader<DataErrorReading>(readReply)

/**
 * Converts a result from any library to `{ data, error: null } | { data: null, error }`.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * toDataError(ok(1)) // => { data: 1, error: null }
 * ```
 */
export const toDataError: Converter<DataErrorTarget> = /* @__PURE__ */ converter<DataErrorTarget>({
  ok: (data) => ({ data, error: null }),
  err: (error) => {
    if (!isNothing(error)) return { data: null, error }
    throw new TypeError(
      `toDataError: an error of ${describe(error)} would read as a success. Map the error first.`,
    )
  },
})
