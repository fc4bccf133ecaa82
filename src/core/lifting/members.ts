import { describe, isFunction, isObject, type Fields } from '../objects.js'

type MapMember = (member: unknown, key: PropertyKey) => unknown

/** Whether a member can be called; a class, whose prototype is read-only, cannot. */
export const isMethod = (member: unknown): member is (...args: unknown[]) => unknown =>
  isFunction(member) && Object.getOwnPropertyDescriptor(member, 'prototype')?.writable !== false

/** Binds a method to its owner, so that `this` and `#private` fields work; keeps its name. */
export const bound = (member: unknown, owner: unknown): unknown =>
  isMethod(member)
    ? Object.defineProperty(member.bind(owner), 'name', { value: member.name })
    : member

/** Own and inherited members, without those that every object or function has. */
function membersOf(service: object): Map<PropertyKey, PropertyDescriptor> {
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

/** Reads and writes the original, so state stays live and no getter runs before it is asked for. */
function forwarded(service: Fields, key: PropertyKey, map: MapMember): PropertyDescriptor {
  let last: { member: unknown; mapped: unknown } | undefined
  return {
    get() {
      const member = service[key]
      if (!last || !Object.is(last.member, member)) last = { member, mapped: map(member, key) }
      return last.mapped
    },
    set(value: unknown) {
      Object.assign(service, { [key]: value })
    },
  }
}

/** A view of `service` with each member passed through `map`. Typed `never` as `lift` is. */
export function mapMembers(service: unknown, map: MapMember): never {
  if (!isObject(service) && !isFunction(service)) {
    throw new TypeError(`The service must be an object with methods, got ${describe(service)}.`)
  }
  const view = {}
  for (const [key, descriptor] of membersOf(service)) {
    const member: unknown = descriptor.value
    // Methods are enumerable even when inherited, since a workflow lists its deps by key.
    const property = isMethod(member)
      ? { value: map(member, key), writable: true, enumerable: true }
      : { ...forwarded(service as Fields, key, map), enumerable: !!descriptor.enumerable }
    Object.defineProperty(view, key, { ...property, configurable: true })
  }
  return view as never
}
