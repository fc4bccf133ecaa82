// The types of a reader, such as `fromTuple`.
import type { IfNoProblem } from '../base/inference.js'

/** Describes the types of a function such as `fromTuple`, in terms of `this['input']`. @inferred */
export interface ReaderTypes {
  /** The type that is read, filled in for each call. */
  readonly input: unknown
  /** The bound of that type, which also keeps an inline argument's literals and tuples. */
  readonly accepts: {}
  /** Why it cannot be read; `never` when it can. */
  readonly problem: unknown
  /** A `PlainResult`, or a promise of one. */
  readonly output: unknown
}

/** What the function that `K` describes makes of the input `X`. @inferred */
export type ReaderAt<K extends ReaderTypes, X> = K & { readonly input: X }

/** What `wrap` and `wrapAll` need of a function such as `fromTuple`. @inferred */
export interface Reads<K extends ReaderTypes> {
  /** For the compiler only: carries the reader's types to `wrap`. */
  readonly '~reader': K
}

/** A function such as `fromTuple`, which converts what looks like ordinary data to a result. @inferred */
export interface Reader<K extends ReaderTypes> extends Reads<K> {
  <X extends K['accepts']>(
    input: X & IfNoProblem<ReaderAt<K, X>['problem'], unknown>,
  ): ReaderAt<K, X>['output']
}
