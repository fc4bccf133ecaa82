// Parameter types that turn a mistake into a compile error which names the remedy.
import type { ProblemOf, Read, TimingOf } from '../reading/infer.js'
import type { IfNoProblem, KeepLiterals } from '../base/inference.js'
import type { AnySource, SyncBound } from '../reading/shapes.js'
import type { Readable } from '../base/fields.js'

/**
 * The parameter type when a check on `S` fails: the message. In two cases the check has no answer,
 * and the argument must fit `Bound` instead. `S` may be a type parameter, or it may still be unknown
 * because a callback has no annotations. `NoInfer` is there because inferring into `Bound` is slow.
 */
export type Refusal<S, Problem, Bound> =
  NoInfer<IfNoProblem<Problem & string, Bound> | (unknown extends S ? Bound : never)>

/** `S`, if it is a result or a thenable of one. @inferred */
export type Source<S> =
  Read<S> extends Readable ? KeepLiterals<S> : Refusal<S, ProblemOf<S>, AnySource>

export type SyncProblemOf<S, Remedy> = ProblemOf<S> | ('async' extends TimingOf<S> ? Remedy : never)

/** `S`, if it is a sync result. @inferred */
export type SyncSource<S, Remedy> =
  [SyncProblemOf<S, Remedy>] extends [never] ? KeepLiterals<S>
  : Refusal<S, SyncProblemOf<S, Remedy>, SyncBound>

/** `T`, unless it is a thenable. @inferred */
export type NotAsync<T, Remedy> =
  T & IfNoProblem<'async' extends TimingOf<T> ? Remedy : never, unknown>

/** What `S` returns if it is a function, and otherwise `S` itself. @inferred */
export type Deferred<S, Args extends unknown[] = never> =
  S extends (...args: Args) => infer Returned ? Returned : S

/** `S`, if it is a result, a promise of one, or a function of `Args` that returns either. @inferred */
export type LazySource<S, Args extends unknown[]> =
  [ProblemOf<Deferred<S, Args>>] extends [never] ? KeepLiterals<S>
  : Refusal<S, ProblemOf<Deferred<S, Args>>, AnySource | ((...args: Args) => Undecided<S>)>

/** `AnySource`, deferred until `S` is known. Otherwise a generic call inside would infer from it. */
type Undecided<S> = S extends unknown ? AnySource : never
