// `reading/not-a-result.ts`, as types.
import type { Unread } from './reading.js'

/** An Effect of either major, once results are ruled out. For emitted declarations, not to be written by hand. */
export type EffectLike = { pipe: unknown; [Symbol.iterator]: unknown }

type Sequence = { [Symbol.asyncIterator]: unknown } | { [Symbol.iterator]: unknown; next: unknown }

type OptionLike =
  { _tag: 'Some' | 'None' } | { isSome: unknown } | { isJust: unknown } | { some: boolean }

/** What to tell the user about a type that no recogniser reads. */
// prettier-ignore
export type NoResult<S> = Unread<
  S extends OptionLike ? 'match the Option to a result, with an error for its empty side'
  : S extends EffectLike ? 'an Effect has to be run: use fromEffect or wrapEffect'
  : S extends null | undefined ? 'return a result on every path'
  : S extends readonly unknown[] ? 'fromTuple takes [error, value], and defineShape({ value: 0, error: 1 }) takes [value, error]'
  : S extends (...args: never) => unknown ? 'call this function, or wrap it'
  : S extends Sequence ? 'its items come one at a time: loop over it, and convert each item'
  : S extends { pipe: unknown } ? 'a Stream has to be run: give Stream.runCollect of it to fromEffect'
  : ['data' & keyof S, ('error' | 'errors') & keyof S] extends [never, unknown] | [unknown, never]
    ? 'this is no known result: make a result of it, or read its shape with defineShape'
  : 'read { data, error } with fromDataError'
>
