import { isObject } from '../objects.js'
import { failure, success, type Recognised, type UnknownResult } from '../plain.js'
import { isThenable } from '../thenable.js'
import type { AnyResult } from '../types/index.js'
import { isAnyExit } from './effect.js'
import { matcher } from './fast-paths.js'
import { recognise } from './families.js'
import { refuseAt } from './not-a-result.js'

/** Tries every known shape. It is used for what the fast paths leave. */
export const readAnyShape = (source: unknown): Recognised =>
  isObject(source) && !isThenable(source) && recognise(source)

/** Reads a sync result. Returns `false` for any other value. */
export const tryRead: typeof readAnyShape = /* @__PURE__ */ matcher(success, failure, readAnyShape)

/** Reads a sync result. Throws a `NotAResultError` for any other value. */
export const read = (source: unknown, where = ''): UnknownResult =>
  tryRead(source) || refuseAt(where, source)

/**
 * Checks whether a value is a result that the converters accept. It returns `false` for a promise,
 * so await that first.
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
