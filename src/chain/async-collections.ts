import type { PlainResult, UnknownResult } from '../core/plain.js'
import { refuse, refuseAt } from '../core/reading/not-a-result.js'
import { tryRead } from '../core/reading/read.js'
import { nowOrAfter } from '../core/thenable.js'
import type { ErrOf, FromArguments, OkOf } from '../core/types/index.js'
import { itemsOf } from './items.js'
import type { Collection, Entries, Errors, ItemOf, Sources, Values } from './items.js'
import { everyError, everyOutcome, firstError, firstSuccess, outcomesOf } from './outcomes.js'
import type { Strategy } from './outcomes.js'

/** Waits for every item. It ends early with the first result whose `ok` equals `endsOn`. */
function collectAsync(
  collection: unknown,
  name: string,
  strategy: Strategy,
  endsOn?: boolean,
): Promise<UnknownResult> {
  return new Promise((resolve, reject) => {
    const { sources, where, rebuild } = itemsOf(collection, name)

    const watch = async (source: unknown, index: number): Promise<UnknownResult> => {
      const read = (ready: unknown): UnknownResult =>
        tryRead(ready) || refuseAt(where(index), ready)
      try {
        // A sync item throws before this `await`, so its defect wins over an earlier item's result.
        const result = await nowOrAfter(source, read)
        if (result.ok === endsOn) resolve(result)
        return result
      } catch (thrown) {
        reject(thrown)
        throw thrown
      }
    }

    Promise.all(Array.from(sources, watch)).then((results) => {
      resolve(strategy(outcomesOf(results, refuse), rebuild))
    }, reject)
  })
}

/**
 * Like `all`, for results that may be async. It fails as soon as one item fails, and does not
 * cancel the others.
 *
 * @example
 * ```ts
 * import { ok, okAsync } from 'neverthrow'
 * await allAsync({ a: okAsync(1), b: ok(2) }) // => { ok: true, value: { a: 1, b: 2 } }
 * ```
 */
export function allAsync<C extends Collection>(
  results: Sources<C>,
): Promise<PlainResult<FromArguments<Values<C>>, ErrOf<ItemOf<C>>>> {
  return collectAsync(results, 'allAsync', firstError, false) as never
}

/**
 * Like `allErrors`, for results that may be async. The errors are in the order of the items.
 *
 * @example
 * ```ts
 * import { err, errAsync } from 'neverthrow'
 * await allErrorsAsync([errAsync('A'), err('B')]) // => { ok: false, error: ['A', 'B'] }
 * ```
 */
export function allErrorsAsync<C extends Collection>(
  results: Sources<C>,
): Promise<PlainResult<FromArguments<Values<C>>, ErrOf<ItemOf<C>>[]>> {
  return collectAsync(results, 'allErrorsAsync', everyError) as never
}

/**
 * Like `allSettled`, for results that may be async. If an item rejects, so does this.
 *
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * await allSettledAsync([okAsync(1)]) // => { ok: true, value: [{ status: 'ok', value: 1 }] }
 * ```
 */
export function allSettledAsync<C extends Collection>(
  results: Sources<C>,
): Promise<PlainResult<FromArguments<Entries<C>>, never>> {
  return collectAsync(results, 'allSettledAsync', everyOutcome) as never
}

/**
 * Like `any`, for results that may be async. It succeeds as soon as one item succeeds, and does not
 * cancel the others.
 *
 * @example
 * ```ts
 * import { errAsync, okAsync } from 'neverthrow'
 * await anyAsync([errAsync('DOWN'), okAsync(1)]) // => { ok: true, value: 1 }
 * ```
 */
export function anyAsync<C extends Collection>(
  results: Sources<C>,
): Promise<PlainResult<OkOf<ItemOf<C>>, FromArguments<Errors<C>>>> {
  return collectAsync(results, 'anyAsync', firstSuccess, true) as never
}
