import { describe, isFunction, isObject } from './objects.js'

const isText = (held: unknown): boolean => !!held && /string|number/.test(typeof held)

/**
 * An error of any kind in a few words. The values of its other fields may be secret, and are left out.
 *
 *     'disk full'                               → 'disk full'
 *     { type: 'DB', message: 'lost', id: 7 }    → 'DB: lost'
 *     { id: 7 }                                 → 'object {id}'
 */
export const summaryOf = (error: unknown): string =>
  (isObject(error)
    ? [[error._tag, error.type, error.kind, error.code, error.name].find(isText), error.message]
        .filter(isText)
        .join(': ')
    : !isFunction(error) && String(error)) || describe(error)
