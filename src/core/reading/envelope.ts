// Reads an envelope: a hand-written result object with a boolean `ok` or `success` flag.
// `types/envelope.ts` has the same rules as types.
import { FAILURE_KEYS, META_KEYS, SUCCESS_KEYS, type Flag } from '../keys.js'
import type { Fields } from '../objects.js'
import { resultAt, resultOf, type Recognised } from '../plain.js'
import { hasOnlyData } from './other-data.js'

/** An inherited flag counts only if there is a payload key too. A fetch Response has none. */
export const hasFlag = (source: Fields, flag: Flag): boolean =>
  typeof source[flag] === 'boolean' &&
  (Object.hasOwn(source, flag) ||
    [...SUCCESS_KEYS.ok, ...FAILURE_KEYS].some((key) => key in source))

function readByFlag(source: Fields, flag: Flag): Recognised {
  const isOk = source[flag]
  const keys = isOk ? SUCCESS_KEYS[flag] : FAILURE_KEYS
  const key = keys.find((key) => source[key] !== undefined) ?? keys.find((key) => key in source)
  const cause = isOk ? undefined : source.cause
  if (key) return resultAt(source, key, isOk, cause)
  // JSON drops an undefined payload. But if there are unknown keys, one of them may be the payload.
  const known = ['ok', 'success', ...SUCCESS_KEYS.ok, ...FAILURE_KEYS, ...META_KEYS]
  return hasOnlyData(source, ...known) && resultOf(isOk, undefined, cause)
}

/** When the two flags disagree, the one that has its usual payload key wins. */
function flagThatWins(source: Fields): Flag | undefined {
  if (source.ok ? 'value' in source : 'error' in source) return 'ok'
  if (source.success ? 'data' in source : 'error' in source || 'err' in source) return 'success'
  return undefined
}

export function readEnvelope(source: Fields): Recognised {
  if (!hasFlag(source, 'ok')) return hasFlag(source, 'success') && readByFlag(source, 'success')
  const flagsDisagree = typeof source.success === 'boolean' && source.success !== source.ok
  const flag = flagsDisagree ? flagThatWins(source) : 'ok'
  return flag ? readByFlag(source, flag) : false
}
