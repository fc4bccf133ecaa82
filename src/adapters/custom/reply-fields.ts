// What a reply's other fields say about its outcome. `fromDataError` never reads a failure from them. It
// only refuses a reply that it would otherwise mistake for a success. The tables are in lower case.
import { FAILURE_WORDS } from '../../core/keys.js'
import { isError, isOneOf } from '../../core/reading/payloads.js'

/** Keys in which other APIs keep an error. */
// prettier-ignore
export const ERROR_KEYS = [
  'err', 'errcode', 'errmsg', 'errno', 'errorcode', 'errordescription', 'errormessage', 'errormessages', 'errormsg',
  'exception', 'fault', 'servererror', 'validationerrors', 'bindargsvalidationerrors', 'fielderrors', 'formerrors',
] as const

/** Flags that are true on a failure, and those that are true on a success. */
// prettier-ignore
const FAILURE_FLAGS = [
  'error', 'errors', 'errored', 'fail', 'failed', 'failure', 'rejected', 'haserror', 'haserrors', 'hasfailed',
  'iserr', 'iserror', 'isfailed', 'isfailure', 'isleft',
]
// prettier-ignore
const SUCCESS_FLAGS = [
  'ok', 'success', 'successful', 'succeeded', 'isfulfilled', 'isok', 'isright', 'issuccess', 'issuccessful', 'wassuccessful',
]

/** How servers write a boolean. */
const YES = ['true', '1', 'yes']
const NO = ['false', '0', 'no']

/** Keys that hold a word, a boolean or a number for the outcome. */
const STATUS_KEYS = ['status', 'statuscode', 'httpstatus', 'code']
const TAG_KEYS = [...STATUS_KEYS, 'tag', 'type', 'kind', 'state', 'result', 'outcome']

const FAILED = [...FAILURE_WORDS, 'errors', 'errored', 'rejected', 'false']
const SUCCEEDED = ['ok', 'success', 'successful', 'succeeded', 'right', 'fulfilled', 'true']

/** What clients add to a reply. These are never its data or its error. oRPC's reply is an array. */
// prettier-ignore
export const CLIENT_KEYS = ['count', 'extensions', 'headers', 'length', 'request', 'response', 'statusText'] as const

/** 0, and HTTP's codes below 400, are a success. Some APIs have a `status` of 1 or 2, which we cannot read. */
function outcomeOfCode(name: string, code: number): boolean | undefined {
  if (code === 0 || (code >= 200 && code < 400)) return true
  return name === 'code' || code < 0 || code >= 400 ? false : undefined
}

/** Whether a field says that the reply succeeded. It gives `undefined` if the field says neither. */
export function outcomeOf(key: string, held: unknown): boolean | undefined {
  const name = key.toLowerCase().replaceAll('_', '')
  const isWord = ['string', 'number', 'boolean'].includes(typeof held)
  const word = isWord ? String(held).toLowerCase() : ''
  if (isOneOf(ERROR_KEYS, name) || FAILURE_FLAGS.includes(name))
    return NO.includes(word) || (isError(held) ? false : undefined)
  if (SUCCESS_FLAGS.includes(name))
    return NO.includes(word) ? false : YES.includes(word) || undefined
  if (STATUS_KEYS.includes(name) && /^-?\d+$/.test(word)) return outcomeOfCode(name, Number(word))
  if (!TAG_KEYS.includes(name)) return undefined
  return FAILED.includes(word) ? false : SUCCEEDED.includes(word) || undefined
}
