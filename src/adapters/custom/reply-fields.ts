// What a reply's other fields say about its outcome. `fromDataError` never reads a failure from them. It
// only refuses a reply that it would otherwise mistake for a success. The tables are in lower case.
import { FAILURE_WORDS, SUCCESS_KEYS, type Flag } from '../../core/keys.js'
import type { Fields } from '../../core/objects.js'
import { firstKey, isError, isOneOf } from '../../core/reading/payloads.js'

/** Keys in which other APIs keep an error. */
// prettier-ignore
export const ERROR_KEYS = [
  'err', 'errcode', 'errmsg', 'errno', 'errorcode', 'errordescription', 'errormessage', 'errormessages', 'errormsg',
  'exception', 'fault', 'servererror', 'validationerrors', 'bindargsvalidationerrors', 'fielderrors', 'formerrors',
  'usererrors', 'apierror', 'autherror', 'networkerror', 'graphqlerrors',
] as const

/** Flags that are true on a failure, and those that are true on a success. */
// prettier-ignore
const FAILURE_FLAGS = [
  'error', 'errors', 'errored', 'fail', 'failed', 'failure', 'rejected', 'haserror', 'haserrors', 'hasfailed',
  'iserr', 'iserror', 'isfailed', 'isfailure', 'isleft',
]
// prettier-ignore
const SUCCESS_FLAGS = [
  'ok', 'success', 'successful', 'succeeded', 'isfulfilled', 'isok', 'isright', 'issuccess', 'issuccessful', 'isvalid', 'wassuccessful',
]

/** How servers write a boolean. */
const YES = ['true', '1', 'yes']
const NO = ['false', '0', 'no']

/** Keys that hold a word, a boolean or a number for the outcome. */
const STATUS_KEYS = ['status', 'statuscode', 'httpstatus', 'code']
const TAG_KEYS = [...STATUS_KEYS, 'tag', 'type', 'kind', 'state', 'result', 'outcome']

const FAILED = [...FAILURE_WORDS, 'errors', 'errored', 'rejected', 'false']
const SUCCEEDED = ['ok', 'success', 'successful', 'succeeded', 'right', 'fulfilled', 'true']

/** What clients and servers add to a reply. These are never its data or its error. oRPC's reply is an array. */
// prettier-ignore
export const CLIENT_KEYS = [
  'config', 'correlationid', 'count', 'duration', 'extensions', 'headers', 'length', 'operation', 'path', 'request',
  'requestid', 'response', 'statustext', 'traceid',
] as const

const nameOf = (key: string): string => key.toLowerCase().replaceAll('_', '')

export const isClientKey = (key: string): boolean => isOneOf(CLIENT_KEYS, nameOf(key))

export const isTagKey = (key: string): boolean => TAG_KEYS.includes(nameOf(key))

/** The key of a reply's data. Only a reply with a flag may keep that in another key than `data`. */
export const dataKeyOf = (reply: Fields, flag: Flag | undefined): string | undefined =>
  firstKey(reply, flag ? SUCCESS_KEYS.success : ['data'])

/** A `status` of 0 or 1 means failure in some APIs and success in others. A `code` of 0 means success. */
function outcomeOfNumber(name: string, code: number, isFlagged: boolean): boolean | undefined {
  if ((code >= 200 && code < 400) || (code === 0 && name === 'code')) return true
  if (code < 0 || (code >= 400 && code < 600)) return false
  // Beside a true flag, any other number is the API's own code for a success.
  return !isFlagged && (name === 'code' || code >= 600) ? false : undefined
}

/** Whether a field says that the reply succeeded. It gives `undefined` if the field says neither. */
export function outcomeOf(key: string, held: unknown, isFlagged: boolean): boolean | undefined {
  const name = nameOf(key)
  const isWord = ['string', 'number', 'boolean'].includes(typeof held)
  const word = isWord ? String(held).toLowerCase() : ''
  const number = /^-?\d+$/.test(word) ? Number(word) : undefined
  if (isOneOf(ERROR_KEYS, name) || FAILURE_FLAGS.includes(name)) {
    if (number === 0 || [...NO, 'ok', 'success'].includes(word)) return true
    return isError(held) ? false : undefined
  }
  if (SUCCESS_FLAGS.includes(name))
    return NO.includes(word) ? false : YES.includes(word) || undefined
  if (STATUS_KEYS.includes(name) && number !== undefined)
    return outcomeOfNumber(name, number, isFlagged)
  if (!TAG_KEYS.includes(name)) return undefined
  return FAILED.includes(word) ? false : SUCCEEDED.includes(word) || undefined
}
