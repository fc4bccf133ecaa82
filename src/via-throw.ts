// Transactions, retry libraries, locks and caches know failure only as a throw.
import { lift } from './core/lifting/lift.js'
import { expectFunction, isPlain, type UnknownFunction } from './core/objects.js'
import { success, type PlainResult, type UnknownResult } from './core/plain.js'
import { isResult, read } from './core/reading/read.js'
import { abandon, isThenable } from './core/thenable.js'
import type { ErrOf, OkOf } from './core/types/infer.js'
import type { FromArguments } from './core/types/steering.js'
import type { HostValue, Resolved, SyncHost, SyncWork, Work } from './core/types/work.js'

/** The way of one call's failures through its host, and back. */
class Passage {
  readonly #name: string
  /** By identity, so that nested and concurrent calls never take each other's errors. */
  readonly #failures = new WeakMap<object, UnknownResult>()
  #hasRun = false

  constructor(name: string, work: unknown, host: unknown) {
    expectFunction(work, `${name}'s first argument, the work,`)
    expectFunction(host, `${name}'s second argument, the host,`)
    this.#name = name
  }

  /** The function that the host gets. */
  runOf(work: unknown, finish: (call: () => unknown) => unknown): UnknownFunction {
    return lift(work, (call) => {
      this.#hasRun = true
      return finish(call)
    })
  }

  /** Gives the work's value, or throws for its failure. */
  valueIn(source: unknown): unknown {
    const result = read(source, ` from ${this.#name}'s work`)
    if (result.ok) return result.value
    const thrown = new Error(
      `The work failed, and ${this.#name} throws this to tell its host. The work's error is the cause.`,
      { cause: result.error },
    )
    this.#failures.set(thrown, result)
    throw thrown
  }

  failureFor(thrown: unknown): UnknownResult {
    const failure = this.#failures.get(thrown as object)
    if (failure) return failure
    throw thrown
  }

  /** A cache may give a value without calling `run`. A result, though, comes from swapped work. */
  successOf(value: unknown): UnknownResult {
    const isSwapped = !this.#hasRun && isResult(value) && !(isPlain(value) && read(value).ok)
    if (!isSwapped) return success(value)
    throw new TypeError(
      `${this.#name}'s host returned a result without calling run. Pass the work first, and the host second.`,
    )
  }
}

/**
 * Runs work inside something that knows failure only as a throw, such as a transaction. A failure
 * is thrown through the host, and comes back typed.
 *
 * @example
 * ```ts
 * import { errAsync } from 'neverthrow'
 * const transaction = <T>(run: (tx: string[]) => Promise<T>) => run([]) // rolls back on a throw
 * const book = (seats: string[]) => errAsync(seats.length ? 'TAKEN' : 'FULL')
 * await viaThrow(book, (run) => transaction(run)) // => { ok: false, error: 'FULL' }
 * ```
 */
export async function viaThrow<This, Args extends readonly unknown[], S, Returned>(
  work: (this: This, ...args: Args) => Work<S>,
  host: (run: (this: This, ...args: Args) => Promise<Resolved<S>>) => Returned,
): Promise<PlainResult<HostValue<FromArguments<Returned>>, ErrOf<S>>> {
  const passage = new Passage('viaThrow', work, host)
  const run = passage.runOf(work, async (call) => passage.valueIn(await call()))
  try {
    return passage.successOf(await host(run as never)) as never
  } catch (thrown) {
    return passage.failureFor(thrown) as never
  }
}

function refuseAsync(what: 'work' | 'host', thenable: PromiseLike<unknown>): never {
  abandon(thenable)
  throw new TypeError(`viaThrowSync's ${what} is async. Use viaThrow, with an async host.`)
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
export function viaThrowSync<This, Args extends readonly unknown[], S, T>(
  work: (this: This, ...args: Args) => SyncWork<S>,
  host: (run: (this: This, ...args: Args) => OkOf<S>) => SyncHost<S, T>,
): PlainResult<FromArguments<T>, ErrOf<S>> {
  const passage = new Passage('viaThrowSync', work, host)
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
