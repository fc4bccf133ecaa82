// One recogniser per family of libraries. `types/libraries.ts` has the same families as types.
import { isFunction, isObject, type Fields } from '../objects.js'
import { failure, success, type Recognised } from '../plain.js'
import { answersEveryKey } from '../proxies.js'
import { isThenable } from '../thenable.js'
import { readCause, type Cause } from './cause.js'
import { isAnyExit } from './effect-brands.js'
import { readEnvelope } from './envelope.js'
import { FAILURE_KEYS, LABELS } from '../keys.js'

type Recogniser = (source: Fields) => Recognised

const resultOf = (isOk: unknown, payload: unknown): Recognised =>
  isOk ? success(payload) : failure(payload)

/** Reads one side only, since true-myth's getter for the other side throws. */
const payload = (source: Fields, isOk: unknown, key: string): Recognised =>
  key in source && resultOf(isOk, source[key])

/** A class's failure stands under `error`, or else under `value`, unless a flag reads it elsewhere. */
function failureKeyOf(source: Fields): string {
  const isEnvelope =
    (source.ok === false || source.success === false) && FAILURE_KEYS.some((key) => key in source)
  return isEnvelope || 'error' in source ? 'error' : 'value'
}

/** Classes that are asked for their side. They go early: some have an `ok` that is no flag. */
const byMethod: Recogniser = (source) => {
  if (isFunction(source.isOk)) {
    const isOk = source.isOk()
    // An async method's answer is truthy on both sides.
    if (isThenable(isOk)) return false
    // Rust style: oxide.ts, sapphire and ts-results-es.
    if (isFunction(source.unwrap) && isFunction(source.unwrapErr)) {
      return isOk ? success(source.unwrap()) : failure(source.unwrapErr())
    }
    // neverthrow, better-result, boxed, typescript-result.
    return payload(source, isOk, isOk ? 'value' : failureKeyOf(source))
  }
  if (!isFunction(source.isRight)) return false
  // purify-ts.
  if (isFunction(source.extract)) return resultOf(source.isRight(), source.extract())
  if (!isFunction(source.isLeft) || failureKeyOf(source) !== 'value') return false
  // `Left` and `Right` classes, whose two answers must differ.
  const isRight = !!source.isRight()
  return isRight === !source.isLeft() && payload(source, isRight, 'value')
}

/** JSON drops an undefined payload, and leaves the label alone. Effect's errors have no more. */
const isBareLabel = (source: Fields, tag: string): boolean =>
  Object.keys(source).join() === tag && !source.pipe

const byLabel: Recogniser = (source) => {
  for (const [tag, ok, value, err, error] of LABELS) {
    const label = source[tag]
    if (label !== ok && label !== err) continue
    const key = label === ok ? value : error
    return (key in source || isBareLabel(source, tag)) && resultOf(label === ok, source[key])
  }
  return false
}

/** Effect's tags go before a flag, since `success` is the payload of its Result. */
const byTag: Recogniser = (source) => {
  if (!isAnyExit(source)) return '_tag' in source && byLabel(source)
  return source._tag === 'Success' ? success(source.value) : readCause(source.cause as Cause)
}

/** ts-results has `val` for both payloads, and `err` as a second flag. option-t has `val` and `err`. */
const byVal: Recogniser = (source) => {
  if (typeof source.ok !== 'boolean' || !('err' in source)) return false
  const isTsResultsFailure = '_stack' in source
  if (!isTsResultsFailure && !('val' in source)) return false
  return resultOf(source.ok, source.ok || isTsResultsFailure ? source.val : source.err)
}

const byValibot: Recogniser = (source) =>
  typeof source.success === 'boolean' &&
  source.typed !== undefined &&
  payload(source, source.success, source.success ? 'output' : 'issues')

/** Reads a sync result of any known shape. Throws the defect or interruption in an Exit. */
export const recognise: Recogniser = (source) => {
  // Its methods and brands may be made up, but a boolean flag is not.
  if (answersEveryKey(source)) return readEnvelope(source)
  // A sync chain, from any copy of the bridge.
  if (isObject(source['~result'])) return readEnvelope(source['~result'])
  return (
    byMethod(source) ||
    byTag(source) ||
    byVal(source) ||
    byValibot(source) ||
    readEnvelope(source) ||
    byLabel(source)
  )
}
