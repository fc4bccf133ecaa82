// The rules of `data-error.ts`, as types.
import type { Flag } from '../../core/keys.js'
import type { ResolvesTo } from '../../core/thenable.js'
import type { FailureKeys, FirstDefined, Flagged, FlagValue } from '../../core/types/index.js'
import type { HeldAt, IsStrict, KeysOfAny, KeysWithData } from '../../core/types/index.js'
import type { ReaderTypes, SuccessKeys, Target } from '../../core/types/index.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'

type Reply =
  { data: unknown } | { error: unknown } | { data?: unknown; error?: unknown } | { errors: unknown }

type Nothing = null | undefined

/** Is a flag of `X` sure to be `Is`, or may it be? */
type IsFlagSurely<X, Is> = X extends { [F in Flag]: Record<F, Is> }[Flag] ? true : false
type MayFlagBe<X, Is> = Is extends FlagValue<X, 'ok'> | FlagValue<X, 'success'> ? true : false

type DataOf<X> =
  MayFlagBe<X, true> extends true ? FirstDefined<X, SuccessKeys<'success'>> : HeldAt<X, 'data'>

/** A true flag wins over a falsy error, and nothing else does. */
type DespiteError<X, E> =
  MayFlagBe<X, true> extends true ? ([Falsy & E] extends [never] ? 'no' : 'in doubt') : 'no'

/** openapi-fetch's failure has a `response`, and an `error` that may be `undefined`. */
type WithoutData<X, E> =
  X extends { response: unknown } ? 'no'
  : unknown extends E ? 'in doubt'
  : 'yes'

type BesideError<X, E> =
  0 extends 1 & E ? ([DataOf<X>] extends [Nothing] ? 'in doubt' : 'yes')
  : X extends { error: {} } ? DespiteError<X, E>
  : X extends { data?: never } ? WithoutData<X, E>
  : 'yes'

/**
 * Can this member of a reply succeed? One that is in doubt counts only if no other can.
 *
 *     Succeeds<{ data: User; error: null }>  → 'yes'
 *     Succeeds<{ data: null; error: Oops }>  → 'no'
 *     Succeeds<{ data: null; error: any }>   → 'in doubt'
 */
type Succeeds<X> =
  IsFlagSurely<X, false> extends true ? 'no'
  : IsStrict extends false ? 'yes'
  : X extends { error: infer E } ? BesideError<X, E>
  : X extends { data?: Nothing; errors: {} } ? 'in doubt'
  : 'yes'

type Falsy = '' | 0 | false

type DataIf<X, Answer> = X extends unknown ? (Succeeds<X> extends Answer ? DataOf<X> : never) : never

type ReplyValue<X> =
  0 extends 1 & X ? X
  : 'yes' extends (X extends unknown ? Succeeds<X> : never) ? DataIf<X, 'yes'>
  : DataIf<X, 'in doubt'>

type NonNullableAt<X, Key> = Key extends keyof X ? (0 extends 1 & X[Key] ? unknown : NonNullable<X[Key]>) : never

/** What is the first of `Keys` that is neither `null` nor `undefined`, or else `error`? */
type FirstNonNullable<X, Keys> =
  Keys extends readonly [infer Key extends string, ...infer Later]
    ? Key extends keyof X
      ? NonNullableAt<X, Key> | (X extends Record<Key, {}> ? never : FirstNonNullable<X, Later>)
      : FirstNonNullable<X, Later>
    : HeldAt<X, 'error'> & Nothing

type ReplyError<X> =
  X extends unknown
    ? | NonNullableAt<X, 'error'>
      | (X extends { error: {} | null } ? never : IsFlagSurely<X, true> extends true ? never : NonNullableAt<X, 'errors'>)
      | (MayFlagBe<X, false> extends true ? FirstNonNullable<X, FailureKeys> : never)
      | (X extends { response: { ok: boolean } } ? Error : never)
    : never

/** Which keys hold failures that would not be read? Beside a flag, `err` is read. */
type UnreadErrorKeys<X> = X extends unknown ? KeysWithData<X, Extract<keyof X, OtherErrorKey<X>>> : never

type OtherErrorKey<X> = `${string}Error` | `${string}Errors` | (X extends Flagged ? never : 'err')

type ReplyProblem<X> =
  'error' extends KeysOfAny<X> ? never
  : [UnreadErrorKeys<X>] extends [never] ? never
  : 'its error is not in the error property: name its keys with defineShape'

/** The types of `fromDataError`. @inferred */
export interface DataErrorReading extends ReaderTypes {
  readonly accepts: Reply | ResolvesTo<Reply>
  readonly problem: ReplyProblem<Awaited<this['input']>>
  readonly output: PlainFrom<
    this['input'],
    ReplyValue<Awaited<this['input']>>,
    ReplyError<Awaited<this['input']>>
  >
}

type DataOrError<T, E> = { data: T; error: null } | { data: null; error: E }

/** The type that `toDataError` returns. @inferred */
export interface DataErrorTarget extends Target {
  readonly sync: DataOrError<this['value'], this['error']>
}
