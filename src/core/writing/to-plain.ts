import { failure, success, type PlainResult } from '../plain.js'
import type { Converter, Outputs, Target, TimingOf } from '../types/index.js'
import { converter } from './converter.js'

/** The type that `toPlain` returns. @inferred */
export interface PlainTarget extends Target {
  readonly sync: PlainResult<this['value'], this['error']>
}

/**
 * Converts any result to a plain `{ ok: true, value }` or `{ ok: false, error }`. For an async
 * result, it returns a promise.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * toPlain(err('GONE')) // => { ok: false, error: 'GONE' }
 * ```
 */
export const toPlain: Converter<PlainTarget> = /* @__PURE__ */ converter({
  ok: success,
  err: failure,
})

/** What a `fromX` gives for the input `X`: a `PlainResult`, or a promise of one. @inferred */
export type PlainFrom<X, T, E> = Outputs<PlainTarget, T, E>[TimingOf<X>]
