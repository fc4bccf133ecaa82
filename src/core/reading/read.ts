import { isObject } from '../objects.js'
import { failure, success, type Recognised, type UnknownResult } from '../plain.js'
import { isThenable } from '../thenable.js'
import type { AnyResult } from '../types/libraries.js'
import { isAnyExit } from './effect-brands.js'
import { recognise } from './libraries.js'
import { refuse } from './not-a-result.js'
import { matcher } from './short-cuts.js'

/** The long way, for what no short cut takes. */
export const readOther = (source: unknown): Recognised =>
  isObject(source) && !isThenable(source) && recognise(source)

/** Reads a sync result, or gives `false` for what is none. */
export const tryRead: (source: unknown) => Recognised = /* @__PURE__ */ matcher<Recognised>(
  success,
  failure,
  readOther,
)

/** Reads a sync result, and refuses what is none. */
export const read = (source: unknown, where?: string): UnknownResult =>
  tryRead(source) || refuse(source, where)

/**
 * Tells whether a value is a sync result of a recognised shape; a promise of one is not.
 *
 * @example
 * ```ts
 * isResult({ success: true, data: 1 }) // => true
 * isResult({ ok: true, channel: 'C1' }) // => false
 * ```
 */
export function isResult(value: unknown): value is AnyResult {
  try {
    return isAnyExit(value) || !!tryRead(value)
  } catch {
    return false
  }
}
