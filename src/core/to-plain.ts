import { converter, type Converter, type Target, type Outputs } from './converter.js'
import type { TimingOf } from './infer.js'
import { failure, success, type PlainResult } from './plain.js'

export interface PlainTarget extends Target {
  readonly sync: PlainResult<this['value'], this['error']>
}

/** Converts a result from any library to a `PlainResult`, and an async one to a promise of it. */
export const toPlain: Converter<PlainTarget> = /* @__PURE__ */ converter<PlainTarget>({
  ok: success,
  err: failure,
})

/** What a `fromX` gives for the input `X`: a `PlainResult`, or a promise of one. */
export type PlainFrom<X, T, E> = Outputs<PlainTarget, T, E>[TimingOf<X>]
