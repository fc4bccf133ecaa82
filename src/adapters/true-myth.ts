import { Result } from 'true-myth/result'
import { Task } from 'true-myth/task'
import { expectFunction } from '../core/objects.js'
import { failure } from '../core/plain.js'
import { read } from '../core/reading/read.js'
import type { AnyError, Converter, ErrOf, FromArguments, OkOf } from '../core/types/index.js'
import type { NowOrLater, Source, Target } from '../core/types/index.js'
import { converter } from '../core/writing/converter.js'

/** The type that `toTrueMyth` returns. @inferred */
export interface TrueMythTarget extends Target {
  readonly sync: Result<this['value'], this['error']>
}

/**
 * Converts any result to a true-myth `Result`. For an async result, it returns a promise. To get a
 * `Task`, use `toTask`.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * toTrueMyth(ok(1)).unwrapOr(0) // => 1
 * ```
 */
export const toTrueMyth: Converter<TrueMythTarget> = /* @__PURE__ */ converter({
  ok: (value) => Result.ok(value),
  err: (error) => Result.err(error),
})

/**
 * Converts any result to a true-myth `Task`. Awaiting a `Task` never throws, so `onThrow` turns a
 * defect into an error.
 *
 * @throws A `TypeError` if `onThrow` is not a function.
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * const result = await toTask(okAsync(1), () => 'BUG')
 * result.unwrapOr(0) // => 1
 * ```
 */
export function toTask<S, const D extends AnyError>(
  result: Source<S>,
  onThrow: (thrown: unknown) => NowOrLater<D>,
): Task<OkOf<S>, ErrOf<S> | FromArguments<D>> {
  expectFunction(onThrow, "toTask's second argument")
  return new Task<unknown, unknown>((resolve, reject) => {
    Promise.resolve(result)
      .then(read)
      .catch(async (thrown: unknown) => failure(await onThrow(thrown)))
      // The handler's own throw rejects the Task too: the only other choice is to hang.
      .then((result) => {
        if (result.ok) resolve(result.value)
        else reject(result.error)
      }, reject)
  }) as never
}
