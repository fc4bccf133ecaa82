// The shapes by which the families of results are recognised, with unknown payloads.
import type { EFFECT_RESULT, LabelRow, LABELS } from '../../keys.js'
import type { ResolvesTo } from '../../thenable.js'
import type { Flat } from '../base/fields.js'
import type { LeftOrRight } from './classes.js'
import type { AnyEnvelope, Flagged } from './envelope.js'

export type RustStyle<T, E> = { isOk: unknown; unwrap(): T; unwrapErr(): E }
export type Purify<T, E> = { isRight: unknown; unsafeCoerce(): T; leftOrDefault(fallback: never): E }
export type WithIsOk = { isOk: unknown; value: unknown } | { isOk: unknown; error: unknown }
export type ExitSuccess<T> = { _tag: 'Success'; value: T; pipe: unknown }
export type ExitFailure<Cause> = { _tag: 'Failure'; cause: Cause; pipe: unknown }
export type ValSuccess<T> = { ok: true; val: T; err: unknown }
export type TsResultsFailure<E> = { ok: false; val: E; err: true; unwrap: unknown }
export type OptionTFailure<E> = { ok: false; val: null; err: E }
export type ChainOf<Held> = { '~result': Held; to: unknown }

export type EffectResultRow = typeof EFFECT_RESULT
export type LabelRows = (typeof LABELS)[number]

export type Labelled<Tag extends string, Label, Key extends string> =
  Flat<Record<Tag, Label> & Record<Key, unknown>>

/** A success or a failure of one of the rows. */
export type AnyLabelled<Row> =
  Row extends LabelRow ? Labelled<Row[0], Row[1], Row[2]> | Labelled<Row[0], Row[3], Row[4]> : never

/** A sync result of a recognised shape, with unknown payloads. @inferred */
export type AnyResult =
  | AnyEnvelope | AnyLabelled<LabelRows | EffectResultRow> | WithIsOk
  | RustStyle<unknown, unknown> | Purify<unknown, unknown> | LeftOrRight
  | ExitSuccess<unknown> | ExitFailure<unknown>
  | ValSuccess<unknown> | TsResultsFailure<unknown> | OptionTFailure<unknown>

/**
 * What a type parameter must be bounded by to pass for a result. A fetch Response does not.
 * @inferred
 */
export type SyncBound = AnyResult | (Flagged & { bodyUsed?: never }) | ChainOf<unknown>

/** A result, or a thenable of one. @inferred */
export type AnySource = SyncBound | ResolvesTo<SyncBound>
