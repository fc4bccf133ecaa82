import { expectFunction, type UnknownFunction } from '../objects.js'
import { declareAsync, isDeclaredAsync } from './declared-async.js'

/** Makes the call of the original function, and gives what the lifted one returns. */
export interface Around {
  (call: () => unknown, args: unknown[]): unknown
  /** Whether it always gives a real promise. `isAsync` says whether the original is async. */
  readonly givesPromise?: (isAsync: boolean) => boolean
}

/** Says when an `Around` always gives a real promise, so that its wrapper passes for async. */
export const promising = (around: Around, givesPromise: (isAsync: boolean) => boolean): Around =>
  Object.assign(around, { givesPromise })

/** Calls the original function. */
export type Invoke = (self: unknown, args: unknown[]) => unknown

/** Reads a descriptor, since on a Proxy client even `name` is a path. */
const ownValue = (fn: UnknownFunction, key: string): unknown =>
  Object.getOwnPropertyDescriptor(fn, key)?.value

/** A wrapper has a `toString` of its own. Any other may be a request, on a Proxy client. */
const textOf = (fn: UnknownFunction): string =>
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it gets its receiver here
  Reflect.apply((ownValue(fn, 'toString') ?? Function.prototype.toString) as () => string, fn, [])

/** Gives a function a name, and a text that tells it from the others that the same code makes. */
export const named = (name: string, text: string, fn: UnknownFunction): UnknownFunction =>
  Object.defineProperties(fn, { name: { value: name }, toString: { value: () => text } })

/** A function with the name, length and text of `fn`, which passes on its `this` and arguments. */
export const lift = (fn: unknown, around: Around, invoke?: Invoke): UnknownFunction => {
  const original = expectFunction(fn, 'What is wrapped', 'Pass the function, not its return value')
  function lifted(this: unknown, ...args: unknown[]): unknown {
    return around(() => (invoke ? invoke(this, args) : Reflect.apply(original, this, args)), args)
  }
  if (around.givesPromise?.(isDeclaredAsync(original))) declareAsync(lifted)
  return Object.defineProperties(lifted, {
    name: { value: ownValue(original, 'name') ?? '' },
    length: { value: ownValue(original, 'length') ?? 0 },
    // Caches make keys of this text, and test runners read parameters from it. The mark is no valid
    // code, so that nothing evaluates the text and silently runs without the wrapper.
    toString: {
      value: () => `${textOf(original)} [wrapped by result-bridge]`,
      writable: true,
      configurable: true,
    },
  })
}
