// Classes that keep either payload under `value`. Each member is read with its union, `Whole`, in
// sight, since a class with only `value` may also be the `Ok` of an `Err` that has `error`.
import type { GuardOf, HasOther, IsOpen, OnSide, TellsNothing } from './methods.js'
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
type Untold<S> =
  IsOpen<S, keyof S & 'value'> extends true
    ? Reading<unknown, unknown>
    : Unread<"its type does not tell the payloads apart: make isRight() a type guard, or read it with defineShape and the tag 'isRight()'">

export type ReadLeftOrRight<S, Whole> =
  TellsNothing<S, 'isLeft' | 'isRight'> extends true
    ? Untold<S>
    : BySides<S, Whole, 'isRight', 'isLeft'>

/** Is `S` the only such class in `Whole`? This asks for identity, since two classes may look alike. */
// prettier-ignore
type IsAlone<S, Whole> =
  (<X>(probe: X) => X extends S ? 1 : 2) extends <X>(probe: X) => X extends Extract<Whole, OkOrErr> ? 1 : 2 ? true : false

/** Does the failure that goes with `S` keep its payload under `error`? */
// prettier-ignore
type FailsElsewhere<S> =
  S extends { isOk(): false } ? false
  : GuardOf<S, 'isErr'> extends [infer Failed] ? 'error' extends keyof Failed ? true : false
  : false

/** Is `S` a success by itself, whose only guard narrows to all of it? */
// prettier-ignore
type IsLoneOk<S, Whole> =
  [IsAlone<S, Whole>, GuardOf<S, 'isErr'>, GuardOf<S, 'isOk'>] extends [true, [], [infer Narrowed]]
    ? HasOther<S, Narrowed, keyof S> extends true ? false : true
    : false

/** The members of `Whole` that may be the other class of a hand-written pair. */
type HandWritten<Whole> = Exclude<Extract<Whole, { isOk: Question }>, { asyncAndThen: unknown }>

/** With a plain `boolean` from `isOk()`, a class looks like the `Ok` of an `Err` that has `error`. */
// prettier-ignore
export type ReadOkOrErr<S, Whole> =
  TellsNothing<S, 'isOk' | 'isErr'> extends true ? Ok<ValueOf<S>>
  : FailsElsewhere<S> extends true ? Ok<ValueOf<S>>
  : IsLoneOk<S, HandWritten<Whole>> extends true ? Ok<ValueOf<S>>
  : BySides<S, HandWritten<Whole>, 'isOk', 'isErr'>
