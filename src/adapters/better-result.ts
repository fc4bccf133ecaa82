import { Result } from 'better-result'
import { converter, type Converter, type Target } from '../core/converter.js'

interface BetterResultTarget extends Target {
  readonly sync: Result<this['value'], this['error']>
}

/** Converts a result from any library to a `Result`, and an async one to a promise of it. */
export const toBetterResult: Converter<BetterResultTarget> =
  /* @__PURE__ */ converter<BetterResultTarget>({
    ok: (value) => Result.ok(value),
    err: (error) => Result.err(error),
  })
