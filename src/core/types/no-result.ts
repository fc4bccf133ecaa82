// `reading/not-a-result.ts`, as types.
import type { Unread } from './reading.js'

/** An Effect of either major, once results are ruled out. @inferred */
export type EffectLike = { pipe: unknown; [Symbol.iterator]: unknown }

type Sequence = { [Symbol.asyncIterator]: unknown } | { [Symbol.iterator]: unknown; next: unknown }

type OptionLike =
  { _tag: 'Some' | 'None' } | { isSome: unknown } | { isJust: unknown } | { some: boolean }

type ShapeRemedy =
  'this is no known result: make a result of it, as attempt does of a call that throws, or read it with defineShape, with a tag if it has one'
type ReplyRemedy = 'read { data, error } with fromDataError'

type IsReply<S> = ['data' & keyof S, ('error' | 'errors') & keyof S] extends
  [never, unknown] | [unknown, never]
  ? false
  : true

/** Which keys of a reply may tell its side? `fromDataError` would ignore them. */
// prettier-ignore
type TagsOf<S, Key = Exclude<keyof S, 'data' | 'errors' | 'statusText'>> =
  Key extends 'code' ? Key
  : Key extends 'error' ? [Extract<S[Key & keyof S], boolean | 0 | ''>] extends [never] ? never : Key
  : [Extract<S[Key & keyof S], boolean | string>] extends [never] ? never
  : Key

/** A label is on the first place of both sides, and a payload stands after it. */
// prettier-ignore
type TupleRemedy<S> =
  IsReply<S> extends true ? ReplyRemedy
  : S extends readonly [boolean, ...unknown[]] ? ShapeRemedy
  : S extends readonly [string, infer Second, ...unknown[]] ? [Second] extends [null | undefined] ? OrderRemedy : ShapeRemedy
  : OrderRemedy

type OrderRemedy =
  'fromTuple takes [error, value], and defineShape({ value: 0, error: 1 }) takes [value, error]'

/** All that JSON leaves of a class such as neverthrow's is one of these two keys. */
type SentClass<S> = [keyof S] extends ['value'] | ['error']
  ? { value: unknown } | { error: unknown }
  : never

/** What to tell the user about a type that no recogniser reads. */
// prettier-ignore
export type NoResult<S> = Unread<
  S extends OptionLike ? 'match the Option to a result, with an error for its empty side'
  : S extends EffectLike ? 'an Effect has to be run: use fromEffect or wrapEffect'
  : S extends null | undefined ? 'return a result on every path'
  : S extends readonly unknown[] ? TupleRemedy<S>
  : S extends (...args: never) => unknown ? 'call this function, or wrap it'
  : S extends Sequence ? 'its items come one at a time: loop over it, and convert each item'
  : S extends { pipe: unknown } ? 'a Stream has to be run: give Stream.runCollect of it to fromEffect'
  : S extends SentClass<S> ? 'read it with defineShape, or if it came through JSON, have its sender use toSuccessData'
  : [IsReply<S>, TagsOf<S>] extends [true, never] ? ReplyRemedy
  : ShapeRemedy
>
