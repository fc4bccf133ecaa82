import { expectFunction, type UnknownFunction } from '../objects.js'

/** Makes the call of the original function, and gives what the lifted one returns. */
export type Around = (call: () => unknown, args: unknown[]) => unknown

/** Calls the original function. */
export type Invoke = (self: unknown, args: unknown[]) => unknown

/** Reads a descriptor, since on a Proxy client even `name` is a path. */
const ownValue = (fn: UnknownFunction, key: string): unknown =>
  Object.getOwnPropertyDescriptor(fn, key)?.value

/** A function with the name and length of `fn`, which passes on its `this` and arguments. */
export const lift = (fn: unknown, around: Around, invoke?: Invoke): UnknownFunction => {
  const original = expectFunction(fn, 'What is wrapped')
  function lifted(this: unknown, ...args: unknown[]): unknown {
    return around(() => (invoke ? invoke(this, args) : Reflect.apply(original, this, args)), args)
  }
  return Object.defineProperties(lifted, {
    name: { value: ownValue(original, 'name') ?? '' },
    length: { value: ownValue(original, 'length') ?? 0 },
  })
}
