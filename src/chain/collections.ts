import type { PlainResult, UnknownResult } from '../core/plain.js'
import { ignoreRejection, isThenable } from '../core/thenable.js'
import type { ErrOf, FromArguments, OkOf } from '../core/types/index.js'
import { itemsOf } from './items.js'
import type { Collection, Entries, Errors, ItemOf, SyncSources, Values } from './items.js'
import { everyError, everyOutcome, firstError, firstSuccess, outcomesOf } from './outcomes.js'
import type { Strategy } from './outcomes.js'
import { refuseSync } from './sync-checks.js'

function collect(collection: unknown, name: string, strategy: Strategy): UnknownResult {
  const { sources, where, rebuild } = itemsOf(collection, name)
  const outcomes = outcomesOf(sources, (index) => {
    sources.filter(isThenable).forEach(ignoreRejection)
    return refuseSync(sources[index], where(index), `${name}Async`)
  })
  return strategy(outcomes, rebuild)
}

/**
 * Combines an array or a record of results. It succeeds with all of the values, or fails with the
 * first error.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * all([ok(1), { success: true, data: 'a' }]) // => { ok: true, value: [1, 'a'] }
 * ```
 */
export function all<C extends Collection>(
  results: SyncSources<C>,
): PlainResult<FromArguments<Values<C>>, ErrOf<ItemOf<C>>> {
  return collect(results, 'all', firstError) as never
}

/**
 * Combines an array or a record of results. It succeeds with all of the values, or fails with an
 * array of all of the errors.
 *
 * @example
 * ```ts
 * import { err, ok } from 'neverthrow'
 * allErrors([err('A'), ok(1), err('B')]) // => { ok: false, error: ['A', 'B'] }
 * ```
 */
export function allErrors<C extends Collection>(
  results: SyncSources<C>,
): PlainResult<FromArguments<Values<C>>, ErrOf<ItemOf<C>>[]> {
  return collect(results, 'allErrors', everyError) as never
}

/**
 * Combines an array or a record of results. It always succeeds, with `{ status: 'ok', value }` or
 * `{ status: 'err', reason }` for each item.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * allSettled([err('A')]) // => { ok: true, value: [{ status: 'err', reason: 'A' }] }
 * ```
 */
export function allSettled<C extends Collection>(
  results: SyncSources<C>,
): PlainResult<FromArguments<Entries<C>>, never> {
  return collect(results, 'allSettled', everyOutcome) as never
}

/**
 * Combines an array or a record of results. It succeeds with the first value. If every item has
 * failed, it fails with an array or a record of the errors.
 *
 * @example
 * ```ts
 * import { err, ok } from 'neverthrow'
 * any([err('A'), ok(1)]) // => { ok: true, value: 1 }
 * ```
 */
export function any<C extends Collection>(
  results: SyncSources<C>,
): PlainResult<OkOf<ItemOf<C>>, FromArguments<Errors<C>>> {
  return collect(results, 'any', firstSuccess) as never
}
