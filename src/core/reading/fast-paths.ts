// Fast paths for the commonest results: `{ ok }`, neverthrow's, `{ success }` and Effect's. Each one gives
// what `recognise` would give, or leaves the value to it. So none accepts a function as a payload, which
// might be a method.
//
// The time goes into property reads that have seen many shapes, which V8 cannot cache. That is why
// each branch has its own reads, and why the keys that rule a fast path out are read last. Helper
// functions would share those reads, and were slower.
import type { Fields } from '../objects.js'
import { failure, success, type Recognised } from '../plain.js'
import { answerOf } from './classes.js'
import { hasExitMarks, original, type Cause } from './effect.js'
import { isPlaceholder, saysFailure } from './payloads.js'

type Ok<Out> = (value: unknown) => Out
type Err<Out> = (error: unknown, cause?: unknown) => Out
type Match<Out> = (source: unknown) => Out

/** Calls neverthrow's `isOk()`, unless the object has a key of an earlier family. */
function callIsOk(fields: Fields): boolean | undefined {
  if ((fields.ok ?? fields.then) !== undefined || typeof fields.isOk !== 'function')
    return undefined
  const answer = (fields as { isOk(): unknown }).isOk()
  return typeof answer === 'boolean' ? answer : answerOf(answer)
}

/** Effect's Result and Exit, and an Either. */
const tagMatcher =
  <Out>(ok: Ok<Out>, err: Err<Out>, otherwise: Match<Out>) =>
  (source: unknown, fields: Fields, tag: unknown): Out => {
    if (tag === 'Success') {
      const { then, success } = fields
      if (then === undefined) {
        if (success !== undefined && typeof success !== 'function') return ok(success)
        if (hasExitMarks(fields)) return ok(fields.value)
      }
    } else if (tag === 'Failure') {
      const { then, failure } = fields
      if (then === undefined) {
        if (failure !== undefined && typeof failure !== 'function') return err(failure)
        if (hasExitMarks(fields)) {
          const cause = fields.cause as Cause
          const reason = cause.reasons?.length === 1 ? (cause.reasons[0] as Cause) : cause
          if (reason._tag === 'Fail') return err(original(reason.error))
        }
      }
    } else if (tag === 'Right') {
      const { then, unwrapErr, success, right } = fields
      if (
        (then ?? unwrapErr ?? success) === undefined &&
        right !== undefined &&
        typeof right !== 'function'
      )
        return ok(right)
    } else if (tag === 'Left') {
      const { then, unwrapErr, success, left } = fields
      if (
        (then ?? unwrapErr ?? success) === undefined &&
        left !== undefined &&
        typeof left !== 'function'
      )
        return err(left)
    }
    return otherwise(source)
  }

const successMatcher =
  <Out>(ok: Ok<Out>, err: Err<Out>, otherwise: Match<Out>) =>
  (source: unknown, fields: Fields): Out => {
    const flag = fields.success
    if (flag === true) {
      const { then, unwrapErr, typed, data } = fields
      if (
        (then ?? unwrapErr ?? typed) === undefined &&
        data !== undefined &&
        typeof data !== 'function' &&
        !saysFailure(fields)
      )
        return ok(data)
    } else if (flag === false) {
      const { then, unwrapErr, typed, error = fields.err, cause } = fields
      if (
        (then ?? unwrapErr ?? typed) === undefined &&
        (typeof error === 'string' ? error : typeof error !== 'function' && !isPlaceholder(error))
      )
        return err(error, cause)
    }
    return otherwise(source)
  }

/** Passes a common result's payload straight to `ok` or `err`, and any other value to `otherwise`. */
export function matcher<Out>(ok: Ok<Out>, err: Err<Out>, otherwise: Match<Out>): Match<Out> {
  const matchTag = tagMatcher(ok, err, otherwise)
  const matchSuccess = successMatcher(ok, err, otherwise)
  return (source) => {
    // A number stands in for `null` and `undefined`, since reading its properties is harmless.
    const fields = (source ?? 0) as Fields
    const flag = fields.ok
    if (flag === true) {
      const { value } = fields
      if (value !== undefined && typeof value !== 'function') {
        // `in` does not run a getter, which may throw.
        const hasOtherKey =
          'success' in fields || 'error' in fields || 'err' in fields || 'errors' in fields
        if (!hasOtherKey && fields.then === undefined) return ok(value)
      }
    } else if (flag === false) {
      const { error } = fields
      if (
        typeof error === 'string' ? error : typeof error !== 'function' && !isPlaceholder(error)
      ) {
        const { then, cause } = fields
        if (then === undefined) return err(error, cause)
      }
    } else if (flag === undefined) {
      if (fields._unsafeUnwrap === undefined) {
        const tag = fields._tag
        return tag === undefined ? matchSuccess(source, fields) : matchTag(source, fields, tag)
      }
      const isOk = callIsOk(fields)
      if (isOk === true) {
        const { value } = fields
        if (value !== undefined && typeof value !== 'function') return ok(value)
      } else if (isOk === false) {
        const { error } = fields
        if (error !== undefined && typeof error !== 'function') return err(error)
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
  if ((fields.ok ?? fields.then) !== undefined || typeof fields.isOk !== 'function')
    return undefined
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
    errPrototype.isPrototypeOf(fields) && callIsOk(fields) === false ? fields.error : undefined
  return error !== undefined && typeof error !== 'function' && failure(error)
}
