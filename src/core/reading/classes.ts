// Reads classes that have a method such as `isOk()`. `types/classes.ts` has the same rules as types.
import { FAILURE_KEYS, LABELS } from '../keys.js'
import { isFunction, isNothing, type Fields } from '../objects.js'
import { resultAt, resultOf, type Recognised } from '../plain.js'
import { ignoreRejection, isThenable } from '../thenable.js'
import { hasDataAt, hasErrorData } from './other-data.js'

/** The answer of a method such as `isOk()`. A promise is always truthy, so it gives no answer. */
export function answerOf(returned: unknown): boolean | undefined {
  if (!isThenable(returned)) return !!returned
  ignoreRejection(returned)
  return undefined
}

const isEmpty = (value: unknown): boolean =>
  isNothing(value) || value === '' || (Array.isArray(value) && !value.length)

/** Whether a flag or a tag points to an error in another key, as in `{ ok: false, errors }`. */
const hasTaggedError = (source: Fields): boolean =>
  ((source.ok === false || source.success === false) &&
    FAILURE_KEYS.some((key) => hasDataAt(source, key, source.value))) ||
  LABELS.some(
    ([tag, , , label, key]) => tag === '_tag' && source._tag === label && hasDataAt(source, key),
  )

/** The error is in `error`, or else in `value`. If that is empty and another key has one, we refuse. */
function readFailure(source: Fields): Recognised {
  const key = 'error' in source ? 'error' : 'value'
  if (!(key in source) || (key === 'value' && hasTaggedError(source))) return false
  const error = source[key]
  const mayBeDefault = key === 'value' ? isEmpty(error) : isNothing(error)
  return !(mayBeDefault && hasErrorData(source, error)) && resultAt(source, key, false)
}

/** Reads either the value or the error, since the getter of the other one may throw. */
const readPayload = (source: Fields, isOk: boolean): Recognised =>
  isOk ? 'value' in source && resultAt(source, 'value', true) : readFailure(source)

export function byMethod(source: Fields): Recognised {
  if (isFunction(source.isOk)) {
    const isOk = answerOf(source.isOk())
    if (isOk === undefined) return false
    // Rust style: oxide.ts, sapphire and ts-results-es.
    if (isFunction(source.unwrap) && isFunction(source.unwrapErr))
      return resultOf(isOk, isOk ? source.unwrap() : source.unwrapErr())
    // neverthrow, better-result, boxed, typescript-result.
    return readPayload(source, isOk)
  }
  const isRight = isFunction(source.isRight) ? answerOf(source.isRight()) : undefined
  if (isRight === undefined) return false
  // purify-ts.
  if (isFunction(source.extract)) return resultOf(isRight, source.extract())
  // Hand-written `Left` and `Right` classes. One with `_tag` and `right` is read by its tag instead.
  const isTagged = '_tag' in source && 'right' in source
  if (!isFunction(source.isLeft) || 'error' in source || isTagged) return false
  return answerOf(source.isLeft()) === !isRight && readPayload(source, isRight)
}
