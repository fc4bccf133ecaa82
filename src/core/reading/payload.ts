import { isFunction, type Fields } from '../objects.js'
import { resultOf, type Recognised } from '../plain.js'

/** Whether a key is a method of a class. A function in a field, or from a getter, is not. */
export function isClassMethod(source: object, key: string): boolean {
  const prototype = Object.getPrototypeOf(source) as object | null
  if (!prototype || Object.hasOwn(source, key)) return false
  const inherited = Object.getOwnPropertyDescriptor(prototype, key)
  return inherited ? isFunction(inherited.value) : isClassMethod(prototype, key)
}

/** The result whose payload is under `key`. A method such as `value()` is no payload. */
export function resultAt(source: Fields, key: string, isOk: unknown, cause?: unknown): Recognised {
  const payload = source[key]
  return !(isFunction(payload) && isClassMethod(source, key)) && resultOf(isOk, payload, cause)
}
