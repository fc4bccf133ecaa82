// `fromDataError` reads no tag but `ok` and `success`. These words only make it refuse a reply that
// it would otherwise take for a success.
import { FAILURE_KEYS } from '../../core/keys.js'
import { isNothing, type Fields } from '../../core/objects.js'

const SUCCESS_WORD = /^(is|was)?_?(ok|success(ful)?|succeeded|right|fulfilled)$/i
const FAILURE_WORD = /^(is|has)?_?(err(or(s|ed)?)?|fail(ed|ure)?|left|rejected)$/i
const TAG_KEY = /^_?(tag|type|kind|state|status|result|outcome)$/i
const STATUS_KEY = /^(status|code|status_?code)$/i

const isTagKey = (key: string): boolean => TAG_KEY.test(key) || STATUS_KEY.test(key)

/** Whether a field says that the reply succeeded; `undefined` if it says neither. */
function sideToldBy(key: string, held: unknown): boolean | undefined {
  if (typeof held === 'boolean') {
    if (SUCCESS_WORD.test(key) || TAG_KEY.test(key)) return held
    return FAILURE_WORD.test(key) ? !held : undefined
  }
  if (typeof held === 'string' && isTagKey(key)) {
    if (SUCCESS_WORD.test(held)) return true
    return FAILURE_WORD.test(held) ? false : undefined
  }
  if (typeof held !== 'number' || !STATUS_KEY.test(key)) return undefined
  if (held >= 400 && held < 600) return false
  return held === 0 || (held >= 200 && held < 300) ? true : undefined
}

/** Flags that classes often have as getters, which `Object.keys` does not list. */
const GETTERS = ['isSuccess', 'isFailure', 'isOk', 'isError', 'status']

/** Whether a reply without an error has a tag that says it failed, or an unknown one and no data. */
export function mayHaveFailed(reply: Fields): boolean {
  const keys = [...Object.keys(reply), ...GETTERS.filter((key) => key in reply)]
  const sides = keys.map((key) => sideToldBy(key, reply[key]))
  if (sides.includes(false)) return true
  if (sides.includes(true) || 'error' in reply || 'errors' in reply) return false
  const hasReason = FAILURE_KEYS.some((key) => reply[key])
  return isNothing(reply.data) && hasReason && keys.some(isTagKey)
}
