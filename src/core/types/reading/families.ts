// The families of results as types, in the order of `FAMILIES`. Payloads are read from properties, never
// through a library's own type, so that two versions of a library both work and nothing is imported.
import type { LabelRow } from '../../keys.js'
import type { Err, HeldAt, NotAny, Ok, Reading } from '../base/fields.js'
import type { LeftOrRight, OkOrErr, ReadLeftOrRight, ReadOkOrErr } from './classes.js'
import type { AnyEnvelope, FailureKey, Flagged, FlagValue, ReadEnvelope } from './envelope.js'
import type { NoResult } from './no-result.js'
import type { AnyLabelled, ChainOf, EffectResultRow, ExitFailure, ExitSuccess, Labelled } from './shapes.js'
import type { LabelRows, OptionTFailure, Purify, RustStyle, TsResultsFailure } from './shapes.js'
import type { ValSuccess, WithIsOk } from './shapes.js'

/** The last overload of its `unwrapErr` is generic, and so says nothing of the error. */
type Carbonteq<E> = { flatZip: unknown; mapErr(fn: (error: E) => never): unknown }
type ValibotSuccess<T> = { success: true; typed: boolean; output: T }
type ValibotFailure<E> = { success: false; typed: boolean; issues: E }

type ByLabel<S, Row> =
  Row extends LabelRow
    ? S extends Labelled<Row[0], Row[1], Row[2]> ? Ok<HeldAt<S, Row[2]>>
    : S extends Labelled<Row[0], Row[3], Row[4]>
      // The standard library types `reason` as `any`, which must not leak.
      ? Err<Row[4] extends 'reason' ? NotAny<HeldAt<S, Row[4]>> : HeldAt<S, Row[4]>>
    : never
  : never

type Field<S, Key> = Key extends keyof S ? S[Key] : never

type ByBothKeys<S> = S extends { value: infer T; error: infer E } ? Reading<T, E> : NoResult<S>

/** A class is either the success or the failure. If `isOk` is a property, it must have both payloads. */
type ByIsOk<S, Whole> =
  S extends { isOk: boolean } ? ByBothKeys<S>
  : S extends { isOk(): PromiseLike<unknown> } ? NoResult<S>
  : 'error' extends keyof S ? Reading<Field<S, 'value'>, Field<S, 'error'>>
  : S extends OkOrErr ? ReadOkOrErr<S, Whole>
  : Ok<Field<S, 'value'>>

/** A class with a flag and no key for its error keeps that under `value` too. */
type ByFlagOfClass<S, T, Flag = FlagValue<S, 'ok'> | FlagValue<S, 'success'>> =
  [FailureKey & keyof S, false] extends [never, Flag] ? Reading<true extends Flag ? T : never, T>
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

/** `infer.ts` has read neverthrow's results by now, and the plain ones that have no other key. */
export type Recognise<S, Whole> =
  S extends { ok: true; value: unknown } | { ok: false; error: unknown } ? ReadEnvelope<S>
  : S extends { _tag: unknown }
    ? S extends AnyLabelled<EffectResultRow> ? ByLabel<S, EffectResultRow>
    : S extends ExitSuccess<infer T> ? Ok<T>
    : S extends ExitFailure<infer Cause> ? Err<FailOf<ReasonsOf<Cause>>>
    : RecogniseOther<S, Whole>
  : RecogniseOther<S, Whole>

type RecogniseOther<S, Whole> =
  S extends RustStyle<infer T, infer E> ? Reading<T, S extends Carbonteq<infer Mapped> ? Mapped : E>
  : S extends Flagged ? (S extends OkOrErr | LeftOrRight ? ByFlagOfClass<S, S['value']> : ByFlag<S>)
  : S extends AnyLabelled<LabelRows> ? ByLabel<S, LabelRows>
  : S extends WithIsOk ? ByIsOk<S, Whole>
  : S extends Purify<infer T, infer E> ? Reading<T, E>
  : S extends LeftOrRight ? ('error' extends keyof S ? NoResult<S> : ReadLeftOrRight<S, Whole>)
  : S extends ChainOf<infer Held> ? ByChain<Held>
  : NoResult<S>
