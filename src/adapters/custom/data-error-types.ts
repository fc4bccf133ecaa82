// The rules of `data-error.ts`, as types.
import type { Flag, META_KEYS } from '../../core/keys.js'
import type { ResolvesTo } from '../../core/thenable.js'
import type { DataIn, ErrorIn, FirstDefined, Flagged, FlagValue } from '../../core/types/index.js'
import type { HeldAt, IsStrict, KeysOfAny, KeysWithData, NotAny } from '../../core/types/index.js'
import type { ReaderTypes, SuccessKeys, Target } from '../../core/types/index.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'
import type { CLIENT_KEYS, ERROR_KEYS } from './reply-fields.js'

type Reply =
  { data: unknown } | { error: unknown } | { data?: unknown; error?: unknown } | { errors: unknown }

type Nothing = null | undefined

/** Is a flag of `X` sure to be `Is`, or may it be? */
type IsFlagSurely<X, Is> = X extends { [F in Flag]: Record<F, Is> }[Flag] ? true : false
type MayFlagBe<X, Is> = Is extends FlagValue<X, 'ok'> | FlagValue<X, 'success'> ? true : false

type DataOf<X> =
  MayFlagBe<X, true> extends true ? FirstDefined<X, SuccessKeys<'success'>> : HeldAt<X, 'data'>

type MayBe<E, Values> = [Values & E] extends [never] ? false : true

/** Can a reply succeed with an `error` of type `E`? It can if that is `false`, or is empty beside a true flag or data. */
type DespiteError<X, E> =
  false extends E ? 'yes'
  : MayBe<E, '' | 0> | ([] extends E ? true : false) extends false ? 'no'
  : MayFlagBe<X, true> extends true ? 'in doubt'
  : [DataOf<X>] extends [Nothing] ? 'no'
  : 'yes'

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

type DataIf<X, Answer> = X extends unknown ? (Succeeds<X> extends Answer ? DataOf<X> : never) : never

type ReplyValue<X> =
  0 extends 1 & X ? unknown
  : 'yes' extends (X extends unknown ? Succeeds<X> : never) ? DataIf<X, 'yes'>
  : DataIf<X, 'in doubt'>

type NonNullableAt<X, Key> = Key extends keyof X ? (0 extends 1 & X[Key] ? unknown : NonNullable<X[Key]>) : never

/** `true` and `{}` say that it failed, and leave the error to the next key. */
type NextKeysError<X, E> =
  unknown extends E ? never
  : true extends E ? DataIn<ErrorIn<X>>
  : {} extends E ? DataIn<ErrorIn<X>>
  : never

type ReplyError<X> =
  0 extends 1 & X ? unknown
  : X extends unknown
    ? | Exclude<NonNullableAt<X, 'error'>, false>
      | NextKeysError<X, HeldAt<X, 'error'>>
      | NonNullableAt<X, 'errors'>
      | (MayFlagBe<X, false> extends true ? NotAny<ErrorIn<X>> : never)
      | (X extends { response: { ok: boolean } } ? Error : never)
    : never

/** Which keys hold failures that would not be read? Beside a flag, `err` is read. */
type UnreadErrorKeys<X, Key = keyof X> =
  Key extends string
    ? Lowercase<Key> extends Exclude<(typeof ERROR_KEYS)[number], X extends Flagged ? 'err' : never> ? KeysWithData<X, Key> : never
    : never

type HarmlessKey = 'error' | 'errors' | 'message' | 'code' | (typeof META_KEYS)[number]

type Squashed<Key> = Key extends `${infer Head}_${infer Tail}` ? `${Head}${Tail}` : Key & string

/** Which keys of `X` are neither metadata nor a client's own? */
type OtherKeys<X, Key = Exclude<keyof X, HarmlessKey>> =
  Key extends unknown ? (Lowercase<Squashed<Key>> extends (typeof CLIENT_KEYS)[number] ? never : Key) : never

/** Which keys may hold the data of a reply that has no `data`? */
type UnreadDataKeys<X, Key = OtherKeys<X>> =
  X extends Flagged | { error: {} } | { errors: {} } ? never
  : Key extends keyof X ? ([DataIn<X[Key]>] extends [never] ? never : Key)
  : never

type UnreadKeys<X, Keys = KeysOfAny<X>> =
  X extends unknown
    ? | ('error' extends Keys ? never : UnreadErrorKeys<X>)
      | ('data' extends Keys ? never : UnreadDataKeys<X>)
      // A type with no key for an error would be typed as unable to fail.
      | ([Keys & ('error' | 'errors' | Flag)] extends [never] ? Exclude<UnreadDataKeys<X>, 'data'> : never)
    : never

type ReplyProblem<X> =
  [UnreadKeys<X>] extends [never] ? never
  : 'its data or its error may be in another property: name its keys with defineShape'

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
