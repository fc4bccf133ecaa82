// An envelope is a hand-written result. These are the ones that an `ok` or `success` flag decides.
// `types/envelope.ts` is the same as types.
import type { Fields } from '../objects.js'
import { resultOf, type Recognised } from '../plain.js'
import { FAILURE_KEYS, META_KEYS, SUCCESS_KEYS, type Flag } from '../keys.js'
import { hasOnlyData } from './other-data.js'
import { resultAt } from './payload.js'

/** Whether a key is a flag. An inherited one, as a fetch Response has, needs a payload key. */
export const hasFlag = (source: Fields, flag: Flag): boolean =>
  typeof source[flag] === 'boolean' &&
  (Object.hasOwn(source, flag) ||
    [...SUCCESS_KEYS.ok, ...FAILURE_KEYS].some((key) => key in source))

const readUnder = (source: Fields, flag: Flag): Recognised => {
  const keys = source[flag] ? SUCCESS_KEYS[flag] : FAILURE_KEYS
  const key = keys.find((key) => source[key] !== undefined) ?? keys.find((key) => key in source)
  if (key) return resultAt(source, key, source[flag], source.cause)
  // JSON drops an undefined payload. Beside unknown keys, though, the payload may be one of those.
  return (
    hasOnlyData(source, 'ok', 'success', ...SUCCESS_KEYS.ok, ...FAILURE_KEYS, ...META_KEYS) &&
    resultOf(source[flag], undefined, source.cause)
  )
}

export const readEnvelope = (source: Fields): Recognised => {
  if (!hasFlag(source, 'ok')) return hasFlag(source, 'success') && readUnder(source, 'success')
  // Of two flags that disagree, one counts only beside the key that it is usually paired with.
  if (source.success !== !source.ok || (source.ok ? 'value' : 'error') in source)
    return readUnder(source, 'ok')
  return (
    (source.success ? 'data' in source : 'error' in source || 'err' in source) &&
    readUnder(source, 'success')
  )
}
