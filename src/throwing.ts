import { asError } from './as-error.js'
import { expectFunction } from './core/objects.js'
import { success, type PlainResult } from './core/plain.js'
import { expectSyncError, ignoreRejection, isThenable } from './core/thenable.js'
import type { AnyError, Converter, ErrOf, FromArguments, NotAsync } from './core/types/index.js'
import type { NotAResult, NowOrLater, OkOf, Source, SyncError, Target } from './core/types/index.js'
import { readRecovering, recover, recoverSync } from './core/wrapping/recover.js'
import { converter } from './core/writing/converter.js'

/**
 * Calls a function that may throw, and returns a result. For a function that returns a result
 * itself, use `catchDefect`.
 *
 * @returns The function's value as a success. If it throws, the error is what `onThrow` returns. By
 * default, that is the thrown value as an `Error`.
 * @throws A `TypeError` if the function or `onThrow` is async. It does not catch the `AbortError`
 * of an interrupted Effect.
 * @example
 * ```ts
 * attempt(() => new URL('no url'), () => 'BAD_URL') // => { ok: false, error: 'BAD_URL' }
 * ```
 */
export function attempt<T, const E extends AnyError = Error>(
  fn: (() => NotAsync<T, 'this function is async: use attemptAsync'>) & NotAResult<T>,
  onThrow?: (thrown: unknown) => SyncError<E>,
): PlainResult<T, FromArguments<E>> {
  expectFunction(fn, "attempt's first argument")
  let value: unknown
  try {
    value = fn()
  } catch (thrown) {
    return recoverSync(thrown, { onDefect: onThrow ?? asError }) as never
  }
  if (isThenable(value)) {
    ignoreRejection(value)
    throw new TypeError('attempt was given an async function. Use attemptAsync.')
  }
  return success(value as T)
}

/**
 * Calls an async function that may throw or reject, and returns a promise of a result. For a
 * function that returns a result itself, use `catchDefect`.
 *
 * @returns The function's value as a success. If it throws or rejects, the error is what `onThrow`
 * returns. By default, that is the thrown value as an `Error`.
 * @throws It does not catch an Effect's interruption, so the promise rejects with the `AbortError`.
 * @example
 * ```ts
 * const load = () => Promise.reject(new Error('refused'))
 * await attemptAsync(load, () => 'OFFLINE') // => { ok: false, error: 'OFFLINE' }
 * ```
 */
export async function attemptAsync<T, const E extends AnyError = Error>(
  fn: (() => T) & NotAResult<T>,
  onThrow?: (thrown: unknown) => NowOrLater<E>,
): Promise<PlainResult<Awaited<T>, FromArguments<E>>> {
  expectFunction(fn, "attemptAsync's first argument")
  try {
    return success(await fn())
  } catch (thrown) {
    return recover(thrown, { onDefect: onThrow ?? asError }) as never
  }
}

/**
 * Calls a function that returns a result but may also throw or reject, and turns the throw into a
 * failure.
 *
 * @returns A promise of the function's result. If it throws, rejects or returns no result, the
 * error is what `onDefect` returns.
 * @throws It does not catch an Effect's interruption, so the promise rejects with the `AbortError`.
 * @example
 * ```ts
 * const load = (): Promise<{ ok: true; value: 1 }> => Promise.reject(new Error('refused'))
 * await catchDefect(load, () => 'OFFLINE') // => { ok: false, error: 'OFFLINE' }
 * ```
 */
export async function catchDefect<S, const D extends AnyError>(
  fn: () => Source<S>,
  onDefect: (defect: unknown) => NowOrLater<D>,
): Promise<PlainResult<OkOf<S>, ErrOf<S> | FromArguments<D>>> {
  expectFunction(fn, "catchDefect's first argument")
  expectFunction(onDefect, 'onDefect')
  return (await readRecovering(fn, onDefect)) as never
}

/** The type that `unwrap` returns. @inferred */
export interface ValueTarget extends Target {
  readonly sync: this['value']
  readonly async: Promise<Awaited<this['value']>>
}

function unwrapping(toThrown: (error: unknown) => unknown): Converter<ValueTarget> {
  const err = (error: unknown): never => {
    throw toThrown(error)
  }
  // Its async type is the promise itself, which needs no constructor.
  return converter<ValueTarget>({ ok: (value: unknown) => value, err } as never)
}

/**
 * Returns the value of a result. For an async result, it returns a promise.
 *
 * @throws The result's error, as it is.
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * await unwrap(okAsync('Ada')) // => 'Ada'
 * ```
 */
export const unwrap: Converter<ValueTarget> = /* @__PURE__ */ unwrapping((error) => error)

/**
 * Makes a function like `unwrap`, which throws what `toThrown` returns for the error. Use
 * `unwrapWith(asError)` where a real `Error` is needed, as in a queue worker.
 *
 * @throws A `TypeError` if `toThrown` is not a function.
 * @example
 * ```ts
 * import { errAsync } from 'neverthrow'
 * import { asError } from 'result-bridge'
 * await unwrapWith(asError)(errAsync('FULL')).catch(String) // => 'Error: FULL'
 * ```
 */
export function unwrapWith<E>(toThrown: (error: unknown) => SyncError<E>): Converter<ValueTarget> {
  expectFunction(toThrown, "unwrapWith's argument")
  return unwrapping((error) => expectSyncError(toThrown(error), error))
}
