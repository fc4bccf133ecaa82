// `reading/not-a-result.ts`, as types.
import type { AnySource } from './checks.js'
import type { NotAny, Unread } from './reading.js'

/** An Effect of either major, once results are ruled out. @inferred */
export type EffectLike = { pipe: unknown; [Symbol.iterator]: unknown }

type Sequence = { [Symbol.asyncIterator]: unknown } | { [Symbol.iterator]: unknown; next: unknown }

type OptionLike =
  { _tag: 'Some' | 'None' } | { isSome: unknown } | { isJust: unknown } | { some: boolean }

type ShapeRemedy =
  'this is no known result: make one, as attempt does for a call that throws and attemptAsync for a promise; for your own type use defineShape, with a tag if it has one'
export type ListRemedy = 'this is a list of results: combine them with all or allAsync'
export type ReplyRemedy = 'read { data, error } with fromDataError'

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

/** Is it sure to be a result, or a promise of one? @inferred */
// prettier-ignore
export type IsSource<T> =
  NotAny<T> extends AnySource ? [T] extends [never] ? false : true
  : false

/** Is it a result, or a promise of one, unless it is missing? */
type MayBeSource<T> = IsSource<NonNullable<T>>

/** A label is in the first place for success and failure alike, and a payload stands after it. */
// prettier-ignore
type ArrayRemedy<S extends readonly unknown[]> =
  IsReply<S> extends true ? ReplyRemedy
  // `fromTuple` would take the first result for an error.
  : true extends IsSource<S[0]> | (MayBeSource<S[0]> & MayBeSource<S[1]>) ? ListRemedy
  : S extends readonly [boolean, ...unknown[]] ? ShapeRemedy
  : S extends readonly [string, infer Second, ...unknown[]] ? [Second] extends [null | undefined] ? OrderRemedy : ShapeRemedy
  : NotAny<S[0]> extends EffectLike ? 'this is a list of Effects: use fromEffect(Effect.all(list))'
  : MayBeEmpty<S[0] | S[1]> extends true ? OrderRemedy
  : 'if the first item is an error, use fromTuple; if all are values, use attempt or attemptAsync'

type MayBeEmpty<T> = null extends T ? true : undefined extends T ? true : false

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
  : S extends readonly unknown[] ? ArrayRemedy<S>
  : S extends (...args: never) => unknown ? 'call this function, or wrap it'
  : S extends Sequence ? 'its items come one at a time: loop over it, and convert each item'
  : S extends { pipe: unknown } ? 'a Stream has to be run: give Stream.runCollect of it to fromEffect'
  : S extends SentClass<S> ? 'read it with defineShape, or if it came through JSON, have its sender use toSuccessData'
  : [IsReply<S>, TagsOf<S>] extends [true, never] ? ReplyRemedy
  : ShapeRemedy
>
