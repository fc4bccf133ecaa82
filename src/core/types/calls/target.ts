import type { Deferred, LazySource, Source } from './checks.js'
import type { ErrOf, OkOf, TimingOf } from '../reading/infer.js'

/**
 * Describes a library's types to `defineTarget`. Extend it, and write `sync` in terms of
 * `this['value']` and `this['error']`. Add `async` if the library has an async type of its own.
 */
export interface Target {
  /** The success type, filled in for each conversion. */
  readonly value: unknown
  /** The error type, filled in for each conversion. */
  readonly error: unknown
  /** The type that the converter returns for a sync result. */
  readonly sync: unknown
}

interface Payloads<T, E> {
  readonly value: T
  readonly error: E
}

/** What a converter with the types `F` returns for a sync result. @inferred */
export type SyncOutput<F extends Target, T, E> = (F & Payloads<T, E>)['sync']

/** What a converter with the types `F` returns for an async result. @inferred */
export type AsyncOutput<F extends Target, T, E> =
  F extends { async: unknown } ? (F & Payloads<T, E>)['async'] : Promise<SyncOutput<F, T, E>>

/**
 * Looked up by timing. A conditional type would be slower: the compiler infers into both branches.
 * @inferred
 */
export interface Outputs<F extends Target, T, E> {
  sync: SyncOutput<F, T, E>
  async: AsyncOutput<F, T, E>
}

/** What a converter with the types `F` returns for the result `S`. @inferred */
export type Output<F extends Target, S> = Outputs<F, OkOf<S>, ErrOf<S>>[TimingOf<S>]

/** What `wrap`, `wrapAll` and `to` need of a converter. @inferred */
export interface Targeting<F extends Target> {
  /** For the compiler only: carries the target to `wrap`. */
  readonly '~target': F
}

/**
 * A function such as `toNeverthrow`, which converts a result of any library, or a promise of one.
 */
export interface Converter<F extends Target> extends Targeting<F> {
  <S>(result: Source<S>): Output<F, S>
}

/** The constructors that `defineTarget` takes. @inferred */
export type Constructors<F extends Target> = {
  /** Makes a success. */
  readonly ok: (value: unknown) => SyncOutput<F, unknown, unknown>
  /** Makes a failure. `cause` is `undefined` when there is none. */
  readonly err: (error: unknown, cause?: unknown) => SyncOutput<F, unknown, unknown>
} & (F extends { async: unknown }
  ? {
      /** Puts a promise of a result into the library's async type. */
      readonly async: (promise: Promise<SyncOutput<F, unknown, unknown>>) => AsyncOutput<F, unknown, unknown>
    }
  : { readonly async?: undefined })

/** A converter that also takes a function of `Args`, which it calls on each run. @inferred */
export interface LazyConverter<F extends Target, Args extends unknown[]> extends Targeting<F> {
  <S>(result: LazySource<S, Args>): SyncOutput<F, OkOf<Deferred<S>>, ErrOf<Deferred<S>>>
}
