// Effect 4 only, and so an entry point of its own.
import * as Result from 'effect/Result'
import type { Converter, Target } from '../../core/types/index.js'
import { converter } from '../../core/writing/converter.js'

/** The type that `toResult` returns. @inferred */
export interface EffectResultTarget extends Target {
  readonly sync: Result.Result<this['value'], this['error']>
}

/**
 * Converts any result to a `Result` of Effect 4. For an async result, it returns a promise.
 *
 * @example
 * ```ts
 * import { Result } from 'effect'
 * import { err } from 'neverthrow'
 * toResult(err('GONE')) // => Result.fail('GONE')
 * ```
 */
export const toResult: Converter<EffectResultTarget> = /* @__PURE__ */ converter({
  ok: (value) => Result.succeed(value),
  err: (error) => Result.fail(error),
})
