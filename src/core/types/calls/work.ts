// What `viaThrow` and `viaThrowSync` take.
import type { Refusal, SyncProblemOf } from './checks.js'
import type { AnySource, SyncBound } from '../reading/shapes.js'
import type { OkOf, ProblemOf, Read, TimingOf } from '../reading/infer.js'
import type { IfNoProblem, KeepLiterals } from '../base/inference.js'
import type { EffectLike } from '../reading/no-result.js'
import type { Readable } from '../base/fields.js'

/** Swapped arguments also end up here, so the message states their order. */
type WorkProblem<S, Problem> =
  [ProblemOf<S>] extends [never] ? Problem
  : S extends EffectLike ? 'an Effect has to be run: return fromEffect(effect), or inside toEffect, fromEffect(effect, { signal })'
  : 'the first argument is the work, and it must return a result on every path'

/** Sync work usually means a sync driver. That driver commits when `run` returns, before its promise rejects. */
type OnlySyncProblem<S> =
  unknown extends S ? never
  : [TimingOf<S>, 'sync'] extends ['sync', TimingOf<S>] ? 'this work is sync: use viaThrowSync if the driver is sync too, and otherwise make the work async'
  : never

/** `S`, if work may return it. @inferred */
export type Work<S> =
  Read<S> extends Readable ? IfNoProblem<OnlySyncProblem<S>, KeepLiterals<S>> : Refusal<S, WorkProblem<S, never>, AnySource>

type AsyncWork =
  'this work is async, and a sync transaction would commit before it ends: await what it needs beforehand'

/** `S`, if sync work may return it. @inferred */
export type SyncWork<S> = [SyncProblemOf<S, AsyncWork>] extends [never]
  ? KeepLiterals<S>
  : Refusal<S, WorkProblem<S, AsyncWork>, SyncBound>

type HostProblem<S, Returned> =
  'async' extends TimingOf<OkOf<S>> ? never
  : 'async' extends TimingOf<Returned> ? 'the second argument is async: use viaThrow if the driver is async too, and otherwise make it sync'
  : never

/** `Returned`, unless it is a thenable that the work did not give as its value. @inferred */
export type SyncHost<S, Returned> = Returned & IfNoProblem<HostProblem<S, Returned>, unknown>

/**
 * What does a promise of the value of `S` resolve to? `Awaited` stays undecided for a type parameter,
 * so a generic helper would not compile with it. Inference takes the parameter as it is.
 * @inferred
 */
export type Resolved<S> =
  { [Key in keyof Read<S> & 'value']: OkOf<S> } extends { value: PromiseLike<infer Value> | infer Value } ? Value
  : Awaited<OkOf<S>>

/** What does awaiting `viaThrow`'s second argument give? `Awaited` would stay undecided for a `Promise<T>`. @inferred */
export type HostValue<Returned> = Returned extends PromiseLike<infer T> ? T : Awaited<Returned>
