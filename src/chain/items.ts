import { answersEveryKey, describe, isObject, isSequence, printable } from '../core/objects.js'
import { isThenable } from '../core/thenable.js'
import type { AnySource, ErrOf, OkOf, ProblemOf, Refusal, SyncBound } from '../core/types/index.js'
import type { SyncProblemOf } from '../core/types/index.js'

/** A tuple, array or record. The `[]` makes an array literal infer as a tuple. */
export type Collection = readonly unknown[] | [] | object

export type ItemOf<C> = C extends readonly unknown[] ? C[number] : C[keyof C]

type CollectionOf<Item> = readonly Item[] | Readonly<Record<string, Item>>

/** What to say of a collection that is refused, given what is wrong with its items. */
type CollectionProblem<C, Problem> = C extends { [Symbol.asyncIterator]: unknown; then?: never }
  ? 'its items come one at a time: loop over it with for await, and collect them'
  : Problem

/** `C`, if each item is a result or a promise of one. */
export type Sources<C> = [ProblemOf<ItemOf<C>>] extends [never]
  ? C
  : Refusal<ItemOf<C>, CollectionProblem<C, ProblemOf<ItemOf<C>>>, CollectionOf<AnySource>>

type AsyncItemHint = 'an item is async: use the async version, such as allAsync'
type ItemProblem<C> = SyncProblemOf<ItemOf<C>, AsyncItemHint>

/** `C`, if each item is a sync result. */
export type SyncSources<C> = [ItemProblem<C>] extends [never]
  ? C
  : Refusal<ItemOf<C>, CollectionProblem<C, ItemProblem<C>>, CollectionOf<SyncBound>>

export type Settled<T, E> = { status: 'ok'; value: T } | { status: 'err'; reason: E }

export type Values<C> = { -readonly [Key in keyof C]: OkOf<C[Key]> } & {}
export type Errors<C> = { -readonly [Key in keyof C]: ErrOf<C[Key]> } & {}
export type Entries<C> = { -readonly [Key in keyof C]: Settled<OkOf<C[Key]>, ErrOf<C[Key]>> } & {}

/** The items of an array or a record, as a list. */
export interface Items {
  readonly sources: readonly unknown[]
  /** Names a position for an error message. */
  readonly where: (index: number) => string
  /** Makes an array or a record like the original, from one entry per item. */
  readonly rebuild: (entries: unknown[]) => unknown
}

export function itemsOf(collection: unknown, name: string): Items {
  if (Array.isArray(collection)) {
    const where = (index: number): string => ` in ${name} at index ${String(index)}`
    return { sources: collection, where, rebuild: (entries) => entries }
  }
  // The values that are refused here have no keys, and would be read as an empty record.
  const refuse = (remedy: string): TypeError =>
    new TypeError(
      `${name} takes an array or a record of results, got ${describe(collection)}. ${remedy}.`,
    )
  if (!isObject(collection) || Symbol.iterator in collection || isThenable(collection))
    throw refuse('Spread an iterable into an array, or await a promise before you pass it')
  if (answersEveryKey(collection)) throw refuse('Call its methods, and list what they return')
  if (isSequence(collection)) throw refuse('Loop over it with for await, and collect its items')
  const keys = Reflect.ownKeys({ ...collection })
  return {
    sources: keys.map((key) => collection[key]),
    where: (index) => ` in ${name} at key "${printable(String(keys[index]))}"`,
    // `fromEntries` defines keys, so `__proto__` stays one.
    rebuild: (entries) => Object.fromEntries(keys.map((key, index) => [key, entries[index]])),
  }
}
