import type { PlainResult, UnknownResult } from '../core/plain.js'
import { refuseAt } from '../core/reading/not-a-result.js'
import { isThenable } from '../core/thenable.js'
import type { ErrOf, FromArguments, OkOf } from '../core/types/index.js'
import { itemsOf } from './items.js'
import type { Collection, Entries, Errors, ItemOf, Items, Sources, Values } from './items.js'
import { everyError, everyOutcome, firstError, firstSuccess, outcomesOf } from './outcomes.js'
import type { Strategy } from './outcomes.js'
import { awaitEvery, earliestSuccess } from './waiting.js'

async function combine(items: Items, strategy: Strategy): Promise<UnknownResult> {
  const settled = await awaitEvery(items.sources)
  const outcomes = outcomesOf(settled, (index) => refuseAt(items.where(index), settled[index]))
  return strategy(outcomes, items.rebuild)
}

/**
 * Like `all`, for results that may be async. It waits for every item. If any have failed, the error
 * is that of the first one in the list. If an item rejects, so does this.
 *
 * @example
 * ```ts
 * import { ok, okAsync } from 'neverthrow'
 * await allAsync({ a: okAsync(1), b: ok(2) }) // => { ok: true, value: { a: 1, b: 2 } }
 * ```
 */
export async function allAsync<C extends Collection>(
  results: Sources<C>,
): Promise<PlainResult<FromArguments<Values<C>>, ErrOf<ItemOf<C>>>> {
  return (await combine(itemsOf(results, 'allAsync'), firstError)) as never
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
export async function allErrorsAsync<C extends Collection>(
  results: Sources<C>,
): Promise<PlainResult<FromArguments<Values<C>>, ErrOf<ItemOf<C>>[]>> {
  return (await combine(itemsOf(results, 'allErrorsAsync'), everyError)) as never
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
export async function allSettledAsync<C extends Collection>(
  results: Sources<C>,
): Promise<PlainResult<FromArguments<Entries<C>>, never>> {
  return (await combine(itemsOf(results, 'allSettledAsync'), everyOutcome)) as never
}

/**
 * Like `any`, for results that may be async. It succeeds as soon as one item succeeds, and leaves the
 * others running. After a rejection, it waits for every item, and then rejects.
 *
 * @example
 * ```ts
 * import { errAsync, okAsync } from 'neverthrow'
 * await anyAsync([errAsync('DOWN'), okAsync(1)]) // => { ok: true, value: 1 }
 * ```
 */
export async function anyAsync<C extends Collection>(
  results: Sources<C>,
): Promise<PlainResult<OkOf<ItemOf<C>>, FromArguments<Errors<C>>>> {
  const items = itemsOf(results, 'anyAsync')
  // Each item is awaited twice below, which would run a lazy thenable twice.
  const sources = Array.from(items.sources, (it) => (isThenable(it) ? Promise.resolve(it) : it))
  const whole = combine({ ...items, sources }, firstSuccess)
  return (await Promise.race([earliestSuccess(sources), whole])) as never
}
