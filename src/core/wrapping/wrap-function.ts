import { expectFunction, type UnknownFunction } from '../objects.js'
import { declareAsync, isDeclaredAsync } from './declared-async.js'

/** What a wrapper does on each call. */
export interface Interceptor {
  /** `call` calls the original function. The wrapper returns what this returns. */
  readonly intercept: (call: () => unknown, args: unknown[]) => unknown
  /** Whether that is always a real promise, given whether the original is async. */
  readonly givesPromise?: (isAsync: boolean) => boolean
}

/** Replaces the plain call of the original function. */
type Invoke = (self: unknown, args: unknown[]) => unknown

/** Reads a descriptor, because a Proxy client treats even `fn.name` as part of a request's path. */
export const ownValue = (fn: UnknownFunction, key: string): unknown =>
  Object.getOwnPropertyDescriptor(fn, key)?.value

/** Only an own `toString`, as a wrapper has, is called. On a Proxy client, any other sends a request. */
const textOf = (fn: UnknownFunction): string =>
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it gets its receiver here
  Reflect.apply((ownValue(fn, 'toString') ?? Function.prototype.toString) as () => string, fn, [])

/** Sets a function's name, and a `toString` text that sets it apart from others made by the same code. */
export const withName = (name: string, text: string, fn: UnknownFunction): UnknownFunction =>
  Object.defineProperties(fn, { name: { value: name }, toString: { value: () => text } })

/** A function with the name, length and text of `fn`, which passes on its `this` and arguments. */
export function wrapFunction(fn: unknown, onCall: Interceptor, invoke?: Invoke): UnknownFunction {
  const { intercept, givesPromise } = onCall
  const remedy = 'Pass the function, not its return value'
  const original = expectFunction(fn, 'The first argument', remedy)
  function wrapped(this: unknown, ...args: unknown[]): unknown {
    const call = (): unknown => (invoke ? invoke(this, args) : Reflect.apply(original, this, args))
    return intercept(call, args)
  }
  if (givesPromise?.(isDeclaredAsync(original))) declareAsync(wrapped)
  // Caches make keys of this text, and test runners read parameters from it. The suffix is not valid
  // code, so that nothing evaluates the text and silently runs without the wrapper.
  const toString = (): string => `${textOf(original)} [wrapped by result-bridge]`
  return Object.defineProperties(wrapped, {
    name: { value: ownValue(original, 'name') ?? '' },
    length: { value: ownValue(original, 'length') ?? 0 },
    toString: { value: toString, writable: true, configurable: true },
  })
}
