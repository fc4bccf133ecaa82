// What `attempt` and `attemptAsync` take, and what a handler may return.
import type { IfNoProblem } from '../base/inference.js'
import type { LeftOrRight } from '../reading/classes.js'
import type { AnyLabelled, ChainOf, EffectResultRow, ExitFailure, LabelRows } from '../reading/shapes.js'
import type { OptionTFailure, Purify, RustStyle, TsResultsFailure, WithIsOk } from '../reading/shapes.js'
import type { NotAsync } from './checks.js'

/** The results of libraries. An object with only a flag or a `status` is left out, since it may be parsed JSON. */
type LibraryResult =
  | WithIsOk | RustStyle<unknown, unknown> | Purify<unknown, unknown> | LeftOrRight | ChainOf<unknown>
  | Exclude<AnyLabelled<LabelRows | EffectResultRow>, { status: unknown }>
  | ExitFailure<unknown> | TsResultsFailure<unknown> | OptionTFailure<unknown>

type IsPlainResult<T> =
  [Extract<T, { ok: false; error: unknown }>] extends [never] ? false
  : [Extract<T, { ok: true }>] extends [never] ? false
  : [Extract<T, { ok: true }>] extends [{ value: unknown }] ? true
  : false

/** Why can `T` not be a success's value? `never` if it can. @inferred */
export type BuriedProblem<T> =
  unknown extends T ? never
  : [Extract<T, LibraryResult>, IsPlainResult<T>] extends [never, false] ? never
  : 'this function returns a result, whose failure would end up inside a success: use catchDefect'

/** `unknown`, unless `T` is a result or a promise of one. */
export type NotAResult<T> = IfNoProblem<BuriedProblem<Awaited<T>>, unknown>

/** What a handler may return where it is awaited. @inferred */
export type NowOrLater<E> = E | PromiseLike<E>

/** What a handler may return where it cannot be awaited. @inferred */
export type SyncError<E> = NotAsync<E, 'this call cannot wait for an async handler: make the handler sync'>
