// Dexie and the `async` package await a function only if its `Symbol.toStringTag` says it is async.
import type { UnknownFunction } from '../objects.js'

export const ASYNC_TAG = 'AsyncFunction'

/** A prototype for functions of this kind. The tag is not on the function, where `bind` would lose it. */
export const taggedPrototype = (tag: string): object =>
  Object.create(Function.prototype, { [Symbol.toStringTag]: { value: tag } }) as object

/** Reads a descriptor, because a Proxy client treats every property as part of a request's path. */
export function isDeclaredAsync(fn: UnknownFunction): boolean {
  const prototype = Reflect.getPrototypeOf(fn) ?? fn
  return Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value === ASYNC_TAG
}

const ASYNC_PROTOTYPE = /* @__PURE__ */ taggedPrototype(ASYNC_TAG)

/**
 * Makes a function look like an async one. Its `constructor` stays `Function`, since Fastify refuses
 * an `AsyncFunction` whose number of parameters it does not expect.
 */
export const declareAsync = (fn: UnknownFunction): UnknownFunction =>
  Object.setPrototypeOf(fn, ASYNC_PROTOTYPE) as UnknownFunction
