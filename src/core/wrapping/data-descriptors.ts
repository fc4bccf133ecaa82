// A view reaches its unconverted methods through accessors, but mocking libraries replace only data
// properties. This Proxy reports those accessors as data properties. It costs about 25 ns per call.
import { isFunction, type Fields } from '../objects.js'
import type { Slot } from './slots.js'

const DATA = { writable: true, enumerable: true, configurable: true }

export const asData = (value: unknown): PropertyDescriptor => ({ ...DATA, value })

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
      // The original is being restored. Sinon has assigned its stub to the service, so undo that too.
      if (method.slot.isReplaced()) method.slot.set(given.value)
      return Reflect.defineProperty(view, key, method.accessor)
    },
  })
}
