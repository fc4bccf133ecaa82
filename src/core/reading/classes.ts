// Classes that are asked for their side. `types/classes.ts` is the same as types.
import { isFunction, isNothing, type Fields } from '../objects.js'
import { failure, resultOf, success, type Recognised } from '../plain.js'
import { isThenable } from '../thenable.js'
import { hasOnlyData, hasOtherData, isErrorKey } from './other-data.js'

/** A failure stands under `error`, or else under `value`, unless that may be a mere filler. */
const readFailure = (source: Fields): Recognised => {
  const key = 'error' in source ? 'error' : 'value'
  const error = source[key]
  // Beside a payload under `value`, only a key that is named for an error casts doubt.
  const mayBeFiller = isNothing(error)
    ? hasOtherData(source, (other) => key === 'value' || isErrorKey(other))
    : key === 'value' && hasOtherData(source, isErrorKey, error)
  return key in source && !mayBeFiller && failure(error)
}

/** Reads one side only, since a getter for the other side may throw. */
const readSide = (source: Fields, isOk: unknown): Recognised =>
  isOk ? 'value' in source && success(source.value) : readFailure(source)

export const byMethod = (source: Fields): Recognised => {
  if (isFunction(source.isOk)) {
    const isOk = source.isOk()
    // An async method's answer is truthy on both sides.
    if (isThenable(isOk)) return false
    // Rust style: oxide.ts, sapphire and ts-results-es.
    if (isFunction(source.unwrap) && isFunction(source.unwrapErr)) {
      return resultOf(isOk, isOk ? source.unwrap() : source.unwrapErr())
    }
    // neverthrow, better-result, boxed, typescript-result.
    return readSide(source, isOk)
  }
  if (!isFunction(source.isRight)) return false
  // purify-ts.
  if (isFunction(source.extract)) return resultOf(source.isRight(), source.extract())
  if (!isFunction(source.isLeft) || 'error' in source) return false
  // `Left` and `Right` classes, whose two answers must differ. Beside `right`, a tag decides.
  const isRight = source.isRight()
  const isTagged = '_tag' in source && 'right' in source
  return !isRight !== !source.isLeft() && !isTagged && readSide(source, isRight)
}

/** A stand-in for neverthrow that has no `isOk` fails with its `error`, or else must show no failure. */
export const byUnsafeUnwrap = (source: Fields): Recognised => {
  if (!source._unsafeUnwrap || source.isOk) return false
  if (!isNothing(source.error)) return readFailure(source)
  const isOk = isFunction(source.isErr)
    ? !source.isErr()
    : hasOnlyData(source, 'value', 'error', '_unsafeUnwrap')
  return isOk && readSide(source, true)
}
