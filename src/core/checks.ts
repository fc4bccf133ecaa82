// Parameter types that turn a mistake into a compile error which names the remedy.
import type { AnyResult, ProblemOf, Read, Readable, TimingOf } from './infer.js'
import type { Thenable } from './thenable.js'

/** No argument has this type; a compile error shows its `Why`. */
export interface Refused<Why> {
  readonly 'result-bridge': Why
}

// While a type parameter leaves a check undecided, the compiler wants the argument to fit both
// branches. These two let in one that is bounded by a result, and show only `Why` in an error.
// They stand in `NoInfer`, since inferring into so wide a union is slow.
export type NotASource<Why> = Refused<Why> | AnyResult | Thenable<AnyResult>
export type NotASyncResult<Why> = Refused<Why> | AnyResult

// A bare `S` would hide the other branch from an inline object, and `ok: true` would widen.
type Literal<S> = S & {}

/** `S`, if it is a result or a thenable of one. */
export type Source<S> = Read<S> extends Readable ? Literal<S> : NoInfer<NotASource<ProblemOf<S>>>

export type SyncProblemOf<S, Remedy> = ProblemOf<S> | ('async' extends TimingOf<S> ? Remedy : never)

/** `S`, if it is a sync result. */
export type SyncSource<S, Remedy> = [SyncProblemOf<S, Remedy>] extends [never]
  ? Literal<S>
  : NoInfer<NotASyncResult<SyncProblemOf<S, Remedy>>>

/**
 * `T`, unless `Problem` is known to hold a message. Generic code, where that cannot be known,
 * passes: an empty object fits the `Partial` of any undecided type, but not that of a string.
 */
export type Unless<Problem, T> = [{}] extends [Partial<[Problem] extends [never] ? object : string>]
  ? T
  : NoInfer<Refused<Problem>>

/** `T`, unless it is a thenable. */
export type NotAsync<T, Remedy> = Unless<'async' extends TimingOf<T> ? Remedy : never, T>

/** The source that a lazy converter's argument stands for. */
export type Deferred<S, Args extends unknown[] = never> = S extends (
  ...args: Args
) => infer Returned
  ? Returned
  : S

type NotALazySource<Why, Args extends unknown[]> =
  NotASource<Why> | ((...args: Args) => NotASource<never>)

/** `S`, if it is a source or a function of `Args` that returns one. */
export type LazySource<S, Args extends unknown[]> = [ProblemOf<Deferred<S, Args>>] extends [never]
  ? Literal<S>
  : NotALazySource<ProblemOf<Deferred<S, Args>>, Args>

/**
 * `T`, inferred from the arguments only: a context such as awaitly's deps would supply `any`.
 * Unlike `NoInfer`, it leaves no trace in the type that users see.
 */
export type Given<T> = [T][T extends unknown ? 0 : never]

/** Any value. As a handler's bound it keeps a returned literal, which `const` does not before 6.0. */
export type AnyError = string | number | boolean | {} | null | undefined
