// Recognises the type of an object with an `ok` or `success` flag, as `core/reading/envelope.ts` does a value.
import type { Type } from 'typescript'
import { FAILURE_KEYS, KNOWN_KEYS, SUCCESS_KEYS, type Flag } from '../../core/keys.js'
import { isNothing, isUndefined, membersOf } from './basics.js'
import { byTwoLabels, type Payload, type Recogniser } from './reading.js'
import type { Shape } from './shape.js'

/** The payload under the first of `keys` that has one; none, if data beside it would be lost. */
function payloadOf(shape: Shape, keys: readonly string[]): Payload {
  const holdsData = (key: string): boolean => {
    const inner = shape.at(key)
    return !!inner && !membersOf(inner).every(isUndefined)
  }
  const isSafe =
    keys.some((key) => shape.has(key)) ||
    shape.keys.every((key) => KNOWN_KEYS.includes(key) || !holdsData(key))
  const key = keys.find(holdsData)
  return isSafe && (key ? shape.at(key) : shape.checker.getUndefinedType())
}

/** The flag of `return { success: true }` widens to `boolean`, though it is never false. */
export const isWidenedSuccess = (shape: Shape, flag: Flag): boolean =>
  shape.labelsAt(flag).includes(true) &&
  (!FAILURE_KEYS.some((key) => shape.at(key)) || shape.isAlwaysWrittenTrue(flag))

/** A failure with no key for its error may keep that in the value's key, which `byFlag` does not read. */
const failsInValue = (shape: Shape, flag: Flag): boolean =>
  shape.isLabelled(flag, false) &&
  !FAILURE_KEYS.some((key) => shape.at(key)) &&
  SUCCESS_KEYS.ok.some(
    (key) => shape.has(key) && !membersOf(shape.at(key) as Type).every(isNothing),
  )

export const byFlag: Recogniser = (shape) => {
  const flags = (Object.keys(SUCCESS_KEYS) as Flag[]).filter((key) =>
    shape.isLabelled(key, true, false),
  )
  const flag = flags.find((key) => shape.labelsAt(key).includes(false)) ?? flags[0]
  if (!flag || failsInValue(shape, flag)) return undefined
  const [value, error] = [SUCCESS_KEYS[flag], FAILURE_KEYS].map((keys) => payloadOf(shape, keys))
  const read = byTwoLabels(shape, flag, [true, value], [false, error])
  return read && isWidenedSuccess(shape, flag) ? { ...read, error: undefined } : read
}

export const byPlain: Recogniser = (shape) =>
  shape.isLabelled('ok', true, false) && shape.has(shape.isLabelled('ok', true) ? 'value' : 'error')
    ? byFlag(shape)
    : undefined
