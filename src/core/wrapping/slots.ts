// A slot connects one property of `wrapAll`'s view to the same property of the service.
import { isFunction, type Fields, type UnknownFunction } from '../objects.js'
import { isMethod } from './members.js'
import { bound, withMembersOf } from './stand-ins.js'
import { withName, wrapFunction, type Interceptor } from './wrap-function.js'

/** How `wrapAll` or `wrapAllEffects` treats a service's members. */
export interface ViewRules {
  /** The keys to convert. By default, every member that can be converted is. */
  readonly names: readonly string[] | undefined
  readonly canConvert: (member: unknown) => boolean
  /** Calls a member that can be converted. */
  readonly call: (member: unknown, service: object, args: unknown[]) => unknown
  readonly interceptor: Interceptor
}

/** Reads and writes one member of the service. */
export interface Slot {
  readonly get: () => unknown
  /** Gives `false` if the service refuses the value. */
  readonly set: (value: unknown) => boolean
  /** Whether the service still holds what was last written through the view. */
  readonly isReplaced: () => boolean
}

export const isConverted = (rules: ViewRules, key: PropertyKey, member: unknown): boolean =>
  typeof key === 'string' && (rules.names?.includes(key) ?? true) && rules.canConvert(member)

/** A converted method, which looks the original up on each call. */
function liveMethod(service: Fields, key: PropertyKey, initial: unknown, rules: ViewRules): object {
  const original = isFunction(initial) ? initial : withName(String(key), String(key), () => initial)
  const method: UnknownFunction = wrapFunction(original, rules.interceptor, (self, args) => {
    const current = service[key]
    // If this wrapper was assigned to the service, even inside a spy, it must not call itself.
    return rules.call(self === service || current === method ? initial : current, service, args)
  })
  return isFunction(initial) ? withMembersOf(initial, method) : method
}

/** No getter of the service runs before its slot is read. */
export function slotOf(service: Fields, key: PropertyKey, rules: ViewRules): Slot {
  // Assigning a wrapper back to the view, as a spy's `restore` does, restores the original member.
  const originals = new WeakMap<object, { member: unknown; isOwn: boolean }>()
  // A method keeps its identity for as long as the service's member stays the same.
  let last: { member: unknown; standIn: unknown; isWritten?: boolean } | undefined

  function standInFor(member: unknown): unknown {
    const converts = isConverted(rules, key, member)
    if (!converts && !isMethod(member)) return member
    const standIn = converts
      ? liveMethod(service, key, member, rules)
      : bound(member as UnknownFunction, service)
    originals.set(standIn, { member, isOwn: Object.hasOwn(service, key) })
    return standIn
  }

  return {
    get() {
      const member = service[key]
      if (!last || !Object.is(last.member, member)) last = { member, standIn: standInFor(member) }
      return last.standIn
    },
    set(value) {
      const original = originals.get(value as object)
      last = { member: original ? original.member : value, standIn: value, isWritten: !original }
      // An inherited method is restored by deleting the override, so that later stubs of the prototype work.
      const wasInherited = original && !original.isOwn && Object.hasOwn(service, key)
      return wasInherited
        ? Reflect.deleteProperty(service, key)
        : Reflect.set(service, key, last.member)
    },
    isReplaced: () => !!last?.isWritten && Object.is(last.member, service[key]),
  }
}
