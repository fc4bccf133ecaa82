// How a view shows one member of its service.
import { isFunction, type Fields, type UnknownFunction } from '../objects.js'
import { lift, named, type Around } from './lift.js'
import { isMethod } from './members.js'
import { bound, withMembersOf } from './stand-ins.js'

/** What a lifter does with a service's members. */
export interface Lifting {
  /** The keys to convert; without them, all that can be. */
  readonly names: readonly string[] | undefined
  readonly canConvert: (member: unknown) => boolean
  /** Calls a member that can be converted. */
  readonly call: (member: unknown, service: object, args: unknown[]) => unknown
  readonly around: Around
}

/** Reads and writes one member of the service. */
export interface Slot {
  readonly get: () => unknown
  /** Gives `false` if the service refuses the value. */
  readonly set: (value: unknown) => boolean
  /** Whether the service still holds what was last written through the view. */
  readonly isReplaced: () => boolean
}

export const isConverted = (
  { names, canConvert }: Lifting,
  key: PropertyKey,
  member: unknown,
): boolean => typeof key === 'string' && (names?.includes(key) ?? true) && canConvert(member)

/** A converted method, which looks the original up on each call. */
function liveMethod(
  service: Fields,
  key: PropertyKey,
  first: unknown,
  { around, call }: Lifting,
): UnknownFunction {
  const method: UnknownFunction = lift(
    isFunction(first) ? first : named(String(key), String(key), () => first),
    around,
    (self, args) => {
      const current = service[key]
      // Once it is assigned onto the service, under a spy or not, it would find itself.
      return call(self === service || current === method ? first : current, service, args)
    },
  )
  return isFunction(first) ? withMembersOf(first, method) : method
}

/** A member as the service had it, and whether it was the service's own property. */
interface Original {
  readonly member: unknown
  readonly isOwn: boolean
}

/** No getter of the service runs before its slot is read. */
export function slotOf(service: Fields, key: PropertyKey, lifting: Lifting): Slot {
  // So that a method keeps its identity, and one that is put back is the original again.
  const originals = new WeakMap<object, Original>()
  let last: { member: unknown; shown: unknown; isWritten?: boolean } | undefined

  function show(member: unknown): unknown {
    const converts = isConverted(lifting, key, member)
    if (!converts && !isMethod(member)) return member
    const shown = converts
      ? liveMethod(service, key, member, lifting)
      : bound(member as UnknownFunction, service)
    originals.set(shown, { member, isOwn: Object.hasOwn(service, key) })
    return shown
  }

  return {
    get() {
      const member = service[key]
      if (!last || !Object.is(last.member, member)) last = { member, shown: show(member) }
      return last.shown
    },
    set(value) {
      const original = originals.get(value as object)
      last = { member: original ? original.member : value, shown: value, isWritten: !original }
      // An inherited method is uncovered, not copied, so that a later stub of the prototype counts.
      const wasInherited = original && !original.isOwn && Object.hasOwn(service, key)
      return wasInherited
        ? Reflect.deleteProperty(service, key)
        : Reflect.set(service, key, last.member)
    },
    isReplaced: () => !!last?.isWritten && Object.is(last.member, service[key]),
  }
}
