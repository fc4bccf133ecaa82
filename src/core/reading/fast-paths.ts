// Fast paths for the commonest results: `{ ok }`, neverthrow's and `{ success }`. Each one gives what
// `recognise` would give, or leaves the value to it. So none accepts a function as a payload, which
// might be a method.
//
// The time goes into property reads that have seen many shapes, which V8 cannot cache. That is why
// each branch has its own reads, and why the keys that rule a fast path out are read last. Helper
// functions would share those reads, and were slower.
import { isNothing, type Fields } from '../objects.js'
import { failure, success, type Recognised } from '../plain.js'
import { answerOf } from './classes.js'

type Ok<Out> = (value: unknown) => Out
type Err<Out> = (error: unknown, cause?: unknown) => Out
type Match<Out> = (source: unknown) => Out

/** Whether an object with a `success` flag has no key that `recognise` would look at first. */
const isOnlyEnvelope = ({ then, isOk, isRight, _tag, typed, '~result': inner }: Fields): boolean =>
  (then ?? isOk ?? isRight ?? _tag ?? typed ?? inner) === undefined

/** Calls `isOk()`, unless the object has a key that `recognise` would look at first. */
function callIsOk(fields: Fields): boolean | undefined {
  const { ok, then, unwrapErr, '~result': inner } = fields
  const hasOtherKey = (ok ?? then ?? unwrapErr ?? inner) !== undefined
  if (hasOtherKey || typeof fields.isOk !== 'function') return undefined
  const answer = (fields as { isOk(): unknown }).isOk()
  return typeof answer === 'boolean' ? answer : answerOf(answer)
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

/** Passes a common result's payload straight to `ok` or `err`, and any other value to `otherwise`. */
export function matcher<Out>(ok: Ok<Out>, err: Err<Out>, otherwise: Match<Out>): Match<Out> {
  const matchSuccess = successMatcher(ok, err, otherwise)
  return (source) => {
    // A number stands in for `null` and `undefined`, since reading its properties is harmless.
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
      const isOk = callIsOk(fields)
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

// The prototypes of the last `Ok` and `Err` seen by a sync step or a list. They are only a cache.
let okPrototype: object = {}
let errPrototype: object = {}

/** Lets the functions below read further results of this class, if it is like neverthrow's. */
export function rememberClass(source: unknown, isOk: boolean): void {
  const prototype: unknown = Object.getPrototypeOf(source)
  if (!(prototype instanceof Object && '_unsafeUnwrap' in prototype)) return
  if (isOk) okPrototype = prototype
  else errPrototype = prototype
}

/* eslint-disable no-prototype-builtins -- `isPrototypeOf.call` is 50% slower */

/**
 * The value of an `Ok` of the remembered class, or `undefined` if this fast path does not apply.
 * It repeats the checks of `callIsOk`, so that its property reads see only one class.
 */
export function valueOfOk(source: unknown): unknown {
  if (!okPrototype.isPrototypeOf(source as object)) return undefined
  const fields = source as Fields & { isOk(): unknown }
  const otherKey = fields.ok ?? fields.then ?? fields.unwrapErr ?? fields['~result']
  if (otherKey !== undefined || typeof fields.isOk !== 'function') return undefined
  const answer = fields.isOk()
  const value = answer === true || answerOf(answer) ? fields.value : undefined
  return typeof value === 'function' ? undefined : value
}

/** Reads an `Ok` or an `Err` of a remembered class. Returns `false` for anything else. */
export function readRemembered(source: unknown): Recognised {
  const value = valueOfOk(source)
  return value === undefined ? readRememberedErr(source as Fields) : success(value)
}

function readRememberedErr(fields: Fields): Recognised {
  const error =
    errPrototype.isPrototypeOf(fields) && callIsOk(fields) === false ? fields.error : null
  return !isNothing(error) && typeof error !== 'function' && failure(error)
}
