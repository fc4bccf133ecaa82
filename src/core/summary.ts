import { describe, isFunction, isObject } from './objects.js'

const isText = (field: unknown): boolean =>
  !!field && (typeof field === 'string' || typeof field === 'number')

/**
 * An error of any kind in a few words. The values of its other fields may be secret, and are left out.
 *
 *     'disk full'                               → 'disk full'
 *     { type: 'DB', message: 'lost', id: 7 }    → 'DB: lost'
 *     { id: 7 }                                 → 'object {id}'
 */
export function summaryOf(error: unknown): string {
  if (!isObject(error)) return (!isFunction(error) && String(error)) || describe(error)
  const kind = [error._tag, error.type, error.kind, error.code, error.name].find(isText)
  return [kind, error.message].filter(isText).join(': ') || describe(error)
}
