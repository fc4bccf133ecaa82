// Dexie, the `async` package and others await a function only if it is declared `async`.
import type { UnknownFunction } from '../objects.js'

const TAG = 'AsyncFunction'

const asyncFunction = async (): Promise<void> => {}

const hasOwnTag = (owner: object | null): boolean =>
  !!owner && Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag)?.value === TAG

/** Reads descriptors, since on a Proxy client every property is a path. */
export const isDeclaredAsync = (fn: UnknownFunction): boolean =>
  hasOwnTag(fn) || hasOwnTag(Reflect.getPrototypeOf(fn))

/** Makes a function pass for an async one. A real `async` around it would delay each call. */
export const declareAsync = (fn: UnknownFunction): UnknownFunction =>
  Object.defineProperties(fn, {
    [Symbol.toStringTag]: { value: TAG, configurable: true },
    constructor: { value: asyncFunction.constructor, writable: true, configurable: true },
  })
