// A reader's types, which the lifters need too.
import type { IfNoProblem } from './steering.js'

/** Describes a reader's types, in terms of `this['input']`. @inferred */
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

/** The types of the reader `K` for the input `X`. @inferred */
export type ReaderAt<K extends ReaderTypes, X> = K & { readonly input: X }

/** What the lifters need of a reader. @inferred */
export interface Reads<K extends ReaderTypes> {
  /** Carries the reader's types to the lifters. */
  readonly '~reader': K
}

/** Makes a result of something that shape alone cannot tell from ordinary data. @inferred */
export interface Reader<K extends ReaderTypes> extends Reads<K> {
  <X extends K['accepts']>(
    input: X & IfNoProblem<ReaderAt<K, X>['problem'], unknown>,
  ): ReaderAt<K, X>['output']
}
