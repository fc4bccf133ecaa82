import { Result } from 'better-result'
import type { Converter, Target } from '../core/types/target.js'
import { converter } from '../core/writing/converter.js'

/** What `toBetterResult` writes. @inferred */
export interface BetterResultTarget extends Target {
  readonly sync: Result<this['value'], this['error']>
}

/**
 * Converts a result from any library to a `Result`, and an async one to a promise of it.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * toBetterResult(ok(1)).unwrap() // => 1
 * ```
 */
export const toBetterResult: Converter<BetterResultTarget> =
  /* @__PURE__ */ converter<BetterResultTarget>({
    ok: (value) => Result.ok(value),
    err: (error) => Result.err(error),
  })
