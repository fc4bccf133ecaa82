import type { Probed } from '../objects.js'
import { nowOrAfter } from '../thenable.js'
import type { IfNoProblem } from '../types/steering.js'

/**
 * Describes a reader's types, in terms of `this['input']`.
 * For emitted declarations, not to be written by hand.
 */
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

/**
 * The types of the reader `K` for the input `X`.
 * For emitted declarations, not to be written by hand.
 */
export type ReaderAt<K extends ReaderTypes, X> = K & { readonly input: X }

/** What the lifters need of a reader. For emitted declarations, not to be written by hand. */
export interface Reads<K extends ReaderTypes> {
  /** Carries the reader's types to the lifters. */
  readonly '~reader': K
}

/**
 * Makes a result of something that shape alone cannot tell from ordinary data.
 * For emitted declarations, not to be written by hand.
 */
export interface Reader<K extends ReaderTypes> extends Reads<K> {
  <X extends K['accepts']>(
    input: X & IfNoProblem<ReaderAt<K, X>['problem'], unknown>,
  ): ReaderAt<K, X>['output']
}

/** Makes a reader, which awaits a thenable first. Only `K` can say what the payloads are. */
export const reader = <K extends ReaderTypes>(read: (input: unknown) => unknown): Reader<K> =>
  Object.assign((input: unknown) => nowOrAfter(input, read), {
    '~reader': true,
  }) as unknown as Reader<K>

export const isReader = (value: unknown): boolean => (value as Probed)?.['~reader'] === true
