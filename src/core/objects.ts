// Questions about a value of unknown type.

/** An object whose properties are unknown. */
export type Fields = Readonly<Record<PropertyKey, unknown>>

/** Any value, to be read with `?.`. Reading a property of a primitive is harmless. */
export type Probed = Fields | null | undefined

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null

export const isNothing = (value: unknown): value is null | undefined =>
  value === null || value === undefined

export type UnknownFunction = (...args: unknown[]) => unknown

export const isFunction = (value: unknown): value is UnknownFunction => typeof value === 'function'

/** Whether every own property, apart from the allowed ones, is `undefined`. */
export const hasOnlyKeys = (value: Fields, ...allowed: string[]): boolean =>
  Object.keys(value).every((key) => allowed.includes(key) || value[key] === undefined)

/** Whether a value is a plain object, from any realm, and not an instance of a class. */
export const isPlain = (value: unknown): value is Fields =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/** An instance does not pass, since it may hold more data in private fields. */
export const isPlainWithOnly = (value: Fields, ...allowed: string[]): boolean =>
  isPlain(value) && hasOnlyKeys(value, ...allowed)

/** A key or a name for an error message. It may come from a request, so it is kept short and on one line. */
export const printable = (name: string): string =>
  name.slice(0, 30).replace(/[^ -~\xa0-\u2027\u202f-\uffff]/g, '?')

/** Describes a value for an error message. It shows keys but no values, which may be secret. */
export const describe = (value: unknown): string => {
  if (!isObject(value)) return value === null ? 'null' : typeof value
  if (Array.isArray(value)) return 'array'
  const name = isFunction(value.constructor) ? value.constructor.name : 'Object'
  // A Buffer has a key for each byte.
  const keys = ArrayBuffer.isView(value) ? [] : Object.keys(value).slice(0, 5)
  return `object ${name === 'Object' ? '' : `${name} `}{${keys.map(printable).join(', ')}}`
}

/** Whether a value is a generator or an async iterable, whose items come one at a time. */
export const isSequence = (value: unknown): boolean =>
  isObject(value) &&
  (Symbol.asyncIterator in value || (Symbol.iterator in value && 'next' in value))

/** Checks an argument at once, so that the error points to the call that passed it. */
export const expectFunction = (value: unknown, name: string, remedy = ''): UnknownFunction => {
  if (isFunction(value)) return value
  const problem = `${name} must be a function, got ${describe(value)}.`
  throw new TypeError(remedy ? `${problem} ${remedy}.` : problem)
}

/** RPC stubs, Proxy clients and deep mocks return something for any key, so their keys prove nothing. */
export const answersEveryKey = (value: unknown): boolean => {
  try {
    return (value as Probed)?.['~result-bridge/no-such-key'] !== undefined
  } catch {
    // A strict Proxy, such as a validated config, throws for a key that it does not know.
    return false
  }
}

/** Whether `field` is only what such a stub returns for any key, and not data that `owner` holds. */
export const isStubField = (field: unknown, owner: unknown): boolean =>
  (isFunction(field) || (isObject(field) && answersEveryKey(field))) && answersEveryKey(owner)

/** Whether a key is a method of a class. A function in a field, or from a getter, is not. */
export function isClassMethod(object: object, key: string): boolean {
  const prototype = Object.getPrototypeOf(object) as object | null
  if (!prototype || Object.hasOwn(object, key)) return false
  const inherited = Object.getOwnPropertyDescriptor(prototype, key)
  return inherited ? isFunction(inherited.value) : isClassMethod(prototype, key)
}
