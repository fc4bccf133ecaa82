/** An object of unknown shape, whose fields may be probed. */
export type Fields = Readonly<Record<PropertyKey, unknown>>

/** A value that may be probed with `?.`: reading a field of a primitive is harmless. */
export type Probed = Fields | null | undefined

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null

export const isNothing = (value: unknown): value is null | undefined =>
  value === null || value === undefined

export type UnknownFunction = (...args: unknown[]) => unknown

export const isFunction = (value: unknown): value is UnknownFunction => typeof value === 'function'

/** Whether all of an object's data stands under the given keys. */
export const hasOnlyKeys = (value: Fields, ...allowed: string[]): boolean =>
  Object.keys(value).every((key) => allowed.includes(key) || value[key] === undefined)

/** Whether a value is an object of no class, in any realm. */
export const isPlain = (value: unknown): value is Fields =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/** Whether a value has nothing but the given keys; an instance may hide more. */
export const isPlainWithOnly = (value: Fields, ...allowed: string[]): boolean =>
  isPlain(value) && hasOnlyKeys(value, ...allowed)

/** Says what a value is without showing its contents, which may be secret. */
export const describe = (value: unknown): string => {
  if (!isObject(value)) return value === null ? 'null' : typeof value
  if (Array.isArray(value)) return 'array'
  const name = (value.constructor as unknown as Probed)?.name
  const className = typeof name === 'string' && name !== 'Object' ? `${name} ` : ''
  return `object ${className}{${Object.keys(value).slice(0, 5).join(', ')}}`
}

/** Whether a value is a generator or an async iterable, whose items come one at a time. */
export const isSequence = (value: unknown): boolean =>
  isObject(value) &&
  (Symbol.asyncIterator in value || (Symbol.iterator in value && 'next' in value))

/** Checks an argument where it is given, not at some later call. */
export const expectFunction = (value: unknown, name: string, remedy = ''): UnknownFunction => {
  if (isFunction(value)) return value
  throw new TypeError(
    `${name} must be a function, got ${describe(value)}.${remedy && ` ${remedy}.`}`,
  )
}
