import { expectFunction } from '../core/objects.js'
import { failure, success, type PlainResult, type UnknownResult } from '../core/plain.js'
import { read } from '../core/reading/read.js'
import type { AnyError, AsyncOutput, ErrOf, FromArguments, OkOf } from '../core/types/index.js'
import type { Source, Target, Targeting } from '../core/types/index.js'
import { awaitEvery } from './waiting.js'

export const FILTER_MESSAGE = 'The value did not pass the filter'

type Test<T> = (value: T) => boolean | PromiseLike<boolean>
type Next = UnknownResult | Promise<UnknownResult>

const readAsync = async (source: unknown, method: string): Promise<UnknownResult> =>
  read(await source, ` in ${method}`)

/** An async pipeline, whose steps may be sync or async. Awaiting it gives a `PlainResult`. */
export class AsyncChain<out T, out E> implements PromiseLike<PlainResult<T, E>> {
  /** The outcome so far. It is not private, so that two copies of this type are assignable. */
  declare readonly '~promise': Promise<PlainResult<T, E>>

  constructor(promise: Promise<UnknownResult>) {
    // SAFETY: payloads are passed on untouched, and each method's signature says what they are.
    this['~promise'] = promise as Promise<PlainResult<T, E>>
  }

  /** Makes the chain awaitable. */
  then<A = PlainResult<T, E>, B = never>(
    onResult?: ((result: PlainResult<T, E>) => A | PromiseLike<A>) | null,
    onThrown?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this['~promise'].then(onResult, onThrown)
  }

  /** Changes the value. */
  map<U>(fn: (value: T) => U): AsyncChain<Awaited<U>, E> {
    return onOk(this, async (value) => success(await fn(value)))
  }

  /** Changes the error, and keeps its cause. */
  mapErr<const F extends AnyError>(
    fn: (error: E, cause: unknown) => F,
  ): AsyncChain<T, Awaited<FromArguments<F>>> {
    return onErr(this, async (error, cause) => failure(await (fn(error, cause) as unknown), cause))
  }

  /** After a success, runs a step that returns a result. */
  andThen<S>(step: (value: T) => Source<S>): AsyncChain<OkOf<S>, E | ErrOf<S>> {
    return onOk(this, (value) => readAsync(step(value), 'andThen'))
  }

  /** After a failure, runs a step that returns a result. It does not catch a throw. */
  orElse<S>(step: (error: E) => Source<S>): AsyncChain<T | OkOf<S>, ErrOf<S>> {
    return onErr(this, (error) => readAsync(step(error), 'orElse'))
  }

  /** After a success, continues with another result, and drops the value. */
  and<S>(other: Source<S>): AsyncChain<OkOf<S>, E | ErrOf<S>> {
    return onBoth(this, readAsync(other, 'and'), (_value, otherValue) => success(otherValue))
  }

  /** Fails with an `Error` if the value does not pass the test. A type guard narrows the value. */
  filter<U extends T>(test: (value: T) => value is U, message?: string): AsyncChain<U, E | Error>
  filter(test: Test<T>, message?: string): AsyncChain<T, E | Error>
  filter(test: Test<T>, message: string = FILTER_MESSAGE): AsyncChain<T, E | Error> {
    return this.filterOrElse(test, () => new Error(message))
  }

  /** Like `filter`, but fails with an error of your own. */
  filterOrElse<U extends T, const F extends AnyError>(
    test: (value: T) => value is U,
    toError: (value: T) => F,
  ): AsyncChain<U, E | Awaited<FromArguments<F>>>
  filterOrElse<const F extends AnyError>(
    test: Test<T>,
    toError: (value: T) => F,
  ): AsyncChain<T, E | Awaited<FromArguments<F>>>
  filterOrElse(test: Test<T>, toError: (value: T) => unknown): AsyncChain<T, unknown> {
    return onOk(this, async (value) =>
      (await test(value)) ? success(value) : failure(await toError(value)),
    )
  }

  /** Continues with the value, which must itself be a result. */
  flatten<S>(this: {
    '~promise': Promise<PlainResult<Source<S>, unknown>>
  }): AsyncChain<OkOf<S>, E | ErrOf<S>> {
    return onOk(this, (value) => readAsync(value, 'flatten'))
  }

