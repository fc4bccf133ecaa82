/** An object of unknown shape, whose fields may be probed. */
export type Fields = Readonly<Record<PropertyKey, unknown>>

/** A value that may be probed with `?.`: reading a field of a primitive is harmless. */
export type Probed = Fields | null | undefined

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function'

export const hasOnlyKeys = (value: Fields, ...allowed: string[]): boolean =>
  Object.keys(value).every((key) => allowed.includes(key))

/** Says what a value is without showing its contents, which may be secret. */
export function describe(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value
  if (Array.isArray(value)) return 'array'
  const name = (value.constructor as { name?: string } | undefined)?.name ?? 'Object'
  const kind = name === 'Object' ? 'object' : `object ${name}`
  return `${kind} {${Object.keys(value).slice(0, 5).join(', ')}}`
}

/** Checks an argument where it is given, not at some later call. */
export function expectFunction(value: unknown, name: string): (...args: unknown[]) => unknown {
  if (isFunction(value)) return value
  throw new TypeError(`${name} must be a function, got ${describe(value)}.`)
}
