import { Result } from 'true-myth/result'
import { Task } from 'true-myth/task'
import { expectFunction } from '../core/objects.js'
import { failure } from '../core/plain.js'
import { read } from '../core/reading/read.js'
import type { Source } from '../core/types/checks.js'
import type { ErrOf, OkOf } from '../core/types/infer.js'
import type { AnyError, FromArguments } from '../core/types/steering.js'
import type { Converter, Target } from '../core/types/target.js'
import { converter } from '../core/writing/converter.js'

/** What `toTrueMyth` writes. @inferred */
export interface TrueMythTarget extends Target {
  readonly sync: Result<this['value'], this['error']>
}

/**
 * Converts a result from any library to a `Result`, and an async one to a promise of it.
 * A `Task` has no place for a rejection, and would hang on one: see `toTask`.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * toTrueMyth(ok(1)).unwrapOr(0) // => 1
 * ```
 */
export const toTrueMyth: Converter<TrueMythTarget> = /* @__PURE__ */ converter<TrueMythTarget>({
  ok: (value) => Result.ok(value),
  err: (error) => Result.err(error),
})

/**
 * Converts a source to a `Task` that always settles: `onThrow` makes an error of a rejection.
 *
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * const result = await toTask(okAsync(1), () => 'BUG')
 * result.unwrapOr(0) // => 1
 * ```
 */
export function toTask<S, const D extends AnyError>(
  source: Source<S>,
  onThrow: (thrown: unknown) => D,
): Task<OkOf<S>, ErrOf<S> | FromArguments<D>> {
  expectFunction(onThrow, "toTask's second argument")
  return new Task<unknown, unknown>((resolve, reject) => {
    Promise.resolve(source)
      .then(read)
      .catch((thrown: unknown) => failure(onThrow(thrown)))
      // The handler's own throw rejects the Task too: the only other choice is to hang.
      .then((result) => {
        if (result.ok) resolve(result.value)
        else reject(result.error)
      }, reject)
  }) as never
}