  /** Pairs the value with that of another result. If both failed, this chain's error is kept. */
  zip<S>(other: Source<S>): AsyncChain<[T, OkOf<S>], E | ErrOf<S>> {
    return onBoth(this, readAsync(other, 'zip'), (value, otherValue) =>
      success([value, otherValue]),
    )
  }

  /** Combines the value with that of another result. If both failed, this chain's error is kept. */
  zipWith<S, U>(
    other: Source<S>,
    combine: (value: T, otherValue: OkOf<S>) => U,
  ): AsyncChain<Awaited<U>, E | ErrOf<S>> {
    return onBoth(this, readAsync(other, 'zipWith'), async (value, otherValue) =>
      success(await combine(value, otherValue)),
    )
  }

  /** Calls and awaits `fn` with the value, as for logging, and keeps the result. */
  inspect(fn: (value: T) => unknown): AsyncChain<T, E> {
    return onOk(this, async (value) => {
      await fn(value)
      return success(value)
    })
  }

  /** Calls and awaits `fn` with the error, as for logging, and keeps the result. */
  inspectErr(fn: (error: E) => unknown): AsyncChain<T, E> {
    return onErr(this, async (error, cause) => {
      await fn(error)
      return failure(error, cause)
    })
  }

  /** The same as `map`, since this chain is async already. */
  mapAsync<U>(fn: (value: T) => U): AsyncChain<Awaited<U>, E> {
    return this.map(fn)
  }

  /** The same as `andThen`, since this chain is async already. */
  andThenAsync<S>(step: (value: T) => Source<S>): AsyncChain<OkOf<S>, E | ErrOf<S>> {
    return onOk(this, (value) => readAsync(step(value), 'andThenAsync'))
  }

  /** The same as `orElse`, since this chain is async already. */
  orElseAsync<S>(step: (error: E) => Source<S>): AsyncChain<T | OkOf<S>, ErrOf<S>> {
    return onErr(this, (error) => readAsync(step(error), 'orElseAsync'))
  }

  /** Ends the chain, and calls `ifOk` with the value or `ifErr` with the error. */
  match<A, B>(ifOk: (value: T) => A, ifErr: (error: E) => B): Promise<Awaited<A | B>> {
    return this.then((result) => (result.ok ? ifOk(result.value) : ifErr(result.error)) as never)
  }

  /** Ends the chain, and returns the value, or `fallback` after a failure. */
  unwrapOr<U = T>(fallback: U): Promise<Awaited<T | U>> {
    return this.unwrapOrElse(() => fallback)
  }

  /** Ends the chain, and returns the value, or what `fallback` returns for the error. */
  unwrapOrElse<U>(fallback: (error: E) => U): Promise<Awaited<T | U>> {
    return this.match((value) => value, fallback)
  }

  /** Ends the chain, and converts its result, as in `.to(toNeverthrow)`. */
  to<F extends Target>(target: Targeting<F>): AsyncOutput<F, T, E> {
    return expectFunction(target, 'The converter')(this['~promise']) as never
  }
}

type Pending<T, E> = Pick<AsyncChain<T, E>, '~promise'>

/** It fits any `AsyncChain`, so that each method's signature decides the type. */
type Continued = AsyncChain<never, never>

const onOk = <T>(from: Pending<T, unknown>, next: (value: T) => Next): Continued =>
  new AsyncChain(from['~promise'].then((result) => (result.ok ? next(result.value) : result)))

const onErr = <E>(from: Pending<unknown, E>, next: (error: E, cause: unknown) => Next): Continued =>
  new AsyncChain(from['~promise'].then((last) => (last.ok ? last : next(last.error, last.cause))))

/** Waits for `other` even after a failure, since its work has started. */
function onBoth<T>(
  from: Pending<T, unknown>,
  other: Promise<UnknownResult>,
  next: (value: T, otherValue: never) => Next,
): Continued {
  const both = awaitEvery([from['~promise'], other]) as Promise<[UnknownResult, UnknownResult]>
  return new AsyncChain(
    both.then(([first, second]) => {
      if (!first.ok) return first
      return second.ok ? next(first.value as T, second.value as never) : second
    }),
  )
}
