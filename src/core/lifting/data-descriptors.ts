// Test doubles replace only data properties, so a view describes its unconverted methods as such.
// Only a Proxy lets a method be both written through and replaced by `node:test`, at 25 ns a call.
import { isFunction, type Fields } from '../objects.js'
import type { Slot } from './slots.js'

export const asData = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
})

/** A method that is not converted, and the accessor by which the view reaches it. */
export interface PlainMethod {
  readonly accessor: PropertyDescriptor
  readonly slot: Slot
}

export function withDataDescriptors(view: Fields, methods: Map<PropertyKey, PlainMethod>): object {
  // Each function that was handed out as a descriptor's value, with its key.
  const handedOut = new WeakMap<object, PropertyKey>()

  return new Proxy(view, {
    getOwnPropertyDescriptor(_view, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(view, key)
      if (!descriptor?.get || descriptor.get !== methods.get(key)?.accessor.get) return descriptor
      const value = view[key]
      if (isFunction(value)) handedOut.set(value, key)
      return asData(value)
    },
    defineProperty(_view, key, given) {
      const method = methods.get(key)
      if (!method || given.get) return Reflect.defineProperty(view, key, given)
      if (handedOut.get(given.value as object) !== key)
        return Reflect.defineProperty(view, key, { ...asData(view[key]), ...given })
      // It is put back. Sinon assigns its double, which went to the service, and then redefines.
      if (method.slot.isReplaced()) method.slot.set(given.value)
      return Reflect.defineProperty(view, key, method.accessor)
    },
  })
}
