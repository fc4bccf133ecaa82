// A sync method refuses a promise, and its error names the async method to use instead.
import { success, type UnknownResult } from '../core/plain.js'
import { readRemembered, rememberClass, valueOfOk } from '../core/reading/fast-paths.js'
import { refuseAt } from '../core/reading/not-a-result.js'
import { tryRead } from '../core/reading/read.js'
import { ignoreRejection, isThenable } from '../core/thenable.js'

export function readSync(source: unknown, where: string, asyncMethod: string): UnknownResult {
  const known = readRemembered(source)
  if (known) return known
  const result = tryRead(source) || refuseSync(source, where, asyncMethod)
  rememberClass(source, result.ok)
  return result
}

/** `readSync` for `andThen`, small enough for V8 to inline. */
export function readStep(source: unknown): UnknownResult {
  const value = valueOfOk(source)
  return value === undefined ? readSync(source, ' in andThen', 'andThenAsync') : success(value)
}

export function refuseSync(source: unknown, where: string, asyncMethod: string): never {
  if (!isThenable(source)) return refuseAt(where, source)
  ignoreRejection(source)
  return refuseAt(where, source, `It is async: use ${asyncMethod}`)
}

/** Checks what a callback returned. A promise would be mistaken for a value, or for `true`. */
export function expectSync<T>(returned: T, method: string, asyncMethod: string): T {
  if (!isThenable(returned)) return returned
  ignoreRejection(returned)
  throw new TypeError(`${method} on a sync chain was given an async function. Use ${asyncMethod}.`)
}
