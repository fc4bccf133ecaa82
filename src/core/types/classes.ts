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
// prettier-ignore
type Untold<S, Method extends string> =
  IsOpen<S, keyof S & 'value'> extends true ? Reading<unknown, unknown>
  : Unread<`its type does not tell the payloads apart: make ${Method}() a type guard, or read it with defineShape and the tag '${Method}()'`>

export type ReadLeftOrRight<S, Whole> =
  TellsNothing<S, 'isLeft' | 'isRight'> extends true
    ? Untold<S, 'isRight'>
    : BySides<S, Whole, 'isRight', 'isLeft'>

/** Is `S` the only such class in `Whole`? This asks for identity, since two classes may look alike. */
// prettier-ignore
type IsAlone<S, Whole> =
  (<X>(probe: X) => X extends S ? 1 : 2) extends <X>(probe: X) => X extends Extract<Whole, OkOrErr> ? 1 : 2 ? true : false

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? never : true) : never

/** May the `value` of `S` stand for two payloads, as `T | E` and `unknown` do? */
// prettier-ignore
type MayHoldEither<S> =
  IsOpen<S, keyof S & 'value'> extends true ? true
  : true extends IsUnion<Exclude<ValueOf<S>, boolean | null | undefined>> ? true
  : false

/** Does the failure that goes with `S` keep its payload under `error`? */
// prettier-ignore
type FailsElsewhere<S, Whole> =
  S extends { isOk(): false } ? false
  : GuardOf<S, 'isErr'> extends [infer Failed] ? 'error' extends keyof Failed ? true : false
  : [Extract<Whole, { isOk: unknown; error: unknown }>] extends [never] ? false
  : true

/** Is `S` a success by itself, with nothing in its type that speaks of a failure? */
// prettier-ignore
type IsLoneOk<S, Whole> =
  [IsAlone<S, Whole>, GuardOf<S, 'isErr'>] extends [true, []]
    ? GuardOf<S, 'isOk'> extends [infer Narrowed] ? HasOther<S, Narrowed, keyof S> extends true ? false : true
    : TellsNothing<S, 'isOk' | 'isErr'> extends true ? MayHoldEither<S> extends true ? false : true
    : false
  : false

// prettier-ignore
export type ReadOkOrErr<S, Whole> =
  FailsElsewhere<S, Whole> extends true ? Ok<ValueOf<S>>
  : IsLoneOk<S, Whole> extends true ? Ok<ValueOf<S>>
  : TellsNothing<S, 'isOk' | 'isErr'> extends true ? Untold<S, 'isOk'>
  : BySides<S, Whole, 'isOk', 'isErr'>
