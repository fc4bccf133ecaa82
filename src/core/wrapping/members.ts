import { describe, isFunction, type UnknownFunction } from '../objects.js'

/** A class has a read-only `prototype`. So does a frozen function, so then the source text decides. */
function isClass(fn: UnknownFunction): boolean {
  if (Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable !== false) return false
  if (!Object.isFrozen(fn)) return true
  return /^class\b|\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(fn))
}

export const isMethod = (member: unknown): member is UnknownFunction =>
  isFunction(member) && !isClass(member)

/** Whether a prototype is `Object`'s or `Function`'s, of any realm. */
function isBuiltIn(prototype: object): boolean {
  const parent = Reflect.getPrototypeOf(prototype)
  if (!parent) return Object.hasOwn(prototype, 'isPrototypeOf')
  return isFunction(prototype) && Object.hasOwn(prototype, 'bind') && !isFunction(parent)
}

/** Own and inherited members, without those that every object or function has. */
export function descriptorsOf(service: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>()
  let owner: object | null = service
  do {
    for (const key of Reflect.ownKeys(owner)) {
      const descriptor = Object.getOwnPropertyDescriptor(owner, key)
      if (descriptor && key !== 'constructor' && !members.has(key)) members.set(key, descriptor)
    }
    owner = Reflect.getPrototypeOf(owner)
  } while (owner && !isBuiltIn(owner))
  return members
}

/** Checks the `keys` option, and returns the keys as strings. */
export function namesIn(keys: unknown): string[] | undefined {
  if (keys === undefined || Array.isArray(keys)) return keys?.map(String)
  throw new TypeError(`keys must be an array, got ${describe(keys)}. List the methods by name.`)
}
