import { Result } from 'better-result'
import type { Converter, Target } from '../core/types/index.js'
import { converter } from '../core/writing/converter.js'

/** The type that `toBetterResult` returns. @inferred */
export interface BetterResultTarget extends Target {
  readonly sync: Result<this['value'], this['error']>
}

/**
 * Converts any result to a better-result `Result`. For an async result, it returns a promise.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * toBetterResult(ok(1)).unwrap() // => 1
 * ```
 */
export const toBetterResult: Converter<BetterResultTarget> = /* @__PURE__ */ converter({
  ok: (value) => Result.ok(value),
  err: (error) => Result.err(error),
})
