// Parameter types that turn a mistake into a compile error which names the remedy.
import type { ResolvesTo } from '../thenable.js'
import type { Flagged } from './envelope.js'
import type { ProblemOf, Read, TimingOf } from './infer.js'
import type { AnyResult } from './libraries.js'
import type { Readable } from './reading.js'
import type { IfNoProblem, KeepLiterals } from './steering.js'

/**
 * The refusing branch of a check on `S`: its message. A type parameter leaves the check undecided,
 * and a callback without annotations leaves `S` unknown at first: both must fit `Bound` instead.
 * It stands in `NoInfer`, since inferring into so wide a union is slow.
 */
export type Refusal<S, Problem, Bound> = NoInfer<
  IfNoProblem<Problem & string, Bound> | (unknown extends S ? Bound : never)
>

/** A result, or a thenable of one. @inferred */
export type AnySource = SyncBound | ResolvesTo<SyncBound>

/**
 * What a type parameter must be bounded by to pass for a result. A fetch Response does not.
 * @inferred
 */
export type SyncBound = AnyResult | (Flagged & { bodyUsed?: never }) | { '~result': unknown }

/** `S`, if it is a result or a thenable of one. @inferred */
export type Source<S> =
  Read<S> extends Readable ? KeepLiterals<S> : Refusal<S, ProblemOf<S>, AnySource>

export type SyncProblemOf<S, Remedy> = ProblemOf<S> | ('async' extends TimingOf<S> ? Remedy : never)

/** `S`, if it is a sync result. @inferred */
export type SyncSource<S, Remedy> = [SyncProblemOf<S, Remedy>] extends [never]
  ? KeepLiterals<S>
  : Refusal<S, SyncProblemOf<S, Remedy>, SyncBound>

/** `T`, unless it is a thenable. @inferred */
export type NotAsync<T, Remedy> = T &
  IfNoProblem<'async' extends TimingOf<T> ? Remedy : never, unknown>

/** The source that a lazy converter's argument stands for. @inferred */
export type Deferred<S, Args extends unknown[] = never> = S extends (
  ...args: Args
) => infer Returned
  ? Returned
  : S

/** `S`, if it is a source or a function of `Args` that returns one. @inferred */
export type LazySource<S, Args extends unknown[]> = [ProblemOf<Deferred<S, Args>>] extends [never]
  ? KeepLiterals<S>
  : Refusal<S, ProblemOf<Deferred<S, Args>>, AnySource | ((...args: Args) => Undecided<S>)>

/** A source, while `S` is open. A plain one would be taken as a hint by a generic call inside. */
type Undecided<S> = S extends unknown ? AnySource : never
