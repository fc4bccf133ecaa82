import { answersEveryKey, type Fields, type Probed } from './objects.js'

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

/** Calls `next` with a value at once. A thenable is awaited first, exactly once. */
export const nowOrAfter = <Out>(
  input: unknown,
  next: (value: unknown) => Out,
): Out | Promise<Out> => (isThenable(input) ? Promise.resolve(input).then(next) : next(input))

/** Returns a promise that can be awaited late, or never, without an unhandled rejection. */
export function markHandled<T>(thenable: PromiseLike<T>): Promise<T> {
  const promise = Promise.resolve(thenable)
  promise.catch(() => undefined)
  return promise
}

/**
 * Prevents an unhandled rejection from a thenable that we refuse. This covers only promises and the
 * libraries' eager async types, which all have `andThen`. Awaiting a lazy thenable would start it.
 */
export function ignoreRejection(thenable: PromiseLike<unknown>): void {
  const isPromise = Reflect.get(thenable, Symbol.toStringTag) === 'Promise'
  if (isPromise || ('andThen' in thenable && !answersEveryKey(thenable))) void markHandled(thenable)
}

/** Returns what a handler made of `cause`, unless that is a promise, which would pass for the error. */
export function expectSyncError(error: unknown, cause: unknown): unknown {
  if (!isThenable(error) || error === cause) return error
  ignoreRejection(error)
  const message = 'This call cannot wait for an async handler. Make the handler sync.'
  throw new TypeError(message, { cause })
}
