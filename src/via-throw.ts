// Transactions, retry libraries, locks and caches notice a failure only if it is thrown.
import type { PlainResult } from './core/plain.js'
import { ignoreRejection, isThenable } from './core/thenable.js'
import type { ErrOf, FromArguments, HostValue, OkOf, Resolved } from './core/types/index.js'
import type { SyncHost, SyncWork, Work } from './core/types/index.js'
import { declareAsync } from './core/wrapping/declared-async.js'
import { ThrownFailures } from './core/wrapping/thrown-failures.js'

/** Its name appears in the compiler's error, as a hint. */
type AnnotateTheParameterOfThisCallback = {}

/** The type of the work's parameters if it has no annotations. It is `unknown` under another name. */
type Unannotated = (AnnotateTheParameterOfThisCallback | null | undefined)[]

/**
 * Makes a failed result roll back a transaction or trigger a retry, as a throw would. `work` is your
 * async function that returns a result. `execute` gets `run`, a version of `work` that throws on a
 * failure, and passes it to your database or retry library. `toThrown` chooses the `Error` that
 * `run` throws.
 *
 * @returns A promise of a result: what `execute` returns, or the work's own error and `cause`.
 * @throws Anything else that `work` or `execute` throws, as a rejection.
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
  execute: (run: (this: This, ...args: Args) => Promise<Resolved<S>>) => Returned,
  toThrown?: (error: ErrOf<S>) => Error,
): Promise<PlainResult<HostValue<FromArguments<Returned>>, ErrOf<S>>> {
  const failures = new ThrownFailures('viaThrow', work, execute, toThrown)
  const run = failures.wrapWork(work, async (call) => failures.valueOrThrow(await call()))
  try {
    return failures.successOf(await execute(declareAsync(run) as never)) as never
  } catch (thrown) {
    return failures.failureOrRethrow(thrown) as never
  }
}

const ASYNC_WORK =
  "viaThrowSync's work is async. A sync transaction would commit before it ends, so await what it needs beforehand, and make it sync."
const ASYNC_EXECUTE =
  "viaThrowSync's second argument is async. Use viaThrow if the driver is async too, and otherwise make it sync."

function refuseAsync(message: string, thenable: PromiseLike<unknown>): never {
  ignoreRejection(thenable)
  throw new TypeError(message)
}

/**
 * Like `viaThrow`, for sync work in a sync transaction, such as that of a SQLite driver.
 *
 * @returns A result: what `execute` returns, or the work's own error and `cause`.
 * @throws Anything else that `work` or `execute` throws, and a `TypeError` if either is async.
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
  execute: (run: (this: This, ...args: Args) => OkOf<S>) => SyncHost<S, T>,
  toThrown?: (error: ErrOf<S>) => Error,
): PlainResult<FromArguments<T>, ErrOf<S>> {
  const failures = new ThrownFailures('viaThrowSync', work, execute, toThrown)
  // A thenable that the work gave as its value does not make `execute` async.
  const values = new Set<unknown>()
  const run = failures.wrapWork(work, (call) => {
    const source = call()
    if (isThenable(source)) refuseAsync(ASYNC_WORK, source)
    const value = failures.valueOrThrow(source)
    if (isThenable(value)) values.add(value)
    return value
  })
  try {
    const value: unknown = execute(run as never)
    if (isThenable(value) && !values.has(value)) refuseAsync(ASYNC_EXECUTE, value)
    return failures.successOf(value) as never
  } catch (thrown) {
    return failures.failureOrRethrow(thrown) as never
  }
}
