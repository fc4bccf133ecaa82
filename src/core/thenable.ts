import type { Probed } from './objects.js'

/** Wider than `PromiseLike`, which neverthrow's and boxed's carriers do not satisfy. */
export interface Thenable<T> {
  then: (onValue: (value: T) => never) => unknown
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Probed)?.then === 'function'

/** Awaits a thenable exactly once, and gives a real promise of what `next` makes of it. */
export function after<Out>(
  thenable: PromiseLike<unknown>,
  next: (value: unknown) => Out | PromiseLike<Out>,
): Promise<Out> {
  return Promise.resolve(thenable).then(next)
}

/** Applies `next` at once to a value, and later to a thenable. */
export const nowOrAfter = <Out>(
  input: unknown,
  next: (value: unknown) => Out,
): Out | Promise<Out> => (isThenable(input) ? after(input, next) : next(input))

/** A promise that may be awaited late, or never, without an unhandled rejection. */
export function held<T>(thenable: PromiseLike<T>): Promise<T> {
  const promise = Promise.resolve(thenable)
  promise.catch(() => undefined)
  return promise
}

/** Lets go of a refused thenable. Only work that has begun is held: awaiting a lazy one starts it. */
export function abandon(thenable: PromiseLike<unknown>): void {
  const { [Symbol.toStringTag]: tag, _promise } = thenable as unknown as NonNullable<Probed>
  if (tag === 'Promise' || _promise) void held(thenable)
}
