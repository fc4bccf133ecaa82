import { calling, holdsDefects, isLazy } from './core/lifting/converting.js'
import { expectFunction } from './core/objects.js'
import type { IfNoProblem } from './core/types/steering.js'
import type { AsyncOutput, Converter, SyncOutput, Target, Targeting } from './core/types/target.js'

/** What `asPromise` makes of the target `F`. @inferred */
export interface PromiseTarget<F extends Target> extends Target {
  readonly sync: Promised<F, this['value'], this['error']>
  readonly async: Promised<F, this['value'], this['error']>
}

// `unwrap` writes the bare value, which a promise adopts if it is a thenable.
type Promised<F extends Target, T, E> = unknown extends F['sync']
  ? AsyncOutput<F, T, E>
  : Promise<SyncOutput<F, T, E>>

type LazyProblem<F> = F extends { lazy: true }
  ? 'a lazy converter gives no promise: pass it on its own'
  : never

/**
 * Makes a converter that always gives a real `Promise` of another's result, as an async function does.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * import { toNeverthrow } from 'result-bridge/neverthrow'
 * const promise = asPromise(toNeverthrow)({ ok: true, value: 1 }) // no ResultAsync
 * await promise // => ok(1)
 * ```
 */
export function asPromise<F extends Target>(
  converter: Targeting<F> & IfNoProblem<LazyProblem<F>, unknown>,
): Converter<PromiseTarget<F>> {
  const convert = expectFunction(converter, "asPromise's argument")
  if (isLazy(convert))
    throw new TypeError('asPromise: a lazy converter gives no promise. Pass it on its own.')
  const convertCall = holdsDefects(convert)
    ? (call: () => unknown) =>
        convert(
          new Promise((resolve) => {
            resolve(call())
          }),
        )
    : async (call: () => unknown) => convert(await call())
  return calling((source) => convertCall(() => source), convertCall) as Converter<PromiseTarget<F>>
}
