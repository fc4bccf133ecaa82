import { failure, success, type PlainResult } from '../plain.js'
import type { TimingOf } from '../types/infer.js'
import type { Converter, Outputs, Target } from '../types/target.js'
import { converter } from './converter.js'

/** What `toPlain` writes. @inferred */
export interface PlainTarget extends Target {
  readonly sync: PlainResult<this['value'], this['error']>
}

/**
 * Converts a result from any library to a `PlainResult`, and an async one to a promise of it.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * toPlain(err('GONE')) // => { ok: false, error: 'GONE' }
 * ```
 */
export const toPlain: Converter<PlainTarget> = /* @__PURE__ */ converter<PlainTarget>({
  ok: success,
  err: failure,
})

/** What a `fromX` gives for the input `X`: a `PlainResult`, or a promise of one. @inferred */
export type PlainFrom<X, T, E> = Outputs<PlainTarget, T, E>[TimingOf<X>]
