// The only tags that `fromDataError` reads are `ok` and `success`. These tables list other tags, so
// that it can refuse a reply which it would otherwise mistake for a success.
import { FAILURE_KEYS } from '../../core/keys.js'
import { isNothing, type Fields } from '../../core/objects.js'

/** Flags that describe the call and not its data, each with the value that means failure. */
const FAILURE_FLAGS = /* @__PURE__ */ Object.entries({
  success: false,
  successful: false,
  succeeded: false,
  isSuccess: false,
  isSuccessful: false,
  isOk: false,
  status: false,
  isFailure: true,
  isErr: true,
  isError: true,
  hasError: true,
  hasErrors: true,
})

const STATUS_KEYS = ['status', 'code', 'statuscode']
const TAG_KEYS = ['tag', 'type', 'kind', 'state', 'status', 'result', 'outcome']
const SUCCESS_WORDS = ['ok', 'success', 'successful', 'succeeded', 'right', 'fulfilled']
// prettier-ignore
const FAILURE_WORDS = ['err', 'error', 'errors', 'errored', 'fail', 'failed', 'failure', 'left', 'rejected']

/** Keys and words are compared in lower case, and without underscores. */
const normalised = (key: string): string => key.toLowerCase().replaceAll('_', '')

const isTagKey = (name: string): boolean => TAG_KEYS.includes(name) || STATUS_KEYS.includes(name)

/** Whether a field says that the reply succeeded; `undefined` if it says neither. */
function saysSuccess(name: string, value: unknown): boolean | undefined {
  if (typeof value === 'boolean') {
    if (TAG_KEYS.includes(name) || SUCCESS_WORDS.includes(name.replace(/^(is|was)/, '')))
      return value
    return FAILURE_WORDS.includes(name.replace(/^(is|has)/, '')) ? !value : undefined
  }
  if (typeof value === 'string' && isTagKey(name)) {
    if (SUCCESS_WORDS.includes(normalised(value))) return true
    return FAILURE_WORDS.includes(normalised(value)) ? false : undefined
  }
  if (typeof value !== 'number' || !STATUS_KEYS.includes(name)) return undefined
  if (value >= 400 && value < 600) return false
  return value === 0 || (value >= 200 && value < 300) ? true : undefined
}

const isFailureFlag = (name: string, value: unknown): boolean =>
  FAILURE_FLAGS.some(([flag, failed]) => value === failed && name === normalised(flag))

/** Whether a reply without an error has a tag that says it failed, or an unknown one and no data. */
export function mayHaveFailed(reply: Fields, hasErrors: boolean): boolean {
  // A class may have a flag as a getter, which `Object.keys` does not list.
  const flags = FAILURE_FLAGS.map(([flag]) => flag).filter((flag) => flag in reply)
  const keys = [...Object.keys(reply), ...flags]
  if (keys.some((key) => isFailureFlag(normalised(key), reply[key]))) return true
  const hasErrorKey = 'error' in reply || 'errors' in reply
  // Beside data and an empty error, a `state` or a `code` describes the data.
  if (hasErrorKey && !hasErrors && !isNothing(reply.data)) return false

  const answers = keys.map((key) => saysSuccess(normalised(key), reply[key]))
  if (answers.includes(false)) return true
  if (answers.includes(true) || hasErrorKey) return false
  const hasReason = FAILURE_KEYS.some((key) => reply[key])
  return isNothing(reply.data) && hasReason && keys.map(normalised).some(isTagKey)
}
