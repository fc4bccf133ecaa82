import { failure, success, type PlainResult, type UnknownResult } from '../core/plain.js'
import { readRemembered } from '../core/reading/fast-paths.js'
import type { AnyError, Converter, ErrOf, FromArguments, NotAsync } from '../core/types/index.js'
import type { OkOf, Source, SyncOutput, SyncSource, Target } from '../core/types/index.js'
import type { Targeting } from '../core/types/index.js'
import { converter, convertPlain } from '../core/writing/converter.js'
import { AsyncChain, FILTER_MESSAGE } from './async-chain.js'
import { printAs } from './printing.js'
import { expectSync, readStep, readSync } from './sync-checks.js'

type Sync<S> = SyncSource<S, 'this is async: use andThenAsync'>
type Value<U> = NotAsync<U, 'this is async: use mapAsync'>

/**
 * A sync pipeline whose steps may return results of any library. Converters accept it as a result.
 */
export class Chain<out T, out E> {
  /** The outcome so far. Converters, also those of another copy of the bridge, read it here. */
  declare readonly '~result': PlainResult<T, E>

  constructor(result: UnknownResult) {
    // SAFETY: payloads are passed on untouched, and each method's signature says what they are.
    this['~result'] = result as PlainResult<T, E>
  }

  /** Changes the value. */
  map<U>(fn: (value: T) => Value<U>): Chain<U, E> {
    const result = this['~result']
    return new Chain(result.ok ? success(expectSync(fn(result.value), 'map', 'mapAsync')) : result)
  }

  /** Changes the error, and keeps its cause. */
  mapErr<const F extends AnyError>(
    fn: (error: E, cause: unknown) => NotAsync<F, 'this is async: use orElseAsync'>,
  ): Chain<T, FromArguments<F>> {
    const result = this['~result']
    if (result.ok) return new Chain(result)
    const error = expectSync(fn(result.error, result.cause), 'mapErr', 'orElseAsync')
    return new Chain(failure(error, result.cause))
  }

  /** After a success, runs a step that returns a result. */
  andThen<S>(step: (value: T) => Sync<S>): Chain<OkOf<S>, E | ErrOf<S>> {
    const result = this['~result']
    return result.ok ? new Chain(readStep(step(result.value))) : (this as never)
  }

  /** After a failure, runs a step that returns a result. It does not catch a throw. */
  orElse<S>(
    step: (error: E) => SyncSource<S, 'this is async: use orElseAsync'>,
  ): Chain<T | OkOf<S>, ErrOf<S>> {
    const result = this['~result']
    return new Chain(result.ok ? result : readSync(step(result.error), ' in orElse', 'orElseAsync'))
  }

  /** After a success, continues with another result, and drops the value. */
  and<S>(other: Sync<S>): Chain<OkOf<S>, E | ErrOf<S>> {
    const next = readSync(other, ' in and', 'andThenAsync')
    return new Chain(this['~result'].ok ? next : this['~result'])
  }

  /** Fails with an `Error` if the value does not pass the test. A type guard narrows the value. */
  filter<U extends T>(test: (value: T) => value is U, message?: string): Chain<U, E | Error>
  filter(test: (value: T) => boolean, message?: string): Chain<T, E | Error>
  filter(test: (value: T) => boolean, message: string = FILTER_MESSAGE): Chain<T, E | Error> {
    const result = this['~result']
    if (!result.ok || expectSync(test(result.value), 'filter', 'andThenAsync')) return this
    return new Chain(failure(new Error(message)))
  }

  /** Like `filter`, but fails with an error of your own. */
  filterOrElse<U extends T, const F extends AnyError>(
    test: (value: T) => value is U,
    toError: (value: T) => NotAsync<F, 'this is async: use andThenAsync'>,
  ): Chain<U, E | FromArguments<F>>
  filterOrElse<const F extends AnyError>(
    test: (value: T) => boolean,
    toError: (value: T) => NotAsync<F, 'this is async: use andThenAsync'>,
  ): Chain<T, E | FromArguments<F>>
  filterOrElse(test: (value: T) => boolean, toError: (value: T) => unknown): Chain<T, unknown> {
    const result = this['~result']
    if (!result.ok || expectSync(test(result.value), 'filterOrElse', 'andThenAsync')) return this
    return new Chain(failure(expectSync(toError(result.value), 'filterOrElse', 'andThenAsync')))
  }

  /** Continues with the value, which must itself be a result. */
  flatten<S>(this: { '~result': PlainResult<Sync<S>, unknown> }): Chain<OkOf<S>, E | ErrOf<S>> {
    const result = this['~result']
    return new Chain(result.ok ? readSync(result.value, ' in flatten', 'andThenAsync') : result)
  }

