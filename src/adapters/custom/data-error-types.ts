// `data-error.ts`, as types.
import type { Flag } from '../../core/keys.js'
import type { ReaderTypes } from '../../core/types/reader.js'
import type { ResolvesTo } from '../../core/thenable.js'
import type { FailureKeys, FirstDefined, Flagged, FlagValue } from '../../core/types/envelope.js'
import type { KeysWithData, SuccessKeys } from '../../core/types/envelope.js'
import type { HeldAt, IsStrict, KeysOfAny } from '../../core/types/reading.js'
import type { Target } from '../../core/types/target.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'

type Reply =
  { data: unknown } | { error: unknown } | { data?: unknown; error?: unknown } | { errors: unknown }

type Nothing = null | undefined

/** Is a flag of `X` sure to be `Is`, or may it be? */
type Sure<X, Is> = X extends { [F in Flag]: Record<F, Is> }[Flag] ? true : false
type May<X, Is> = Is extends FlagValue<X, 'ok'> | FlagValue<X, 'success'> ? true : false

// prettier-ignore
type DataOf<X> =
  May<X, true> extends true ? FirstDefined<X, SuccessKeys<'success'>> : HeldAt<X, 'data'>

/** Can this member succeed? One with no data, and an error of an unknown type, is in doubt. */
// prettier-ignore
type Succeeds<X> =
  Sure<X, false> extends true ? 'no'
  : IsStrict extends false ? 'yes'
  : X extends { error: infer E }
    ? 0 extends 1 & E ? [DataOf<X>] extends [Nothing] ? 'in doubt' : 'yes'
    : X extends { error: {} } ? May<X, true> extends true ? [Falsy & E] extends [never] ? 'no' : 'in doubt' : 'no'
    : X extends { data?: never } ? X extends { response: unknown } ? 'no' : unknown extends E ? 'in doubt' : 'yes'
    : 'yes'
  : X extends { data?: Nothing; errors: {} } ? 'in doubt'
  : 'yes'

type Falsy = '' | 0 | false

type DataIf<X, Answer> = X extends unknown
  ? Succeeds<X> extends Answer
    ? DataOf<X>
    : never
  : never

// prettier-ignore
type ReplyValue<X> =
  0 extends 1 & X ? X
  : 'yes' extends (X extends unknown ? Succeeds<X> : never) ? DataIf<X, 'yes'>
  : DataIf<X, 'in doubt'>

type Held<X, Key> = Key extends keyof X
  ? 0 extends 1 & X[Key]
    ? unknown
    : NonNullable<X[Key]>
  : never

/** What is the first of `Keys` that is neither `null` nor `undefined`, or else `error`? */
// prettier-ignore
type FirstHeld<X, Keys> =
  Keys extends readonly [infer Key extends string, ...infer Later]
    ? Key extends keyof X
      ? Held<X, Key> | (X extends Record<Key, {}> ? never : FirstHeld<X, Later>)
      : FirstHeld<X, Later>
    : HeldAt<X, 'error'> & Nothing

// prettier-ignore
type ReplyError<X> =
  X extends unknown
    ? | Held<X, 'error'>
      | (X extends { error: {} | null } ? never : Sure<X, true> extends true ? never : Held<X, 'errors'>)
      | (May<X, false> extends true ? FirstHeld<X, FailureKeys> : never)
      | (X extends { response: { ok: boolean } } ? Error : never)
    : never

/** Which keys hold failures that would not be read? Beside a flag, `err` is read. */
type UnreadErrorKeys<X> = X extends unknown
  ? KeysWithData<
      X,
      Extract<keyof X, `${string}Error` | `${string}Errors` | (X extends Flagged ? never : 'err')>
    >
  : never

// prettier-ignore
type ReplyProblem<X> =
  'error' extends KeysOfAny<X> ? never
  : [UnreadErrorKeys<X>] extends [never] ? never
  : 'its failures do not stand under error: name their keys with defineShape'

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

/** What `toDataError` writes. @inferred */
export interface DataErrorTarget extends Target {
  readonly sync: DataOrError<this['value'], this['error']>
}
