// A live view of a service. Converted methods are plain properties, which are fast to call and easy
// to replace. Every other member is an accessor that reads and writes the service.
import { describe, isFunction, isObject, type Fields } from '../objects.js'
import { isMethod, membersOf, noMethod } from './members.js'
import { isConverted, slotOf, type Lifting, type Slot } from './slots.js'

const asData = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
})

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

/** Test doubles replace only data properties, so the accessors in `methods` pose as such. */
function posingAsData(view: Fields, methods: Map<PropertyKey, PropertyDescriptor>): object {
  const posed = new Map<PropertyKey, unknown>()
  function describeMember(_view: Fields, key: PropertyKey): PropertyDescriptor | undefined {
    const descriptor = Reflect.getOwnPropertyDescriptor(view, key)
    if (!descriptor?.get || descriptor.get !== methods.get(key)?.get) return descriptor
    posed.set(key, view[key])
    return asData(view[key])
  }
  return new Proxy(view, {
    getOwnPropertyDescriptor: describeMember,
    defineProperty(_view, key, given) {
      const accessor = methods.get(key)
      if (!accessor || given.get) return Reflect.defineProperty(view, key, given)
      const isPutBack = posed.has(key) && given.value === posed.get(key)
      return Reflect.defineProperty(
        view,
        key,
        isPutBack ? accessor : { ...asData(view[key]), ...given },
      )
    },
  })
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
    else throw new TypeError(`"${String(key)}" is read-only on the service.`)
  }

  const view = Object.create(fallback(service, (key) => slotFor(key).get(), write)) as Fields
  const plainMethods = new Map<PropertyKey, PropertyDescriptor>()
  const members = membersOf(service)
  // A listed method may come from a getter, or from a Proxy that lists nothing.
  for (const name of lifting.names ?? []) {
    const value = service[name]
    if (!lifting.canConvert(value)) throw noMethod(name)
    members.set(name, { value })
  }

  for (const [key, descriptor] of members) {
    const member: unknown = descriptor.value
    const { get } = slotFor(key)
    if (isConverted(lifting, key, member)) {
      Object.defineProperty(view, key, asData(get()))
      continue
    }
    // Methods are enumerable even when inherited, since a workflow lists its deps by key.
    const enumerable = isMethod(member) || !!descriptor.enumerable
    const accessor = { get, set: write.bind(undefined, key), enumerable, configurable: true }
    Object.defineProperty(view, key, accessor)
    if (isMethod(member) && typeof key === 'string') plainMethods.set(key, accessor)
  }
  return plainMethods.size ? posingAsData(view, plainMethods) : view
}
