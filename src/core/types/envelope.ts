// The rules of `reading/envelope.ts`, as types.
import type { FAILURE_KEYS, Flag, META_KEYS, SUCCESS_KEYS } from '../keys.js'
import type { IsDefined } from './inference.js'
import type { Err, Flat, HeldAt, Ok, Requires, Unreadable } from './reading.js'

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

/** `Found`, or a refusal if the payload key of `S` is optional and it has other data keys. */
type IfNothingIsLost<S, Keys, Found> =
  [RequiredOf<S, Keys>] extends [never]
    ? [KeysWithData<S, Exclude<keyof S, KnownKey>>] extends [never] ? Found
    : S extends { bodyUsed: unknown } ? Unreadable<'a Response is not a result: call fetch in attemptAsync and then check response.ok, or read it with defineShape'>
    : Unreadable<'it has ok or success, but its data is under an unknown key: name that key with defineShape'>
  : Found

type ReadPayload<S, F extends Flag, IsOk> = IsOk extends true
  ? IfNothingIsLost<S, SuccessKey, Ok<FirstDefined<S, SuccessKeys<F>>>>
  : IfNothingIsLost<S, FailureKey, Err<FirstDefined<S, FailureKeys>>>

type Disagreement = Unreadable<'ok and success may disagree: say which decides with defineShape'>

/** `ok` is `IsOk`, and `success` the opposite. */
type ReadDisagreeing<S, IsOk, Key = IsOk extends true ? 'value' : 'error'> =
  | (Key extends keyof S ? ReadPayload<S, 'ok', IsOk> : never)
  | (Requires<S, Key> extends true ? never
    : [RequiredOf<S, IsOk extends true ? 'error' | 'err' : 'data'>] extends [never] ? Disagreement
    : ReadPayload<S, 'success', IsOk extends true ? false : true>)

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

/** Each pair of values that the two flags may have. */
type ReadFlags<S, IsOk, Succeeded> =
  IsOk extends boolean
    ? Succeeded extends IsOk | undefined ? ReadPayload<S, 'ok', IsOk> : ReadDisagreeing<S, IsOk>
    : ReadPayload<S, 'success', Succeeded>

export type ReadEnvelope<S> =
  'ok' extends keyof S ? ReadFlags<S, FlagValue<S, 'ok'>, FlagValue<S, 'success'>>
  : ReadPayload<S, 'success', S['success' & keyof S]>

/** The commonest envelopes, `{ ok, value }` and `{ ok, error }`, with no other payload key. */
export type CommonSuccess = Only<{ ok: true; value: unknown }, Exclude<SuccessKey, 'value'>>
export type CommonFailure = Only<{ ok: false; error: unknown }, Exclude<FailureKey, 'error'>>

type Only<S, Absent extends string> = Flat<S & Partial<Record<Absent, never>>>

type OneOf<Keys> = Keys extends string ? Record<Keys, unknown> : never

/** An envelope with a payload, which is known to be a success or known to be a failure. */
export type AnyEnvelope = {
  [F in Flag]: (Record<F, true> & OneOf<SuccessKey>) | (Record<F, false> & OneOf<FailureKey>)
}[Flag]
