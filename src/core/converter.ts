import type { Source } from './checks.js'
import type { ErrOf, OkOf, TimingOf } from './infer.js'
import { refuse } from './not-a-result.js'
import type { Probed } from './objects.js'
import { matcher, readOther } from './read.js'
import { isResultAsync, isThenable } from './thenable.js'

/**
 * Describes a library's types to `defineTarget`. Extend it, and write `sync` in terms of
 * `this['value']` and `this['error']`. Add `async` if the library has a carrier of its own.
 */
export interface Target {
  /** The success type, filled in for each conversion. */
  readonly value: unknown
  /** The error type, filled in for each conversion. */
  readonly error: unknown
  /** What a sync source becomes. */
  readonly sync: unknown
}

interface Payloads<T, E> {
  readonly value: T
  readonly error: E
}

export type SyncOutput<F extends Target, T, E> = (F & Payloads<T, E>)['sync']

export type AsyncOutput<F extends Target, T, E> = F extends { async: unknown }
  ? (F & Payloads<T, E>)['async']
  : Promise<SyncOutput<F, T, E>>

/** Looked up by timing. A conditional type would be slower: the compiler infers into both branches. */
export interface Outputs<F extends Target, T, E> {
  sync: SyncOutput<F, T, E>
  async: AsyncOutput<F, T, E>
}

/** What the target `F` makes of the source `S`. */
export type Output<F extends Target, S> = Outputs<F, OkOf<S>, ErrOf<S>>[TimingOf<S>]

/** What `wrap`, `wrapAll` and `to` need of a converter. */
export interface Targeting<F extends Target> {
  /** For the compiler only: carries the target to the lifters. */
  readonly '~target': F
}

/** Takes a result from any library, or a thenable of one, and gives the target's own. */
export interface Converter<F extends Target> extends Targeting<F> {
  <S>(source: Source<S>): Output<F, S>
}

/** How a target is built from a library's constructors. */
export type Constructors<F extends Target> = {
  /** Makes a success. */
  readonly ok: (value: unknown) => SyncOutput<F, unknown, unknown>
  /** Makes a failure. `cause` is `undefined` when there is none. */
  readonly err: (error: unknown, cause?: unknown) => SyncOutput<F, unknown, unknown>
} & (F extends { async: unknown }
  ? {
      /** Puts a promise of a result into the library's carrier. */
      readonly async: (
        promise: Promise<SyncOutput<F, unknown, unknown>>,
      ) => AsyncOutput<F, unknown, unknown>
    }
  : { readonly async?: undefined })

type Untyped = (input: unknown, cause?: unknown) => unknown

/** Makes a converter from a library's constructors. */
export function converter<F extends Target>(constructors: Constructors<F>): Converter<F> {
  // The payloads are opaque at run time: only the signature can say what they are.
  const {
    ok,
    err,
    async: carry,
  } = constructors as { ok: Untyped; err: Untyped; async?: Untyped | undefined }

  const convert: Untyped = matcher(ok, err, (source) => {
    if (isThenable(source)) {
      // Adopting a thenable takes two more turns, which a ResultAsync does not need.
      const promise = (isResultAsync(source) ? source : Promise.resolve(source)).then(convert)
      return carry ? carry(promise) : promise
    }
    const result = readOther(source) ?? refuse(source)
    return result.ok ? ok(result.value) : err(result.error, result.cause)
  })

  return convert as Converter<F>
}

/** Marks a converter that takes a function and calls it on each run. */
export const lazy = (convert: (source: unknown) => unknown): unknown =>
  Object.assign(convert, { '~lazy': true })

export const isLazy = (convert: unknown): boolean => (convert as Probed)?.['~lazy'] === true
