// Transactions, retry libraries, locks and caches know failure only as a throw.
import { declareAsync } from './core/lifting/declared-async.js'
import { Passage } from './core/lifting/passage.js'
import type { PlainResult } from './core/plain.js'
import { abandon, isThenable } from './core/thenable.js'
import type { ErrOf, OkOf } from './core/types/infer.js'
import type { FromArguments } from './core/types/steering.js'
import type { HostValue, Resolved, SyncHost, SyncWork, Work } from './core/types/work.js'

/** Its name is the hint in the compiler's error. */
type AnnotateThisParameterOfTheWork = {}

/** The parameters of work that has not declared them: each is `unknown`, under a telling name. */
type Unannotated = (AnnotateThisParameterOfTheWork | null | undefined)[]

/**
 * Runs work inside something that knows failure only as a throw, such as a transaction. A failure
 * is thrown through the host, and comes back typed. `toThrown` makes the `Error` that the host sees.
 *
 * @example
 * ```ts
 * import { errAsync } from 'neverthrow'
 * const transaction = <T>(run: (tx: string[]) => Promise<T>) => run([]) // rolls back on a throw
 * const book = (seats: string[]) => errAsync(seats.length ? 'TAKEN' : 'FULL')
 * await viaThrow(book, (run) => transaction(run)) // => { ok: false, error: 'FULL' }
 * ```
 */
export async function viaThrow<
  This,
  Args extends readonly unknown[] = Unannotated,
  S = unknown,
  Returned = unknown,
>(
  work: (this: This, ...args: Args) => Work<S>,
  host: (run: (this: This, ...args: Args) => Promise<Resolved<S>>) => Returned,
  toThrown?: (error: ErrOf<S>) => Error,
): Promise<PlainResult<HostValue<FromArguments<Returned>>, ErrOf<S>>> {
  const passage = new Passage('viaThrow', work, host, toThrown)
  const run = declareAsync(passage.runOf(work, async (call) => passage.valueIn(await call())))
  try {
    return passage.successOf(await host(run as never)) as never
  } catch (thrown) {
    return passage.failureFor(thrown) as never
  }
}

const ASYNC_REMEDIES = {
  work: 'A sync host would commit before it ends, so await what it needs beforehand, and make it sync.',
  host: 'Use viaThrow, with an async host.',
}

function refuseAsync(what: 'work' | 'host', thenable: PromiseLike<unknown>): never {
  abandon(thenable)
  throw new TypeError(`viaThrowSync's ${what} is async. ${ASYNC_REMEDIES[what]}`)
}

/**
 * `viaThrow` for sync work and a sync host, such as a transaction of a SQLite driver.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * const transaction = <T>(run: (tx: string[]) => T) => run([]) // rolls back on a throw
 * const book = (seats: string[]) => err(seats.length ? 'TAKEN' : 'FULL')
 * viaThrowSync(book, (run) => transaction(run)) // => { ok: false, error: 'FULL' }
 * ```
 */
export function viaThrowSync<
  This,
  Args extends readonly unknown[] = Unannotated,
  S = unknown,
  T = unknown,
>(
  work: (this: This, ...args: Args) => SyncWork<S>,
  host: (run: (this: This, ...args: Args) => OkOf<S>) => SyncHost<S, T>,
  toThrown?: (error: ErrOf<S>) => Error,
): PlainResult<FromArguments<T>, ErrOf<S>> {
  const passage = new Passage('viaThrowSync', work, host, toThrown)
  // A thenable that the work gave as its value does not make the host async.
  const values = new Set<unknown>()
  const run = passage.runOf(work, (call) => {
    const source = call()
    const value = isThenable(source) ? refuseAsync('work', source) : passage.valueIn(source)
    if (isThenable(value)) values.add(value)
    return value
  })
  try {
    const value: unknown = host(run as never)
    if (isThenable(value) && !values.has(value)) refuseAsync('host', value)
    return passage.successOf(value) as never
  } catch (thrown) {
    return passage.failureFor(thrown) as never
  }
}
