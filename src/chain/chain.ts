import { expectFunction } from '../core/objects.js'
import { failure, success, type PlainResult, type UnknownResult } from '../core/plain.js'
import type { NotAsync, Source, SyncSource } from '../core/types/checks.js'
import type { ErrOf, OkOf } from '../core/types/infer.js'
import type { AnyError, FromArguments } from '../core/types/steering.js'
import type { Converter, SyncOutput, Target, Targeting } from '../core/types/target.js'
import { converter } from '../core/writing/converter.js'
import { AsyncChain, FILTER_MESSAGE } from './async-chain.js'
import { expectSync, quickOk, readSync } from './guards.js'
import { printAs } from './printing.js'

type Sync<S> = SyncSource<S, 'this is async: use andThenAsync'>
type Value<U> = NotAsync<U, 'this is async: use mapAsync'>

/** A sync pipeline whose steps may return any library's result. It is itself a source. */
export class Chain<out T, out E> {
  /** The outcome so far. Converters, also those of another copy of the bridge, read it here. */
  declare readonly '~result': PlainResult<T, E>

  constructor(result: UnknownResult) {
    // Payloads are opaque at run time: each method's signature says what they are.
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

  /** Goes on from a success with a step that may fail. */
  andThen<S>(step: (value: T) => Sync<S>): Chain<OkOf<S>, E | ErrOf<S>> {
    const result = this['~result']
    if (!result.ok) return this as never
    const next = step(result.value)
    return new Chain(quickOk(next) ?? readSync(next, ' in andThen', 'andThenAsync'))
  }

  /** Recovers from a failure, never from a defect or an interruption. */
  orElse<S>(
    step: (error: E) => SyncSource<S, 'this is async: use orElseAsync'>,
  ): Chain<T | OkOf<S>, ErrOf<S>> {
    const result = this['~result']
    return new Chain(result.ok ? result : readSync(step(result.error), ' in orElse', 'orElseAsync'))
  }

  /** Goes on from a success with another result, and drops the value. */
  and<S>(other: Sync<S>): Chain<OkOf<S>, E | ErrOf<S>> {
    const next = readSync(other, ' in and', 'andThenAsync')
    return new Chain(this['~result'].ok ? next : this['~result'])
  }

  /** Fails with an `Error` when the value does not pass; a type guard narrows it. */
  filter<U extends T>(test: (value: T) => value is U, message?: string): Chain<U, E | Error>
  filter(test: (value: T) => boolean, message?: string): Chain<T, E | Error>
  filter(test: (value: T) => boolean, message: string = FILTER_MESSAGE): Chain<T, E | Error> {
    const result = this['~result']
    if (!result.ok || expectSync(test(result.value), 'filter', 'andThenAsync')) return this
    return new Chain(failure(new Error(message)))
  }

  /** Fails with an error of your own when the value does not pass; a type guard narrows it. */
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

  /** Lifts out a value that is itself a result. */
  flatten<S>(this: { '~result': PlainResult<Sync<S>, unknown> }): Chain<OkOf<S>, E | ErrOf<S>> {
    const result = this['~result']
    return new Chain(result.ok ? readSync(result.value, ' in flatten', 'andThenAsync') : result)
  }

  /** Pairs the value with that of another result; the first failure wins. */
  zip<S>(other: Sync<S>): Chain<[T, OkOf<S>], E | ErrOf<S>> {
    const next = readSync(other, ' in zip', 'allAsync')
    const result = this['~result']
    return new Chain(!result.ok ? result : next.ok ? success([result.value, next.value]) : next)
  }

  /** Combines the value with that of another result; the first failure wins. */
  zipWith<S, U>(
    other: Sync<S>,
    combine: (value: T, otherValue: OkOf<S>) => Value<U>,
  ): Chain<U, E | ErrOf<S>> {
    const next = readSync(other, ' in zipWith', 'allAsync')
    const result = this['~result']
    if (!result.ok || !next.ok) return new Chain(result.ok ? next : result)
    return new Chain(
      success(expectSync(combine(result.value, next.value as OkOf<S>), 'zipWith', 'mapAsync')),
    )
  }

  /** Looks at the value, and changes nothing. */
  inspect<U>(fn: (value: T) => Value<U>): Chain<T, E> {
    const result = this['~result']
    if (result.ok) expectSync(fn(result.value), 'inspect', 'mapAsync')
    return this
  }

  /** Looks at the error, and changes nothing. */
  inspectErr<U>(fn: (error: E) => NotAsync<U, 'this is async: use orElseAsync'>): Chain<T, E> {
    const result = this['~result']
    if (!result.ok) expectSync(fn(result.error), 'inspectErr', 'orElseAsync')
    return this
  }

  /** `map` with an async function; the chain is async from here on. */
  mapAsync<U>(fn: (value: T) => U): AsyncChain<Awaited<U>, E> {
    return asAsync(this).map(fn)
  }

  /** `andThen` with an async step; the chain is async from here on. */
  andThenAsync<S>(step: (value: T) => Source<S>): AsyncChain<OkOf<S>, E | ErrOf<S>> {
    return asAsync(this).andThenAsync<S>(step)
  }

  /** `orElse` with an async step; the chain is async from here on. */
  orElseAsync<S>(step: (error: E) => Source<S>): AsyncChain<T | OkOf<S>, ErrOf<S>> {
    return asAsync(this).orElseAsync<S>(step)
  }

  /** Ends the chain with one function for each side. */
  match<A, B>(ifOk: (value: T) => A, ifErr: (error: E) => B): A | B {
    const result = this['~result']
    return result.ok ? ifOk(result.value) : ifErr(result.error)
  }

  /** Ends the chain with its value, or else a default. */
  unwrapOr<U = T>(fallback: U): T | U {
    const result = this['~result']
    return result.ok ? result.value : fallback
  }

  /** Ends the chain with its value, or else one made from the error. */
  unwrapOrElse<U>(fallback: (error: E) => U): T | U {
    return this.match((value) => value, fallback)
  }

  /** Ends the chain in the library of a converter. */
  to<F extends Target>(target: Targeting<F>): SyncOutput<F, T, E> {
    return expectFunction(target, 'The converter')(this['~result'])
  }
}

const asAsync = <T, E>(sync: Chain<T, E>): AsyncChain<T, E> =>
  new AsyncChain(Promise.resolve(sync['~result']))

/** What `chain` writes. @inferred */
export interface ChainTarget extends Target {
  readonly sync: Chain<this['value'], this['error']>
  readonly async: AsyncChain<this['value'], this['error']>
}

/** Printing is set up here, so that a bundle without `chain` can drop both classes. */
function chainConverter(): Converter<ChainTarget> {
  printAs('Chain', Chain.prototype, '~result')
  printAs('AsyncChain', AsyncChain.prototype, '~promise')
  return converter<ChainTarget>({
    ok: (value) => new Chain(success(value)),
    err: (error, cause) => new Chain(failure(error, cause)),
    async: (promise) => new AsyncChain(promise.then((sync) => sync['~result'])),
  })
}

/**
 * Starts a pipeline from a result of any library; an async source gives an async chain.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * chain(ok(2))
 *   .andThen((n) => ({ success: true, data: n * 2 }))
 *   .unwrapOr(0) // => 4
 * ```
 */
export const chain: Converter<ChainTarget> = /* @__PURE__ */ chainConverter()
