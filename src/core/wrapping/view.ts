// A live view of a service. Converted methods are plain properties, which are fast to call and easy
// to replace. Every other member is an accessor that reads and writes the service.
import { describe, isFunction, isObject, type Fields } from '../objects.js'
import { asData, withDataDescriptors, type PlainMethod } from './data-descriptors.js'
import { descriptorsOf, isMethod } from './members.js'
import { isConverted, slotOf, type Slot, type ViewRules } from './slots.js'

export function viewOf(given: unknown, rules: ViewRules): object {
  if (!isObject(given) && !isFunction(given))
    throw new TypeError(`The service must be an object with methods, got ${describe(given)}.`)
  const service = given as Fields
  const slots = new Map<PropertyKey, Slot>()
  function slotFor(key: PropertyKey): Slot {
    const slot = slots.get(key) ?? slotOf(service, key, rules)
    slots.set(key, slot)
    return slot
  }

  function write(key: PropertyKey, value: unknown): true {
    if (slotFor(key).set(value)) return true
    const problem = `"${String(key)}" is read-only on the service. Change it through the service's own methods.`
    if (!isFunction(value) && key in service) throw new TypeError(problem)
    // A frozen service or a module cannot be given a mock, so the view keeps it.
    Object.defineProperty(view, key, asData(value))
    return true
  }

  const accessorFor = (key: PropertyKey, enumerable: boolean): PropertyDescriptor => ({
    get: slotFor(key).get,
    set: write.bind(undefined, key),
    enumerable,
    configurable: true,
  })

  function readUnlisted(key: PropertyKey): unknown {
    const member = slotFor(key).get()
    // Without an own property, Jest would restore a mock with `delete`, which misses the service.
    if (isFunction(member) && !Object.hasOwn(view, key))
      Reflect.defineProperty(view, key, accessorFor(key, false))
    return member
  }

  // The view's prototype forwards the keys that the service does not list.
  const forwarding: ProxyHandler<object> = {
    has: (base, key) => key in base || key in service,
    get(base, key, receiver): unknown {
      // If a service that makes up methods on demand gave a `then`, awaiting the view would hang.
      const skipsService = key in base || (key === 'then' && !(key in service))
      return skipsService ? Reflect.get(base, key, receiver) : readUnlisted(key)
    },
    set: (_base, key, value) => write(key, value),
  }

  const view = Object.create(new Proxy({}, forwarding)) as Fields
  const plainMethods = new Map<PropertyKey, PlainMethod>()
  const members = descriptorsOf(service)
  // A listed method may come from a getter, or from a Proxy that lists nothing.
  for (const name of rules.names ?? []) {
    const value = service[name]
    if (!rules.canConvert(value))
      throw new TypeError(`"${name}" is not a method of the service. Remove it from keys.`)
    members.set(name, { value })
  }

  for (const [key, descriptor] of members) {
    const member: unknown = descriptor.value
    const slot = slotFor(key)
    if (isConverted(rules, key, member)) {
      Object.defineProperty(view, key, asData(slot.get()))
      continue
    }
    // Methods are enumerable even when inherited, since an awaitly workflow enumerates its dependencies.
    const accessor = accessorFor(key, isMethod(member) || !!descriptor.enumerable)
    Object.defineProperty(view, key, accessor)
    if (isMethod(member) && typeof key === 'string') plainMethods.set(key, { accessor, slot })
  }
  return plainMethods.size ? withDataDescriptors(view, plainMethods) : view
}
