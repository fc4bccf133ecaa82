import type { PlainResult, UnknownResult } from '../core/plain.js'
import { abandon, isThenable } from '../core/thenable.js'
import type { ErrOf, OkOf } from '../core/types/infer.js'
import type { FromArguments } from '../core/types/steering.js'
import { refuseSync } from './guards.js'
import { itemsOf } from './items.js'
import type { Collection, Entries, Errors, ItemOf, SyncSources, Values } from './items.js'
import { outcomesOf } from './outcomes.js'
import { everyError, everyOutcome, firstError, firstSuccess, type Strategy } from './strategies.js'

function collect(collection: unknown, name: string, strategy: Strategy): UnknownResult {
  const { sources, where, rebuild } = itemsOf(collection, name)
  const outcomes = outcomesOf(sources, (index) => {
    sources.filter(isThenable).forEach(abandon)
    return refuseSync(sources[index], where(index), `${name}Async`)
  })
  return strategy(outcomes, rebuild)
}

/**
 * Every value, or else the first error.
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
 * Every value, or else an array of every error.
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
 * A success that holds `{ status: 'ok', value }` or `{ status: 'err', reason }` for each item.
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
 * The first value, or else every error, each in its item's position.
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
