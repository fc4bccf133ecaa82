// Classes that keep both the value and the error in a `value` property. Such a class looks the same
// as an `Ok` whose `Err` has an `error` property. So each type also gets the whole union, `Whole`.
import type { GuardOf, HasOther, IsUnknownAt, OnSide, ReturnPlainBoolean } from './methods.js'
import type { KeysOfAny, Ok, Reading, Unreadable } from '../base/fields.js'

type BooleanMethod = () => boolean

export type LeftOrRight = { isLeft: BooleanMethod; isRight: BooleanMethod; value: unknown }
export type OkOrErr = { isOk: BooleanMethod; value: unknown }

type ValueOf<S> = S extends { value: infer T } ? T : never

type ByTypeGuards<S, Whole, IsOk, IsErr> = Reading<
  ValueOf<OnSide<S, Whole, IsOk, IsErr, 'value'>>,
  ValueOf<OnSide<S, Whole, IsErr, IsOk, 'value'>>
>

/** Where the payload is `unknown`, there is nothing to tell apart. */
type AmbiguousPayload<S, Method extends string> =
  IsUnknownAt<S, keyof S & 'value'> extends true ? Reading<unknown, unknown>
  : Unreadable<`its type does not tell the value from the error: make ${Method}() a type guard, or read it with defineShape and the tag '${Method}()'`>

export type ReadLeftOrRight<S, Whole> =
  ReturnPlainBoolean<S, 'isLeft' | 'isRight'> extends true ? AmbiguousPayload<S, 'isRight'>
  : ByTypeGuards<S, Whole, 'isRight', 'isLeft'>

/** Are two types the same? Assignability would not do, since two classes may look alike. */
type IsSame<A, B> =
  (<X>(probe: X) => X extends A ? 1 : 2) extends <X>(probe: X) => X extends B ? 1 : 2 ? true : false

/** What does `isErr()` narrow to? `[]` for a class whose `isOk()` always returns `false`. */
type FailureOf<S> = S extends { isOk(): false } ? [] : GuardOf<S, 'isErr'>

/**
 * Does the failure that goes with `S` keep its payload under `error`?
 *
 *     FailsUnderError<{ isErr(): this is { error: E } }>  → true
 *     FailsUnderError<{ isErr(): this is { value: E } }>  → false
 */
type FailsUnderError<S> =
  FailureOf<S> extends [infer Failed] ? ('error' extends keyof Failed ? true : false) : false

/** Does `isOk()` narrow `S` to all of itself, so that no failure is left over? */
type NarrowsToItself<S> =
  GuardOf<S, 'isOk'> extends [infer Narrowed] ? (HasOther<S, Narrowed, keyof S> extends true ? false : true)
  : false

/**
 * Is `S` a success on its own, with no failure anywhere in its type? With
 * `isOk(): this is Ok<T>` and no `isErr`:
 *
 *     IsLoneOk<Ok<T>, Ok<T>>           → true
 *     IsLoneOk<Ok<T>, Ok<T> | Err<E>>  → false
 */
type IsLoneOk<S, Whole> =
  [IsSame<S, Extract<Whole, OkOrErr>>, GuardOf<S, 'isErr'>] extends [true, []] ? NarrowsToItself<S>
  : false

/** The members of `Whole` that may be the other class of a hand-written pair. */
type HandWritten<Whole> = Exclude<Extract<Whole, { isOk: BooleanMethod }>, { asyncAndThen: unknown }>

/** If `isOk()` returns a plain `boolean`, only an `Err` with an `error` property shows that `S` is an `Ok`. */
export type ReadOkOrErr<S, Whole> =
  ReturnPlainBoolean<S, 'isOk' | 'isErr'> extends true
    ? 'error' extends KeysOfAny<HandWritten<Whole>> ? Ok<ValueOf<S>> : AmbiguousPayload<S, 'isOk'>
  : FailsUnderError<S> extends true ? Ok<ValueOf<S>>
  : IsLoneOk<S, HandWritten<Whole>> extends true ? Ok<ValueOf<S>>
  : ByTypeGuards<S, HandWritten<Whole>, 'isOk', 'isErr'>
