import { expectFunction, type UnknownFunction } from '../objects.js'

/** Makes the call of the original function, and gives what the lifted one returns. */
export type Around = (call: () => unknown, args: unknown[]) => unknown

/** Calls the original function. */
export type Invoke = (self: unknown, args: unknown[]) => unknown

/** A function with the name and length of `fn`, which passes on its `this` and arguments. */
export const lift = (fn: unknown, around: Around, invoke?: Invoke): UnknownFunction => {
  const original = expectFunction(fn, 'What is wrapped')
  function lifted(this: unknown, ...args: unknown[]): unknown {
    return around(() => (invoke ? invoke(this, args) : original.apply(this, args)), args)
  }
  return Object.defineProperties(lifted, {
    name: { value: original.name },
    length: { value: original.length },
  })
}
