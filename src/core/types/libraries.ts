// The rules of `reading/libraries.ts`, as types. Payloads are read from properties, never through a
// library's own type, so that two versions of a library both work and nothing is imported.
import type { LabelRow, LABELS } from '../keys.js'
import type { LeftOrRight, OkOrErr, ReadLeftOrRight, ReadOkOrErr } from './classes.js'
import type { AnyEnvelope, FailureKey, Flagged, FlagValue, ReadEnvelope } from './envelope.js'
import type { NoResult } from './no-result.js'
import type { Err, Flat, HeldAt, NotAny, Ok, Reading } from './reading.js'

type RustStyle<T, E> = { isOk: unknown; unwrap(): T; unwrapErr(): E }
/** The last overload of its `unwrapErr` is generic, and so says nothing of the error. */
type Carbonteq<E> = { flatZip: unknown; mapErr(fn: (error: E) => never): unknown }
type Purify<T, E> = { isRight: unknown; unsafeCoerce(): T; leftOrDefault(fallback: never): E }
type WithMethod = { isOk: unknown; value: unknown } | { isOk: unknown; error: unknown }
type ExitSuccess<T> = { _tag: 'Success'; value: T; pipe: unknown }
type ExitFailure<Cause> = { _tag: 'Failure'; cause: Cause; pipe: unknown }
type ValSuccess<T> = { ok: true; val: T; err: unknown }
type TsResultsFailure<E> = { ok: false; val: E; err: true; unwrap: unknown }
type OptionTFailure<E> = { ok: false; val: null; err: E }
type ValibotSuccess<T> = { success: true; typed: boolean; output: T }
type ValibotFailure<E> = { success: false; typed: boolean; issues: E }

type Row = (typeof LABELS)[number]

type Labelled<Tag extends string, Label, Key extends string> =
  Flat<Record<Tag, Label> & Record<Key, unknown>>

type AnyLabelled<Each = Row> =
  Each extends LabelRow ? Labelled<Each[0], Each[1], Each[2]> | Labelled<Each[0], Each[3], Each[4]> : never

type ByLabel<S, Each = Row> =
  Each extends LabelRow
    ? S extends Labelled<Each[0], Each[1], Each[2]> ? Ok<HeldAt<S, Each[2]>>
    : S extends Labelled<Each[0], Each[3], Each[4]>
      // The standard library types `reason` as `any`, which must not leak.
      ? Err<Each[4] extends 'reason' ? NotAny<HeldAt<S, Each[4]>> : HeldAt<S, Each[4]>>
    : never
  : never

type Field<S, Key> = Key extends keyof S ? S[Key] : never

type ByBothKeys<S> = S extends { value: infer T; error: infer E } ? Reading<T, E> : NoResult<S>

/** A class is either the success or the failure. If `isOk` is a property, it must have both payloads. */
type ByMethod<S, Whole> =
  S extends { isOk: boolean } ? ByBothKeys<S>
  : S extends { isOk(): PromiseLike<unknown> } ? NoResult<S>
  : 'error' extends keyof S ? Reading<Field<S, 'value'>, Field<S, 'error'>>
  : S extends OkOrErr ? ReadOkOrErr<S, Whole>
  : Ok<Field<S, 'value'>>

/** A class with a flag and no key for its error keeps that under `value` too. */
type ByFlagOfClass<S, T, Flag = FlagValue<S, 'ok'> | FlagValue<S, 'success'>> =
  [FailureKey & keyof S] extends [never] ? Reading<true extends Flag ? T : never, false extends Flag ? T : never>
  : ByFlag<S>

type FailOf<Reason> = Reason extends { _tag: 'Fail'; error: infer E } ? E : never
type ReasonsOf<Cause> = Cause extends { reasons: readonly (infer Reason)[] } ? Reason : Cause
type ByChain<Held> = Held extends { value: infer T } ? Ok<T> : Err<Field<Held, 'error'>>

/** With `val`, `err` and a plain `boolean` flag, it could be ts-results or option-t, so it is refused. */
type ByAmbiguousVal<S> =
  'err' extends keyof S ? NoResult<S>
  : S extends AnyEnvelope ? ReadEnvelope<S>
  : NoResult<S>

type ByVal<S> =
  S extends ValSuccess<infer T> ? Ok<T>
  : S extends TsResultsFailure<infer E> ? Err<E>
  : S extends OptionTFailure<infer E> ? Err<E>
  : S extends { ok: boolean; val: unknown } ? ByAmbiguousVal<S>
  : ReadEnvelope<S>

type ByValibot<S> =
  S extends ValibotSuccess<infer T> ? Ok<T>
  : S extends ValibotFailure<infer E> ? Err<E>
  : ReadEnvelope<S>

type ByFlag<S> =
  'val' extends keyof S ? ByVal<S>
  : 'typed' extends keyof S ? ByValibot<S>
  : ReadEnvelope<S>

/** Reads the less common shapes, in the same order as `recognise`. */
export type Recognise<S, Whole> =
  S extends RustStyle<infer T, infer E> ? Reading<T, S extends Carbonteq<infer Mapped> ? Mapped : E>
  : S extends { _tag: unknown }
    ? S extends ExitSuccess<infer T> ? Ok<T>
    : S extends ExitFailure<infer Cause> ? Err<FailOf<ReasonsOf<Cause>>>
    : S extends AnyLabelled ? ByLabel<S>
    : RecogniseUntagged<S, Whole>
  : RecogniseUntagged<S, Whole>

type RecogniseUntagged<S, Whole> =
  S extends Flagged ? (S extends OkOrErr | LeftOrRight ? ByFlagOfClass<S, S['value']> : ByFlag<S>)
  : S extends AnyLabelled ? ByLabel<S>
  : S extends WithMethod ? ByMethod<S, Whole>
  : S extends Purify<infer T, infer E> ? Reading<T, E>
  : S extends LeftOrRight ? ('error' extends keyof S ? NoResult<S> : ReadLeftOrRight<S, Whole>)
  : S extends { '~result': infer Held } ? ByChain<Held>
  : NoResult<S>

/** A sync result of a recognised shape, with unknown payloads. @inferred */
export type AnyResult =
  | AnyEnvelope | AnyLabelled | WithMethod
  | RustStyle<unknown, unknown> | Purify<unknown, unknown> | LeftOrRight
  | ExitSuccess<unknown> | ExitFailure<unknown>
  | ValSuccess<unknown> | TsResultsFailure<unknown> | OptionTFailure<unknown>
