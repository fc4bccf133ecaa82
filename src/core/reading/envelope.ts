// Reads an envelope: a hand-written result object with a boolean `ok` or `success` flag.
import { FAILURE_KEYS, KNOWN_KEYS, SUCCESS_KEYS, type Flag } from '../keys.js'
import { answersEveryKey, hasOnlyKeys, type Fields } from '../objects.js'
import { resultAt, success, type Recognised } from '../plain.js'
import { firstKey, hasOtherData, readFailure, saysFailure } from './payloads.js'

/** The flag that decides: a false one if there is one. */
export function flagOf(source: Fields): Flag | undefined {
  // An inherited flag counts only if there is a payload key too. A fetch Response has none.
  const flags = (['ok', 'success'] as const).filter(
    (flag) =>
      typeof source[flag] === 'boolean' &&
      (Object.hasOwn(source, flag) || firstKey(source, [...SUCCESS_KEYS.ok, ...FAILURE_KEYS])),
  )
  return flags.find((flag) => !source[flag]) ?? flags[0]
}

export function readEnvelope(source: Fields, flag: Flag): Recognised {
  const isOk = source[flag]
  const key = firstKey(source, isOk ? SUCCESS_KEYS[flag] : FAILURE_KEYS)
  // A stub has something in every key, so its other keys prove nothing.
  if (key && answersEveryKey(source)) return resultAt(source, key, isOk, source.cause)
  // JSON drops an undefined payload. But if there are unknown keys, one of them may be the payload.
  if (!key && !hasOnlyKeys(source, ...KNOWN_KEYS)) return false
  if (!isOk) return readFailure(source, FAILURE_KEYS)
  if (saysFailure(source)) return false
  return key
    ? resultAt(source, key, true)
    : !hasOtherData(source, true, FAILURE_KEYS) && success(undefined)
}
