// One recogniser for each family of results.
import { EFFECT_RESULT, FAILURE_KEYS, LABELS, type LabelRow } from '../keys.js'
import { answersEveryKey, hasOnlyKeys, isFunction, isNothing, type Fields } from '../objects.js'
import { resultAt, resultOf, success, type Recognised } from '../plain.js'
import { ask, readClass } from './classes.js'
import { isAnyExit, readCause, type Cause } from './effect.js'
import { flagOf, readEnvelope } from './envelope.js'
import { firstKey, hasOtherData } from './payloads.js'

/** Gives `undefined` for a value of another family. Once a family has refused a value, no other is tried. */
type Recogniser = (source: Fields) => Recognised | undefined

function byRow(source: Fields, [tag, ok, value, err, error]: LabelRow): Recognised | undefined {
  const label = source[tag]
  const isOk = label === ok
  if (!isOk && label !== err) return undefined
  const key = isOk ? value : error
  // JSON drops an undefined payload and leaves only the tag. Effect's errors, with `pipe`, look alike.
  const hasPayload =
    key in source ||
    (Object.hasOwn(source, tag) &&
      !source.pipe &&
      hasOnlyKeys(source, tag) &&
      !hasOtherData(source, isOk, [tag]))
  return hasPayload ? resultAt(source, key, isOk) : undefined
}

function byFlag(source: Fields): Recognised | undefined {
  const flag = flagOf(source)
  // A failed class that has no key for its error keeps that in `value`.
  const isInValue =
    flag &&
    !source[flag] &&
    (source.isOk ?? source.isRight) &&
    'value' in source &&
    !firstKey(source, FAILURE_KEYS)
  return flag && !isInValue ? readEnvelope(source, flag) : undefined
}

/** `{ ok, value }` and `{ ok, error }` are the commonest. On a stub, only a flag can be trusted. */
const byPlain: Recogniser = (source) => {
  const isCommon = typeof source.ok === 'boolean' && (source.ok ? 'value' : 'error') in source
  return isCommon || answersEveryKey(source) ? (byFlag(source) ?? false) : undefined
}

/** neverthrow's and boxed's errors are kept as they are, unlike those of a hand-written class. */
const byNeverthrow: Recogniser = (source) => {
  const isOk = (source._unsafeUnwrap ?? source.__boxed_type__) ? ask(source, 'isOk') : undefined
  const key = isOk ? 'value' : 'error'
  return isOk !== undefined && key in source ? resultAt(source, key, isOk) : undefined
}

const byEffectResult: Recogniser = (source) => byRow(source, EFFECT_RESULT)

const byExit: Recogniser = (source) => {
  if (!isAnyExit(source)) return undefined
  return source._tag === 'Success' ? success(source.value) : readCause(source.cause as Cause)
}

/** oxide.ts, sapphire and ts-results-es. */
const byRustStyle: Recogniser = (source) => {
  if (!isFunction(source.unwrap) || !isFunction(source.unwrapErr)) return undefined
  const isOk = ask(source, 'isOk')
  return isOk === undefined ? isOk : resultOf(isOk, isOk ? source.unwrap() : source.unwrapErr())
}

/** ts-results has `val` for both payloads, and `err` as a second flag. option-t has `val` and `err`. */
const byVal: Recogniser = (source) => {
  if (typeof source.ok !== 'boolean' || !('err' in source)) return undefined
  // Since 3.3, a failure of ts-results has `_stack`, also where JSON has dropped its `val`.
  if ('_stack' in source) return resultOf(source.ok, source.val)
  // An error of option-t may be `true` as well, but its failure has no `val` and no methods.
  const isTsResults = source.err === true && (!isNothing(source.val) || 'unwrap' in source)
  const payload = source.ok || isTsResults ? source.val : source.err
  return 'val' in source ? resultOf(source.ok, payload) : undefined
}

const byValibot: Recogniser = (source) => {
  const key = source.success ? 'output' : 'issues'
  const isValibot =
    typeof source.success === 'boolean' && source.typed !== undefined && key in source
  return isValibot ? resultAt(source, key, source.success) : undefined
}

const byLabel: Recogniser = (source) =>
  LABELS.reduce<Recognised | undefined>((read, row) => read ?? byRow(source, row), undefined)

/** better-result and hand-written classes. */
const byIsOk: Recogniser = (source) => {
  const isOk = ask(source, 'isOk')
  return isOk === undefined ? isOk : readClass(source, isOk)
}

/** purify-ts, and hand-written `Left` and `Right` classes. */
const byIsRight: Recogniser = (source) => {
  const isRight = ask(source, 'isRight')
  if (isRight === undefined) return isRight
  if (isFunction(source.extract)) return resultOf(isRight, source.extract())
  return !('error' in source) && ask(source, 'isLeft') === !isRight && readClass(source, isRight)
}

/** A sync chain, from any copy of the bridge. JSON can carry its key, but not its methods. */
const byChain: Recogniser = (source) =>
  isFunction(source.to) ? byFlag(Object(source['~result']) as Fields) : undefined

/**
 * The order matters, because `ok` and `success` are flags in some libraries, and payloads or methods in
 * others. The types and the lint plugin follow it, which `test/eslint/families.test.ts` checks.
 */
export const FAMILIES: readonly Recogniser[] = [
  byPlain,
  byNeverthrow,
  byEffectResult,
  byExit,
  byRustStyle,
  byVal,
  byValibot,
  byFlag,
  byLabel,
  byIsOk,
  byIsRight,
  byChain,
]

/** Reads a sync result of any known shape. Throws the defect or interruption in an Exit. */
export function recognise(source: Fields): Recognised {
  for (const recogniser of FAMILIES) {
    const result = recogniser(source)
    if (result !== undefined) return result
  }
  return false
}
