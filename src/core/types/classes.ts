// Classes that keep either payload under `value`. Each member is read with its union, `Whole`, in
// sight, since a class with only `value` may also be the `Ok` of an `Err` that has `error`.
import type { GuardOf, HasOther, IsUnknownAt, OnSide, TellsNothing } from './methods.js'
import type { Ok, Reading, Unread } from './reading.js'

type Question = () => boolean

export type LeftOrRight = { isLeft: Question; isRight: Question; value: unknown }
export type OkOrErr = { isOk: Question; value: unknown }

type ValueOf<S> = S extends { value: infer T } ? T : never

type BySides<S, Whole, IsOk, IsErr> = Reading<
  ValueOf<OnSide<S, Whole, IsOk, IsErr, 'value'>>,
  ValueOf<OnSide<S, Whole, IsErr, IsOk, 'value'>>
>

/** Where the payload is `unknown`, there is nothing to tell apart. */
type UntoldSides<S> =
  IsUnknownAt<S, keyof S & 'value'> extends true
    ? Reading<unknown, unknown>
    : Unread<"its type does not tell the payloads apart: make isRight() a type guard, or read it with defineShape and the tag 'isRight()'">

export type ReadLeftOrRight<S, Whole> =
  TellsNothing<S, 'isLeft' | 'isRight'> extends true
    ? UntoldSides<S>
    : BySides<S, Whole, 'isRight', 'isLeft'>

/** Are two types the same? Assignability would not do, since two classes may look alike. */
type IsSame<A, B> =
  (<X>(probe: X) => X extends A ? 1 : 2) extends <X>(probe: X) => X extends B ? 1 : 2 ? true : false

/** What does `isErr()` narrow to? Nothing, for a class that says that it is the failure itself. */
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
  GuardOf<S, 'isOk'> extends [infer Narrowed]
    ? HasOther<S, Narrowed, keyof S> extends true
      ? false
      : true
    : false

/**
 * Is `S` a success by itself, with nothing in its type that speaks of a failure? With
 * `isOk(): this is Ok<T>` and no `isErr`:
 *
 *     IsLoneOk<Ok<T>, Ok<T>>           → true
 *     IsLoneOk<Ok<T>, Ok<T> | Err<E>>  → false
 */
type IsLoneOk<S, Whole> = [IsSame<S, Extract<Whole, OkOrErr>>, GuardOf<S, 'isErr'>] extends [
  true,
  [],
]
  ? NarrowsToItself<S>
  : false

/** The members of `Whole` that may be the other class of a hand-written pair. */
type HandWritten<Whole> = Exclude<Extract<Whole, { isOk: Question }>, { asyncAndThen: unknown }>

/** With a plain `boolean` from `isOk()`, a class looks like the `Ok` of an `Err` that has `error`. */
// prettier-ignore
export type ReadOkOrErr<S, Whole> =
  TellsNothing<S, 'isOk' | 'isErr'> extends true ? Ok<ValueOf<S>>
  : FailsUnderError<S> extends true ? Ok<ValueOf<S>>
  : IsLoneOk<S, HandWritten<Whole>> extends true ? Ok<ValueOf<S>>
  : BySides<S, HandWritten<Whole>, 'isOk', 'isErr'>
