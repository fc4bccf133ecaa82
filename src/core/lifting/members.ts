import { describe, isFunction, type UnknownFunction } from '../objects.js'

/** Whether a member can be called; a class, whose prototype is read-only, cannot. */
export const isMethod = (member: unknown): member is UnknownFunction =>
  isFunction(member) && Object.getOwnPropertyDescriptor(member, 'prototype')?.writable !== false

/** Own and inherited members, without those that every object or function has. */
export function membersOf(service: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>()
  for (
    let owner: object | null = service;
    owner && owner !== Object.prototype && owner !== Function.prototype;
    owner = Reflect.getPrototypeOf(owner)
  ) {
    for (const key of Reflect.ownKeys(owner)) {
      const descriptor = Object.getOwnPropertyDescriptor(owner, key)
      if (descriptor && key !== 'constructor' && !members.has(key)) members.set(key, descriptor)
    }
  }
  return members
}

/** Checks the list of a service's keys, and gives it as strings. */
export function namesIn(keys: unknown): string[] | undefined {
  if (keys === undefined || Array.isArray(keys)) return keys?.map(String)
  throw new TypeError(`keys must be an array, got ${describe(keys)}.`)
}

export const noMethod = (key: PropertyKey): TypeError =>
  new TypeError(`"${String(key)}" is no method of the service. Remove it from keys.`)
