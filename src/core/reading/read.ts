import { isObject, type Fields } from '../objects.js'
import { failure, success, type Recognised, type UnknownResult } from '../plain.js'
import { isThenable } from '../thenable.js'
import type { AnyResult } from '../types/libraries.js'
import { isAnyExit } from './effect-brands.js'
import { recognise } from './libraries.js'
import { refuse } from './not-a-result.js'

/**
 * The short cut for the two commonest shapes, `{ ok }` and neverthrow, with no object in between.
 * All else goes to `otherwise`. It is a small closure so that the engine can inline it into a
 * caller, together with `ok` and `err`. Each branch destructures for itself: V8 would give two reads
 * of `fields.value` one cache, which then sees too many shapes and takes twice as long. For the
 * same reason `then` is read last, where few shapes arrive.
 */
export const matcher =
  <Out>(
    ok: (value: unknown) => Out,
    err: (error: unknown, cause?: unknown) => Out,
    otherwise: (source: unknown) => Out,
  ) =>
  (source: unknown): Out => {
    // A number stands in for `null` and `undefined`, since probing it is harmless.
    const fields = (source ?? 0) as Fields
    const flag = fields.ok
    if (flag === true) {
      const { value } = fields
      if (value !== undefined) {
        const { then } = fields
        if (then === undefined) return ok(value)
      }
    } else if (flag === false) {
      const { error } = fields
      if (error !== undefined) {
        const { then, cause } = fields
        if (then === undefined) return err(error, cause)
      }
    } else if (flag === undefined && fields._unsafeUnwrap !== undefined) {
      const { value, then } = fields
      if (value !== undefined && then === undefined) return ok(value)
      const { error } = fields
      if (error !== undefined && then === undefined) return err(error)
    }
    return otherwise(source)
  }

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
