import { asError } from './as-error.js'
import { readRecovering, recover } from './core/lifting/recover.js'
import { expectFunction } from './core/objects.js'
import { success, type PlainResult } from './core/plain.js'
import { abandon, isThenable } from './core/thenable.js'
import type { NotAsync, Source } from './core/types/checks.js'
import type { ErrOf, OkOf } from './core/types/infer.js'
import type { AnyError, FromArguments } from './core/types/steering.js'
import type { Converter, Target } from './core/types/target.js'
import { converter } from './core/writing/converter.js'

/**
 * Calls a function that may throw; by default the error is an `Error`.
 *
 * @example
 * ```ts
 * attempt(() => new URL('no url'), () => 'BAD_URL') // => { ok: false, error: 'BAD_URL' }
 * ```
 */
export function attempt<T, const E extends AnyError = Error>(
  fn: () => NotAsync<T, 'this function is async: use attemptAsync'>,
  onThrow?: (thrown: unknown) => E,
): PlainResult<T, FromArguments<E>> {
  expectFunction(fn, "attempt's first argument")
  let value: unknown
  try {
    value = fn()
  } catch (thrown) {
    return recover(thrown, { onDefect: onThrow ?? asError }) as never
  }
  if (isThenable(value)) {
    abandon(value)
    throw new TypeError('attempt was given an async function. Use attemptAsync.')
  }
  return success(value as T)
}

/**
 * Calls and awaits a function that may throw or reject; by default the error is an `Error`.
 *
 * @example
 * ```ts
 * const load = () => Promise.reject(new Error('refused'))
 * await attemptAsync(load, () => 'OFFLINE') // => { ok: false, error: 'OFFLINE' }
 * ```
 */
export async function attemptAsync<T, const E extends AnyError = Error>(
  fn: () => T,
  onThrow?: (thrown: unknown) => E,
): Promise<PlainResult<Awaited<T>, FromArguments<E>>> {
  expectFunction(fn, "attemptAsync's first argument")
  try {
    return success(await fn())
  } catch (thrown) {
    return recover(thrown, { onDefect: onThrow ?? asError }) as never
  }
}

/**
 * Calls a function that returns a source, and makes a failure of its defect, not its interruption.
 *
 * @example
 * ```ts
 * const load = (): Promise<{ ok: true; value: 1 }> => Promise.reject(new Error('refused'))
 * await catchDefect(load, () => 'OFFLINE') // => { ok: false, error: 'OFFLINE' }
 * ```
 */
export async function catchDefect<S, const D extends AnyError>(
  fn: () => Source<S>,
  onDefect: (defect: unknown) => D,
): Promise<PlainResult<OkOf<S>, ErrOf<S> | FromArguments<D>>> {
  expectFunction(fn, "catchDefect's first argument")
  expectFunction(onDefect, 'onDefect')
  return (await readRecovering(fn, onDefect)) as never
}

/** What `unwrap` writes. @inferred */
export interface ValueTarget extends Target {
  readonly sync: this['value']
  readonly async: Promise<Awaited<this['value']>>
}

/**
 * Gives the value of a result from any library, or throws its error as it is.
 *
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * await unwrap(okAsync('Ada')) // => 'Ada'
 * ```
 */
export const unwrap: Converter<ValueTarget> = /* @__PURE__ */ unwrapWith((error) => error)

/**
 * Makes a converter like `unwrap`, which throws what `toThrown` makes of the error. Use it for a host
 * that needs a real `Error`, such as a queue.
 *
 * @example
 * ```ts
 * import { errAsync } from 'neverthrow'
 * import { asError } from 'result-bridge'
 * await unwrapWith(asError)(errAsync('FULL')).catch(String) // => 'Error: FULL'
 * ```
 */
export function unwrapWith(toThrown: (error: unknown) => unknown): Converter<ValueTarget> {
  expectFunction(toThrown, "unwrapWith's argument")
  const err = (error: unknown): never => {
    throw toThrown(error)
  }
  // Its async type is the promise itself, which needs no constructor.
  return converter<ValueTarget>({ ok: (value: unknown) => value, err } as never)
}
