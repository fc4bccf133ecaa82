// The compile errors for a type that is not a result. `reading/not-a-result.ts` has the run-time ones.
import type { AnySource } from './shapes.js'
import type { NotAny, Unreadable } from '../base/fields.js'

/** An Effect of either major, once results are ruled out. @inferred */
export type EffectLike = { pipe: unknown; [Symbol.iterator]: unknown }

type Sequence = { [Symbol.asyncIterator]: unknown } | { [Symbol.iterator]: unknown; next: unknown }

type OptionLike = { _tag: 'Some' | 'None' } | { isSome: unknown } | { isJust: unknown } | { some: boolean }

type ShapeRemedy = 'this is not a known result: use attempt for a call that throws, attemptAsync for a promise, or defineShape for your own type; if a property says whether it failed, make that the tag'
export type ListRemedy = 'this is a list of results: combine them with all or allAsync'
export type ReplyRemedy = 'read { data, error } with fromDataError'

type IsReply<S> =
  ['data' & keyof S, ('error' | 'errors') & keyof S] extends [never, unknown] | [unknown, never] ? false : true

/** Which keys of a reply may say whether it succeeded? `fromDataError` would ignore them. */
type TagsOf<S, Key = Exclude<keyof S, 'data' | 'errors' | 'statusText'>> =
  Key extends 'code' ? Key
  : Key extends 'error' ? [Extract<S[Key & keyof S], boolean | 0 | ''>] extends [never] ? never : Key
  : [Extract<S[Key & keyof S], boolean | string>] extends [never] ? never
  : Key

/** Is it sure to be a result, or a promise of one? @inferred */
export type IsSource<T> = NotAny<T> extends AnySource ? ([T] extends [never] ? false : true) : false

/** Is it a result, or a promise of one, unless it is missing? */
type MayBeSource<T> = IsSource<NonNullable<T>>

/** The remedy for an array. One that starts with a string or a boolean may be `[tag, payload]`. */
type ArrayRemedy<S extends readonly unknown[]> =
  IsReply<S> extends true ? ReplyRemedy
  // `fromTuple` would take the first result for an error.
  : true extends IsSource<S[0]> | (MayBeSource<S[0]> & MayBeSource<S[1]>) ? ListRemedy
  : S extends readonly [boolean, ...unknown[]] ? ShapeRemedy
  : S extends readonly [string, infer Second, ...unknown[]] ? [Second] extends [null | undefined] ? OrderRemedy : ShapeRemedy
  // Effect's own errors are Effects too.
  : S extends readonly [EffectLike, null | undefined] ? OrderRemedy
  : NotAny<S[0]> extends EffectLike ? 'this is a list of Effects: use fromEffect(Effect.all(list))'
  : MayBeEmpty<S[0] | S[1]> extends true ? OrderRemedy
  : 'if the first item is an error, use fromTuple; if all are values, use attempt or attemptAsync'

type MayBeEmpty<T> = null extends T ? true : undefined extends T ? true : false

type OrderRemedy = 'fromTuple takes [error, value], and defineShape({ value: 0, error: 1 }) takes [value, error]'

/** JSON leaves only `{ value }` or `{ error }` of a class such as neverthrow's. */
type SerializedClass<S> =
  [keyof S] extends ['value'] | ['error'] ? { value: unknown } | { error: unknown } : never

/** What to tell the user about a type that no recogniser reads. */
export type NoResult<S> = Unreadable<
  S extends OptionLike ? 'match the Option to a result, with an error for the empty case'
  : S extends EffectLike ? 'an Effect has to be run: use fromEffect or wrapEffect'
  : S extends null | undefined ? 'return a result on every path'
  : S extends readonly unknown[] ? ArrayRemedy<S>
  : S extends (...args: never) => unknown ? 'call this function, or wrap it'
  : S extends Sequence ? 'its items come one at a time: loop over it, and convert each item'
  : S extends { pipe: unknown } ? 'a Stream has to be run: use fromEffect(Stream.runCollect(stream))'
  : S extends SerializedClass<S> ? 'read it with defineShape, or if it came through JSON, have its sender use toSuccessData'
  : [IsReply<S>, TagsOf<S>] extends [true, never] ? ReplyRemedy
  : ShapeRemedy
>
