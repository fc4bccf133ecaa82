import { describe, isFunction, isObject, type Probed } from '../objects.js'
import { isAnyEffect } from './effect-brands.js'

/** Thrown for a value that is not clearly a result; the message says what arrived and what to do. */
export class NotAResultError extends TypeError {
  override readonly name = 'NotAResultError' as const

  /** Goes by name, so that `instanceof` also holds for another copy of the bridge. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Probed)?.name === 'NotAResultError'
  }
}

function remedyFor(received: unknown): string {
  if (isAnyEffect(received)) return 'Run the Effect with fromEffect'
  if (isFunction(received)) return 'Call it, or wrap it'
  if (Array.isArray(received)) return 'Read a tuple with fromTuple'
  if (!isObject(received)) return 'Return a result on every path'
  if (/^(value|error)$/.test(Object.keys(received).join())) {
    return 'Probably a neverthrow result that went through JSON: use toPlain before sending'
  }
  return 'data' in received && 'error' in received
    ? 'Read it with fromDataError'
    : 'Make a result of it, or read its shape with defineShape'
}

/** `where` follows the words "Expected a result", and so begins with a space. */
export function refuse(received: unknown, where = '', remedy: string = remedyFor(received)): never {
  throw new NotAResultError(`Expected a result${where}, got ${describe(received)}. ${remedy}.`)
}
