// The rules for an object with an `ok` or `success` flag, as types.
import type { FAILURE_KEYS, Flag, META_KEYS, SUCCESS_KEYS } from '../../keys.js'
import type { IsDefined } from '../base/inference.js'
import type { Err, Flat, HeldAt, Ok, Requires, Unreadable } from '../base/fields.js'

export type SuccessKeys<F extends Flag> = (typeof SUCCESS_KEYS)[F]
export type FailureKeys = typeof FAILURE_KEYS
export type SuccessKey = SuccessKeys<Flag>[number]
export type FailureKey = FailureKeys[number]
type KnownKey = Flag | SuccessKey | FailureKey | (typeof META_KEYS)[number]

/** An object with a boolean `ok` or `success`. @inferred */
export type Flagged = { [F in Flag]: Record<F, boolean> }[Flag]

/**
 * What is the first of `Keys` that is not `undefined`?
 *
 *     FirstDefined<{ value: 1; data: 2 }, ['value', 'data']>   → 1
 *     FirstDefined<{ value?: 1; data: 2 }, ['value', 'data']>  → 1 | 2
 */
export type FirstDefined<S, Keys> =
  Keys extends readonly [infer Key, ...infer Later]
    ? Key extends keyof S
      ? [Later[number] & keyof S] extends [never] ? HeldAt<S, Key>
      : [Requires<S, Key> extends true ? IsDefined<S, Key> : false] extends [true] ? S[Key]
      : Exclude<S[Key], void> | FirstDefined<S, Later>
    : FirstDefined<S, Later>
  : undefined

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a `void` payload is `undefined`
type Blank = null | undefined | void | boolean

/** Which placeholders may a `T` be? An object counts if it may be `{}`. */
type PlaceholdersIn<T> =
  unknown extends T ? T
  : T extends Blank ? T
  : T extends string ? ('' extends T ? T : never)
  : T extends object ? ([] extends T ? T : {} extends T ? T : never)
  : never

/** May `S[Key]` be a placeholder? A type parameter counts as data, in the way that `IfNoProblem` explains. */
type MayBePlaceholder<
  S,
  Key extends keyof S,
  Probe = { [K in Key]-?: Partial<[PlaceholdersIn<S[K]>] extends [never] ? object : string> },
> = Requires<S, Key> extends false ? true : Record<Key, {}> extends Probe ? false : true

/** `T` without the members that can only be placeholders. */
export type DataIn<T> = Exclude<T, Blank | '' | readonly never[]>

/**
 * What is the first of `Keys` that holds data? If none does, it is `Alone`.
 *
 *     FirstData<{ error: null; message: 'A' }, FailureKeys, null>        → 'A'
 *     FirstData<{ error: string; code: number }, FailureKeys, string>    → string | number
 */
type FirstData<S, Keys, Alone> =
  Keys extends readonly [infer Key, ...infer Later]
    ? Key extends keyof S
      ? MayBePlaceholder<S, Key> extends false ? S[Key] : DataIn<S[Key]> | FirstData<S, Later, Alone>
      : FirstData<S, Later, Alone>
    : Alone

/** The error of a failure. Most types have only the key `error`, which is then the answer. @inferred */
export type ErrorIn<S> =
  [FailureKey & keyof S] extends ['error'] ? HeldAt<S, 'error'>
  : FirstData<S, FailureKeys, FirstDefined<S, FailureKeys>>

/** Which of `Keys` does every value of `S` have? `{ a: 1; b?: 2 }` and `'a' | 'b'` → `'a'`. */
type RequiredOf<S, Keys> =
  Keys extends unknown ? (Requires<S, Keys> extends true ? Keys : never) : never

/**
 * Which of `Keys` may hold data? A union of literals gives each member the others' keys, as `undefined`.
 * @inferred
 */
export type KeysWithData<S, Keys> =
  Keys extends keyof S & (string | number)
    ? Requires<S, Keys> extends true ? Keys : [S[Keys]] extends [undefined] ? never : Keys
    : never

type UnknownKey = Unreadable<'it has ok or success, but its data is under an unknown key: name that key with defineShape'>

/** `Found`, or a refusal if the payload key of `S` is optional and it has other data keys. */
type IfNothingIsLost<S, Keys, Found> =
  [RequiredOf<S, Keys>] extends [never]
    ? [KeysWithData<S, Exclude<keyof S, KnownKey>>] extends [never] ? Found
    : S extends { bodyUsed: unknown } ? Unreadable<'a Response is not a result: call fetch in attemptAsync and then check response.ok, or read it with defineShape'>
    : UnknownKey
  : Found

type ReadSuccess<S, F extends Flag> = IfNothingIsLost<S, SuccessKey, Ok<FirstDefined<S, SuccessKeys<F>>>>

type ReadFailure<S> = IfNothingIsLost<S, FailureKey, Err<ErrorIn<S>>>

/** A type that always fails, and has data but no key for an error, keeps its error in that data. */
type ReadSureFailure<S> =
  [RequiredOf<S, SuccessKey>] extends [never] ? ReadFailure<S>
  : [KeysWithData<S, FailureKey>] extends [never] ? ([DataIn<S[SuccessKey & keyof S]>] extends [never] ? ReadFailure<S> : UnknownKey)
  : ReadFailure<S>

/**
 * What may the flag `F` be? `undefined` stands for anything that is no boolean.
 *
 *     FlagValue<{ ok: true }, 'ok'>         → true
 *     FlagValue<{ ok?: false | 1 }, 'ok'>   → false | undefined
 *
 * @inferred
 */
export type FlagValue<S, F extends Flag> =
  S extends Record<F, infer IsOk extends boolean> ? IsOk
  : string extends keyof S ? undefined
  : Extract<HeldAt<S, F>, boolean> | undefined

/** It has failed if either flag is false. */
type ReadFlags<S, F extends Flag, IsOk, Other = undefined> =
  false extends IsOk | Other
    ? [IsOk] extends [false] ? ReadSureFailure<S>
    // Without `strictNullChecks`, `undefined` extends `false`.
    : [Other, false] extends [false, Other] ? ReadSureFailure<S>
    : ReadSuccess<S, F> | ReadFailure<S>
  : ReadSuccess<S, F>

export type ReadEnvelope<S> =
  'ok' extends keyof S
    ? ReadFlags<S, DecidingFlag<FlagValue<S, 'ok'>>, FlagValue<S, 'ok'>, FlagValue<S, 'success'>>
    : ReadFlags<S, 'success', S['success' & keyof S]>

/** On a success, `ok` decides where the value is, unless it is missing. */
type DecidingFlag<IsOk> = IsOk extends true ? 'ok' : IsOk extends undefined ? 'success' : never

/** The commonest envelopes, `{ ok, value }` and `{ ok, error }`, with no other payload key or flag. */
export type CommonSuccess = Only<{ ok: true; value: unknown }, Exclude<SuccessKey, 'value'> | 'success'>
export type CommonFailure = Only<{ ok: false; error: unknown }, Exclude<FailureKey, 'error'>>

type Only<S, Absent extends string> = Flat<S & Partial<Record<Absent, never>>>

type OneOf<Keys> = Keys extends string ? Record<Keys, unknown> : never

/** An envelope with a payload, which is known to be a success or known to be a failure. */
export type AnyEnvelope = {
  [F in Flag]: (Record<F, true> & OneOf<SuccessKey>) | (Record<F, false> & OneOf<FailureKey>)
}[Flag]
