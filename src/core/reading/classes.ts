// Reads classes that have a method such as `isOk()`.
import { isFunction, type Fields } from '../objects.js'
import { resultAt, type Recognised } from '../plain.js'
import { ignoreRejection, isThenable } from '../thenable.js'
import { readFailure } from './payloads.js'

/** The answer of a method such as `isOk()`. A promise is always truthy, so it gives no answer. */
export function answerOf(returned: unknown): boolean | undefined {
  if (!isThenable(returned)) return !!returned
  ignoreRejection(returned)
  return undefined
}

/** Calls a method such as `isOk()`. It gives `undefined` if there is no such method. */
export function ask(source: Fields, name: string): boolean | undefined {
  const method = source[name]
  return isFunction(method) ? answerOf(Reflect.apply(method, source, [])) : undefined
}

/** Reads either the value or the error, since the getter of the other one may throw. */
export function readClass(source: Fields, isOk: boolean): Recognised {
  const key = !isOk && 'error' in source ? 'error' : 'value'
  return key in source && (isOk ? resultAt(source, key, true) : readFailure(source, [key]))
}
