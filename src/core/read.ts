import type { AnyResult } from './infer.js'
import { refuse } from './not-a-result.js'
import { isObject, type Fields } from './objects.js'
import { failure, success, type UnknownResult } from './plain.js'
import { isExit, recognise } from './shapes.js'
import { isThenable } from './thenable.js'

/**
 * The short cut for the two commonest shapes, `{ ok }` and neverthrow, with no object in between.
 * It is small so that the engine inlines it into each converter. All else goes to `otherwise`.
 */
export function matchCommon<Out>(
  source: unknown,
  ok: (value: unknown) => Out,
  err: (error: unknown, cause?: unknown) => Out,
  otherwise: (source: unknown) => Out,
): Out {
  if (source === null || source === undefined) return otherwise(source)
  const fields = source as Fields
  const flag = fields.ok
  if (flag === true) {
    const { value } = fields
    if (value !== undefined) return ok(value)
  } else if (flag === false) {
    const { error } = fields
    if (error !== undefined) return err(error, fields.cause)
  } else if (fields._unsafeUnwrap !== undefined) {
    const { value, error } = fields
    if (value !== undefined) return ok(value)
    if (error !== undefined) return err(error)
  }
  return otherwise(source)
}

export const readOther = (source: unknown): UnknownResult | undefined =>
  isObject(source) && !isThenable(source) ? recognise(source) : undefined

/** Reads a sync result, or gives `undefined` for what is none. */
export const tryRead = (source: unknown): UnknownResult | undefined =>
  matchCommon<UnknownResult | undefined>(source, success, failure, readOther)

/** Reads a sync result, and refuses what is none. */
export const read = (source: unknown, where?: string): UnknownResult =>
  tryRead(source) ?? refuse(source, where)

/** Tells whether a value is a sync result of a recognised shape; a promise of one is not. */
export function isResult(value: unknown): value is AnyResult {
  try {
    return isObject(value) && (isExit(value) || !!tryRead(value))
  } catch {
    return false
  }
}
