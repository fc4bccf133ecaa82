import { expectFunction } from './core/objects.js'
import { traitsOf, withTraits, type ConvertCall } from './core/traits.js'
import type { AsyncOutput, Converter, IfNoProblem, SyncOutput, Target } from './core/types/index.js'
import type { Targeting } from './core/types/index.js'

/** The types that `asPromise` gives a converter whose own types are `F`. @inferred */
export interface PromiseTarget<F extends Target> extends Target {
  readonly sync: Promised<F, this['value'], this['error']>
  readonly async: Promised<F, this['value'], this['error']>
}

// `unwrap` writes the bare value, which a promise adopts if it is a thenable.
type Promised<F extends Target, T, E> = unknown extends F['sync']
  ? AsyncOutput<F, T, E>
  : Promise<SyncOutput<F, T, E>>

type LazyProblem<F> = F extends { lazy: true }
  ? 'this converter gives no promise: use it without asPromise'
  : never

/** A throw becomes a rejection. */
const promiseOf = async (call: () => unknown): Promise<unknown> => await call()

/**
 * Makes a converter that always returns a real `Promise`, as an async function does. For example,
 * `asPromise(toNeverthrow)` returns a `Promise<Result>` instead of a `Result` or a `ResultAsync`.
 *
 * @throws A `TypeError` for `toEffect` and `toTaskEither`, whose work runs later.
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * import { toNeverthrow } from 'result-bridge/neverthrow'
 * const promise = asPromise(toNeverthrow)({ ok: true, value: 1 })
 * await promise // => ok(1)
 * ```
 */
export function asPromise<F extends Target>(
  converter: Targeting<F> & IfNoProblem<LazyProblem<F>, unknown>,
): Converter<PromiseTarget<F>> {
  const convert = expectFunction(converter, "asPromise's argument")
  const { isLazy, holdsDefects } = traitsOf(convert)
  if (isLazy) throw new TypeError('This converter gives no promise. Use it without asPromise.')
  const convertCall: ConvertCall = holdsDefects
    ? (call) => convert(promiseOf(call))
    : async (call) => convert(await call())
  const promised = (source: unknown): unknown => convertCall(() => source)
  return withTraits(promised, { convertCall, givesPromise: 'always' }) as Converter<
    PromiseTarget<F>
  >
}
