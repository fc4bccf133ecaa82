import { AsyncResult, Err, Ok, type Result } from 'ts-results-es'
import type { Converter, Target } from '../core/types/index.js'
import { converter } from '../core/writing/converter.js'

/** The type that `toTsResults` returns. @inferred */
export interface TsResultsTarget extends Target {
  readonly sync: Result<this['value'], this['error']>
  readonly async: AsyncResult<this['value'], this['error']>
}

/**
 * Converts any result to a ts-results-es `Result`, and an async result to an `AsyncResult`.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * toTsResults(ok(1)).unwrap() // => 1
 * ```
 */
export const toTsResults: Converter<TsResultsTarget> = /* @__PURE__ */ converter({
  ok: (value) => new Ok(value),
  err: (error) => new Err(error),
  async: (promise) => new AsyncResult(promise),
})
