import type { Fields, Probed } from './objects.js'
import { answersEveryKey } from './proxies.js'

/**
 * What does awaiting it give? `PromiseLike` asks more of `then`, and so refuses boxed's `Future`:
 *
 *     declare const future: Future<number>
 *     const later: PromiseLike<number> = future // error, though `await future` works
 *
 * @inferred
 */
export interface ResolvesTo<T> {
  then: (onValue: (value: T) => never) => unknown
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Probed)?.then === 'function'

/** Whether a thenable is neverthrow's `ResultAsync`, which is eager and whose `then` gives a real promise. */
export const isResultAsync = (thenable: unknown): boolean =>
  (thenable as Fields)._promise instanceof Promise && !!(thenable as Fields).andThen

/** Applies `next` at once to a value, and later to a thenable, which it awaits exactly once. */
export const nowOrAfter = <Out>(
  input: unknown,
  next: (value: unknown) => Out,
): Out | Promise<Out> => (isThenable(input) ? Promise.resolve(input).then(next) : next(input))

/** A promise that may be awaited late, or never, without an unhandled rejection. */
export function held<T>(thenable: PromiseLike<T>): Promise<T> {
  const promise = Promise.resolve(thenable)
  promise.catch(() => undefined)
  return promise
}

/**
 * Lets go of a refused thenable. Only promises and the libraries' eager async types, which all have
 * `andThen`, are held: awaiting a lazy one would start it.
 */
export function abandon(thenable: PromiseLike<unknown>): void {
  const isPromise = Reflect.get(thenable, Symbol.toStringTag) === 'Promise'
  if (isPromise || ('andThen' in thenable && !answersEveryKey(thenable))) void held(thenable)
}
