import { expectFunction } from '../objects.js'
import { isLazy } from '../writing/converter.js'

/** Calls the original function, and gives what the lifted one returns. */
type Around = (call: () => unknown, args: unknown[]) => unknown

/**
 * A function with the `this`, arguments, name and length of `fn`. It is typed `never` so that it
 * fits the caller's signature, which alone can say how the return type changes.
 */
export function lift(fn: unknown, around: Around): never {
  const original = expectFunction(fn, 'What is wrapped')
  function lifted(this: unknown, ...args: unknown[]): unknown {
    return around(() => original.apply(this, args), args)
  }
  return Object.defineProperties(lifted, {
    name: { value: original.name },
    length: { value: original.length },
  }) as never
}

/** Hands a converter the outcome of a call, or the call itself if the converter is lazy. */
export function converting(converter: unknown): (call: () => unknown) => unknown {
  const convert = expectFunction(converter, 'The converter')
  return isLazy(convert) ? (call) => convert(call) : (call) => convert(call())
}
