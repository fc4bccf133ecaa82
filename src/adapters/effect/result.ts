// Effect 4 only, and so an entry point of its own.
import * as Result from 'effect/Result'
import type { Converter, Target } from '../../core/types/target.js'
import { converter } from '../../core/writing/converter.js'

/** What `toResult` writes. @inferred */
export interface EffectResultTarget extends Target {
  readonly sync: Result.Result<this['value'], this['error']>
}

/**
 * Converts a result from any library to Effect 4's `Result`, and an async one to a promise of it.
 *
 * @example
 * ```ts
 * import { Result } from 'effect'
 * import { err } from 'neverthrow'
 * toResult(err('GONE')) // => Result.fail('GONE')
 * ```
 */
export const toResult: Converter<EffectResultTarget> =
  /* @__PURE__ */ converter<EffectResultTarget>({
    ok: (value) => Result.succeed(value),
    err: (error) => Result.fail(error),
  })
