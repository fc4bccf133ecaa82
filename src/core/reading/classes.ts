// Classes that are asked for their side. `types/classes.ts` is the same as types.
import { FAILURE_KEYS, LABELS } from '../keys.js'
import { isFunction, isNothing, type Fields } from '../objects.js'
import { resultOf, type Recognised } from '../plain.js'
import { abandon, isThenable } from '../thenable.js'
import { hasDataAt, hasErrorData, hasOnlyData } from './other-data.js'
import { resultAt } from './payload.js'

/** What a test such as `isOk()` has answered. An async one says nothing: a promise is always truthy. */
export function answerOf(returned: unknown): boolean | undefined {
  if (!isThenable(returned)) return !!returned
  abandon(returned)
  return undefined
}

const isEmpty = (value: unknown): boolean =>
  isNothing(value) || value === '' || (Array.isArray(value) && !value.length)

/** Whether a flag or a tag has the error under its own key, as `ok: false` beside `errors` does. */
const hasTaggedError = (source: Fields): boolean =>
  ((source.ok === false || source.success === false) &&
    FAILURE_KEYS.some((key) => hasDataAt(source, key, source.value))) ||
  LABELS.some(
    ([tag, , , label, key]) => tag === '_tag' && source._tag === label && hasDataAt(source, key),
  )

/** The error is under `error`, or else under `value`. An empty one must not hide the real error. */
function readFailure(source: Fields): Recognised {
  const key = 'error' in source ? 'error' : 'value'
  if (!(key in source) || (key === 'value' && hasTaggedError(source))) return false
  const error = source[key]
  const mayBeDefault = key === 'value' ? isEmpty(error) : isNothing(error)
  return !(mayBeDefault && hasErrorData(source, error)) && resultAt(source, key, false)
}

/** Reads one side only, since a getter for the other side may throw. */
const readSide = (source: Fields, isOk: boolean): Recognised =>
  isOk ? 'value' in source && resultAt(source, 'value', true) : readFailure(source)

export function byMethod(source: Fields): Recognised {
  if (isFunction(source.isOk)) {
    const isOk = answerOf(source.isOk())
    if (isOk === undefined) return false
    // Rust style: oxide.ts, sapphire and ts-results-es.
    if (isFunction(source.unwrap) && isFunction(source.unwrapErr)) {
      return resultOf(isOk, isOk ? source.unwrap() : source.unwrapErr())
    }
    // neverthrow, better-result, boxed, typescript-result.
    return readSide(source, isOk)
  }
  const isRight = isFunction(source.isRight) ? answerOf(source.isRight()) : undefined
  if (isRight === undefined) return false
  // purify-ts.
  if (isFunction(source.extract)) return resultOf(isRight, source.extract())
  // `Left` and `Right` classes, whose two answers must differ. Beside `right`, a tag decides.
  const isTagged = '_tag' in source && 'right' in source
  if (!isFunction(source.isLeft) || 'error' in source || isTagged) return false
  return answerOf(source.isLeft()) === !isRight && readSide(source, isRight)
}

/** A stand-in for neverthrow that has no `isOk` fails with its `error`, or else must show no failure. */
export const byUnsafeUnwrap = (source: Fields): Recognised => {
  if (!source._unsafeUnwrap || source.isOk) return false
  if (!isNothing(source.error)) return readFailure(source)
  const isOk = isFunction(source.isErr)
    ? answerOf(source.isErr()) === false
    : hasOnlyData(source, 'value', 'error', '_unsafeUnwrap')
  return isOk && readSide(source, true)
}
