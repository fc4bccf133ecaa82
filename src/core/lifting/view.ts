// A live view of a service. Converted methods are plain properties, which are fast to call and easy
// to replace. Every other member is an accessor that reads and writes the service.
import { describe, isFunction, isObject, type Fields } from '../objects.js'
import { isMethod, descriptorsOf, noMethod } from './members.js'
import { asData, withDataDescriptors, type PlainMethod } from './data-descriptors.js'
import { isConverted, slotOf, type Lifting, type Slot } from './slots.js'

/** An object to inherit from, which forwards the keys that the service did not list. */
function fallback(
  service: object,
  read: (key: PropertyKey) => unknown,
  write: (key: PropertyKey, value: unknown) => void,
): object {
  return new Proxy(
    {},
    {
      has: (base, key) => key in base || key in service,
      get(base, key, receiver) {
        // A service that makes every method on demand would have `await` hang on its view.
        return key in base || (key === 'then' && !(key in service))
          ? (Reflect.get(base, key, receiver) as unknown)
          : read(key)
      },
      set(_base, key, value) {
        write(key, value)
        return true
      },
    },
  )
}

export function viewOf(given: unknown, lifting: Lifting): object {
  if (!isObject(given) && !isFunction(given)) {
    throw new TypeError(`The service must be an object with methods, got ${describe(given)}.`)
  }
  const service = given as Fields
  const slots = new Map<PropertyKey, Slot>()
  function slotFor(key: PropertyKey): Slot {
    const slot = slots.get(key) ?? slotOf(service, key, lifting)
    slots.set(key, slot)
    return slot
  }

  function write(key: PropertyKey, value: unknown): void {
    if (slotFor(key).set(value)) return
    // A frozen service or a module takes no test double, so the view keeps it.
    if (isFunction(value) || !(key in service)) Object.defineProperty(view, key, asData(value))
    else
      throw new TypeError(
        `"${String(key)}" is read-only on the service. Change it through the service's own methods.`,
      )
  }

  const accessorFor = (key: PropertyKey, enumerable: boolean): PropertyDescriptor => ({
    get: slotFor(key).get,
    set: write.bind(undefined, key),
    enumerable,
    configurable: true,
  })

  function readUnlisted(key: PropertyKey): unknown {
    const member = slotFor(key).get()
    // Jest assigns over a method that has no descriptor, and its `delete` would not reach the service.
    if (isFunction(member) && !Object.hasOwn(view, key))
      Reflect.defineProperty(view, key, accessorFor(key, false))
    return member
  }

  const view = Object.create(fallback(service, readUnlisted, write)) as Fields
  const plainMethods = new Map<PropertyKey, PlainMethod>()
  const members = descriptorsOf(service)
  // A listed method may come from a getter, or from a Proxy that lists nothing.
  for (const name of lifting.names ?? []) {
    const value = service[name]
    if (!lifting.canConvert(value)) throw noMethod(name)
    members.set(name, { value })
  }

  for (const [key, descriptor] of members) {
    const member: unknown = descriptor.value
    const slot = slotFor(key)
    if (isConverted(lifting, key, member)) {
      Object.defineProperty(view, key, asData(slot.get()))
      continue
    }
    // Methods are enumerable even when inherited, since a workflow lists its deps by key.
    const accessor = accessorFor(key, isMethod(member) || !!descriptor.enumerable)
    Object.defineProperty(view, key, accessor)
    if (isMethod(member) && typeof key === 'string') plainMethods.set(key, { accessor, slot })
  }
  return plainMethods.size ? withDataDescriptors(view, plainMethods) : view
}
