import type { PlainResult, UnknownResult } from '../core/plain.js'
import { refuse } from '../core/reading/not-a-result.js'
import { tryRead } from '../core/reading/read.js'
import { nowOrAfter } from '../core/thenable.js'
import type { ErrOf, OkOf } from '../core/types/infer.js'
import type { FromArguments } from '../core/types/steering.js'
import { itemsOf } from './items.js'
import type { Collection, Entries, Errors, ItemOf, Sources, Values } from './items.js'
import { outcomesOf } from './outcomes.js'
import { everyError, everyOutcome, firstError, firstSuccess, type Strategy } from './strategies.js'

/** Waits for every item, unless one comes in on the `decidingSide`. */
function collectAsync(
  collection: unknown,
  name: string,
  strategy: Strategy,
  decidingSide?: boolean,
): Promise<UnknownResult> {
  return new Promise((resolve, reject) => {
    const { sources, where, rebuild } = itemsOf(collection, name)

    const watch = async (source: unknown, index: number): Promise<UnknownResult> => {
      const read = (ready: unknown): UnknownResult => tryRead(ready) || refuse(ready, where(index))
      try {
        // A sync item throws before this `await`, so its defect beats an earlier item's outcome.
        const result = await nowOrAfter(source, read)
        if (result.ok === decidingSide) resolve(result)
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
 * Every value, or else the first error to come in, without waiting for the rest.
 *
 * @example
 * ```ts
 * import { ok, okAsync } from 'neverthrow'
 * await allAsync({ a: okAsync(1), b: ok(2) }) // => { ok: true, value: { a: 1, b: 2 } }
 * ```
 */
export function allAsync<C extends Collection>(
  sources: Sources<C>,
): Promise<PlainResult<FromArguments<Values<C>>, ErrOf<ItemOf<C>>>> {
  return collectAsync(sources, 'allAsync', firstError, false) as never
}

/**
 * Every value, or else an array of every error, in the items' order.
 *
 * @example
 * ```ts
 * import { err, errAsync } from 'neverthrow'
 * await allErrorsAsync([errAsync('A'), err('B')]) // => { ok: false, error: ['A', 'B'] }
 * ```
 */
export function allErrorsAsync<C extends Collection>(
  sources: Sources<C>,
): Promise<PlainResult<FromArguments<Values<C>>, ErrOf<ItemOf<C>>[]>> {
  return collectAsync(sources, 'allErrorsAsync', everyError) as never
}

/**
 * A success that holds each item's outcome; a defect still rejects.
 *
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * await allSettledAsync([okAsync(1)]) // => { ok: true, value: [{ status: 'ok', value: 1 }] }
 * ```
 */
export function allSettledAsync<C extends Collection>(
  sources: Sources<C>,
): Promise<PlainResult<FromArguments<Entries<C>>, never>> {
  return collectAsync(sources, 'allSettledAsync', everyOutcome) as never
}

/**
 * The first value to come in, without waiting for the rest, or else every error.
 *
 * @example
 * ```ts
 * import { errAsync, okAsync } from 'neverthrow'
 * await anyAsync([errAsync('DOWN'), okAsync(1)]) // => { ok: true, value: 1 }
 * ```
 */
export function anyAsync<C extends Collection>(
  sources: Sources<C>,
): Promise<PlainResult<OkOf<ItemOf<C>>, FromArguments<Errors<C>>>> {
  return collectAsync(sources, 'anyAsync', firstSuccess, true) as never
}