  /** Pairs the value with that of another result. If both failed, this chain's error is kept. */
  zip<S>(other: Sync<S>): Chain<[T, OkOf<S>], E | ErrOf<S>> {
    const next = readSync(other, ' in zip', 'allAsync')
    const result = this['~result']
    return new Chain(!result.ok ? result : next.ok ? success([result.value, next.value]) : next)
  }

  /** Combines the value with that of another result. If both failed, this chain's error is kept. */
  zipWith<S, U>(
    other: Sync<S>,
    combine: (value: T, otherValue: OkOf<S>) => Value<U>,
  ): Chain<U, E | ErrOf<S>> {
    const next = readSync(other, ' in zipWith', 'allAsync')
    const result = this['~result']
    if (!result.ok || !next.ok) return new Chain(result.ok ? next : result)
    const combined = combine(result.value, next.value as OkOf<S>)
    return new Chain(success(expectSync(combined, 'zipWith', 'mapAsync')))
  }

  /** Calls `fn` with the value, as for logging, and keeps the result. */
  inspect<U>(fn: (value: T) => Value<U>): Chain<T, E> {
    const result = this['~result']
    if (result.ok) expectSync(fn(result.value), 'inspect', 'mapAsync')
    return this
  }

  /** Calls `fn` with the error, as for logging, and keeps the result. */
  inspectErr<U>(fn: (error: E) => NotAsync<U, 'this is async: use orElseAsync'>): Chain<T, E> {
    const result = this['~result']
    if (!result.ok) expectSync(fn(result.error), 'inspectErr', 'orElseAsync')
    return this
  }

  /** Like `map`, with an async function. The chain is async from here on. */
  mapAsync<U>(fn: (value: T) => U): AsyncChain<Awaited<U>, E> {
    return asAsync(this).map(fn)
  }

  /** Like `andThen`, with an async step. The chain is async from here on. */
  andThenAsync<S>(step: (value: T) => Source<S>): AsyncChain<OkOf<S>, E | ErrOf<S>> {
    return asAsync(this).andThenAsync<S>(step)
  }

  /** Like `orElse`, with an async step. The chain is async from here on. */
  orElseAsync<S>(step: (error: E) => Source<S>): AsyncChain<T | OkOf<S>, ErrOf<S>> {
    return asAsync(this).orElseAsync<S>(step)
  }

  /** Ends the chain, and calls `ifOk` with the value or `ifErr` with the error. */
  match<A, B>(ifOk: (value: T) => A, ifErr: (error: E) => B): A | B {
    const result = this['~result']
    return result.ok ? ifOk(result.value) : ifErr(result.error)
  }

  /** Ends the chain, and returns the value, or `fallback` after a failure. */
  unwrapOr<U = T>(fallback: U): T | U {
    const result = this['~result']
    return result.ok ? result.value : fallback
  }

  /** Ends the chain, and returns the value, or what `fallback` returns for the error. */
  unwrapOrElse<U>(fallback: (error: E) => U): T | U {
    return this.match((value) => value, fallback)
  }

  /** Ends the chain, and converts its result, as in `.to(toNeverthrow)`. */
  to<F extends Target>(target: Targeting<F>): SyncOutput<F, T, E> {
    return convertPlain(target, this['~result'])
  }
}

const asAsync = <T, E>(sync: Chain<T, E>): AsyncChain<T, E> =>
  new AsyncChain(Promise.resolve(sync['~result']))

/** The type that `chain` returns. @inferred */
export interface ChainTarget extends Target {
  readonly sync: Chain<this['value'], this['error']>
  readonly async: AsyncChain<this['value'], this['error']>
}

/** Printing is set up here, so that a bundle without `chain` can drop both classes. */
function chainConverter(): Converter<ChainTarget> {
  printAs('Chain', Chain.prototype, '~result')
  printAs('AsyncChain', AsyncChain.prototype, '~promise')
  const convert = converter<ChainTarget>({
    ok: (value) => new Chain(success(value)),
    err: (error, cause) => new Chain(failure(error, cause)),
    async: (promise) => new AsyncChain(promise.then((sync) => sync['~result'])),
  })
  return ((source: unknown) => {
    const result = readRemembered(source)
    return result ? new Chain(result) : convert(source as never)
  }) as Converter<ChainTarget>
}

/**
 * Starts a pipeline whose steps may return results of any library.
 *
 * @returns A `Chain`, or for an async result, an `AsyncChain`.
 * @throws A `NotAResultError` if the argument, or what a step returns, is not a result.
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * chain(ok(2))
 *   .andThen((n) => ({ success: true, data: n * 2 }))
 *   .unwrapOr(0) // => 4
 * ```
 */
export const chain: Converter<ChainTarget> = /* @__PURE__ */ chainConverter()
