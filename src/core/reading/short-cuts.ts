// The commonest shapes, read with no object in between: `{ ok }`, neverthrow and `{ success }`. A short
// cut only skips work: it gives what `recognise` would give, or else leaves the source to it. So it
// takes no function for a payload, since that may be a method.
//
// These are small closures, so that the engine can inline them into a caller together with `ok` and
// `err`. Each branch destructures for itself: V8 would give two reads of `fields.value` one cache,
// which then sees too many shapes and takes twice as long. For the same reason the keys that rule a
// short cut out are read last, where few shapes arrive.
import { isFunction, isNothing, type Fields } from '../objects.js'
import { answerOf } from './classes.js'

type Ok<Out> = (value: unknown) => Out
type Err<Out> = (error: unknown, cause?: unknown) => Out
type Match<Out> = (source: unknown) => Out

/** Whether an object with a `success` flag has none of the keys that tell another shape first. */
const isOnlyEnvelope = ({ then, isOk, isRight, _tag, typed, '~result': held }: Fields): boolean =>
  (then ?? isOk ?? isRight ?? _tag ?? typed ?? held) === undefined

/**
 * What `isOk()` answers, for a class like neverthrow's that has no key of an earlier shape. Callers
 * keep other shapes away, which would slow these reads down.
 */
export const askIsOk = (fields: Fields): boolean | undefined => {
  const { ok, then, unwrapErr, '~result': held } = fields
  const isAsked = (ok ?? then ?? unwrapErr ?? held) === undefined && isFunction(fields.isOk)
  if (!isAsked) return undefined
  const answer = (fields as { isOk(): unknown }).isOk()
  return typeof answer === 'boolean' ? answer : answerOf(answer)
}

/** `askIsOk(fields) === true`, with reads of its own: on one class alone, they are a fifth faster. */
export function saysOkInList(fields: Fields): boolean {
  const answer =
    fields.ok === undefined &&
    fields.then === undefined &&
    fields.unwrapErr === undefined &&
    fields['~result'] === undefined &&
    typeof fields.isOk === 'function' &&
    (fields as { isOk(): unknown }).isOk()
  return answer === true || answerOf(answer) === true
}

const successMatcher =
  <Out>(ok: Ok<Out>, err: Err<Out>, otherwise: Match<Out>) =>
  (source: unknown, fields: Fields): Out => {
    const flag = fields.success
    if (flag === true) {
      const { data } = fields
      if (data !== undefined && typeof data !== 'function' && isOnlyEnvelope(fields))
        return ok(data)
    } else if (flag === false) {
      const { error = fields.err, cause } = fields
      if (error !== undefined && typeof error !== 'function' && isOnlyEnvelope(fields))
        return err(error, cause)
    }
    return otherwise(source)
  }

/** Gives a payload to `ok` or `err` if a short cut finds one, and all else to `otherwise`. */
export function matcher<Out>(ok: Ok<Out>, err: Err<Out>, otherwise: Match<Out>): Match<Out> {
  const matchSuccess = successMatcher(ok, err, otherwise)
  return (source) => {
    // A number stands in for `null` and `undefined`, since probing it is harmless.
    const fields = (source ?? 0) as Fields
    const flag = fields.ok
    if (flag === true) {
      const { value } = fields
      if (value !== undefined && typeof value !== 'function') {
        const { then } = fields
        if (then === undefined) return ok(value)
      }
    } else if (flag === false) {
      const { error } = fields
      if (error !== undefined && typeof error !== 'function') {
        const { then, cause } = fields
        if (then === undefined) return err(error, cause)
      }
    } else if (flag === undefined) {
      if (fields._unsafeUnwrap === undefined) return matchSuccess(source, fields)
      const isOk = askIsOk(fields)
      if (isOk === true) {
        const { value } = fields
        if (value !== undefined && typeof value !== 'function') return ok(value)
      } else if (isOk === false) {
        const { error } = fields
        if (!isNothing(error) && typeof error !== 'function') return err(error)
      }
    }
    return otherwise(source)
  }
}
