// One recogniser per family of libraries. `types/libraries.ts` has the same families as types.
import { isFunction, isObject, type Fields } from '../objects.js'
import { failure, success, type Recognised } from '../plain.js'
import { readCause, type Cause } from './cause.js'
import { isAnyExit } from './effect-brands.js'
import { readEnvelope } from './envelope.js'
import { LABELS } from './keys.js'

type Recogniser = (source: Fields) => Recognised

/** Reads one side only, since true-myth's getter for the other side throws. */
const payload = (source: Fields, isOk: unknown, key: string, mayLack = false): Recognised =>
  (key in source || mayLack) && (isOk ? success : failure)(source[key])

/** Classes that are asked for their side. They go early: some have an `ok` that is no flag. */
const byMethod: Recogniser = (source) => {
  if (isFunction(source.isOk)) {
    // Rust style: oxide.ts, sapphire, ts-results-es, Result.js, and unthrown, whose defect throws.
    if (isFunction(source.unwrap) && isFunction(source.unwrapErr)) {
      return source.isOk() ? success(source.unwrap()) : failure(source.unwrapErr())
    }
    // neverthrow, better-result, boxed, typescript-result.
    return source.isOk() ? payload(source, true, 'value') : payload(source, false, 'error')
  }
  // purify-ts.
  return (
    isFunction(source.isRight) &&
    isFunction(source.extract) &&
    (source.isRight() ? success : failure)(source.extract())
  )
}

const byLabel: Recogniser = (source) => {
  for (const [tag, ok, value, err, error] of LABELS) {
    if (source[tag] === ok || source[tag] === err) {
      // JSON drops an undefined payload, and leaves the label alone. Effect's errors have no more.
      const isBare = Object.keys(source).join() === tag && !source.pipe
      return payload(source, source[tag] === ok, source[tag] === ok ? value : error, isBare)
    }
  }
  return false
}

/** Effect's tags go before a flag, since `success` is the payload of its Result. */
const byTag: Recogniser = (source) => {
  if (!isAnyExit(source)) return '_tag' in source && byLabel(source)
  return source._tag === 'Success' ? success(source.value) : readCause(source.cause as Cause)
}

/** ts-results has `val` for both payloads, and `err` as a second flag. option-t has `val` and `err`. */
const byVal: Recogniser = (source) =>
  typeof source.ok === 'boolean' &&
  'err' in source &&
  ('val' in source || '_stack' in source) &&
  (source.ok ? success : failure)(source.ok || '_stack' in source ? source.val : source.err)

const byValibot: Recogniser = (source) =>
  typeof source.success === 'boolean' &&
  'typed' in source &&
  payload(source, source.success, source.success ? 'output' : 'issues')

/** Reads a sync result of any known shape. Throws the defect or interruption in an Exit. */
export const recognise: Recogniser = (source) =>
  // A sync chain, from any copy of the bridge.
  isObject(source['~result'])
    ? readEnvelope(source['~result'])
    : byMethod(source) ||
      byTag(source) ||
      byVal(source) ||
      byValibot(source) ||
      readEnvelope(source) ||
      byLabel(source)
