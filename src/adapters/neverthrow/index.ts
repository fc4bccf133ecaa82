import { Err, Ok, ResultAsync, type Result } from 'neverthrow'
import type { Converter, Target } from '../../core/types/index.js'
import { converter } from '../../core/writing/converter.js'

/** The type that `toNeverthrow` returns. @inferred */
export interface NeverthrowTarget extends Target {
  readonly sync: Result<this['value'], this['error']>
  readonly async: ResultAsync<this['value'], this['error']>
}

/**
 * Converts any result to a neverthrow `Result`, and an async result to a `ResultAsync`.
 *
 * @example
 * ```ts
 * toNeverthrow({ success: true, data: 1 }).map((n) => n + 1).unwrapOr(0) // => 2
 * ```
 */
export const toNeverthrow: Converter<NeverthrowTarget> = /* @__PURE__ */ converter({
  ok: (value) => new Ok(value),
  err: (error) => new Err(error),
  async: (promise) => new ResultAsync(promise),
})
