import { describe, printable, isFunction, isObject, isPlain } from '../../../core/objects.js'

export type Label = string | number | boolean | null

/** The `ok` or `err` option: a label, a list of labels, or a test. */
export type SideSpec = Label | readonly Label[] | ((tag: never) => unknown)

/** Where a payload is: under a key, under a list of keys, or at a position of a tuple. */
export type Place = string | readonly string[] | number

/** What `defineShape` takes. @inferred */
export interface ShapeSpec {
  /** The key or `'method()'` that says whether it failed. Without it, any error means failure. */
  readonly tag?: string | number
  /** The tag of a success: a value, a list of values, or a function that tests the tag. */
  readonly ok?: SideSpec
  /** The tag of a failure: a value, a list of values, or a function that tests the tag. */
  readonly err?: SideSpec
  /** Where the value is: a key, a `'method()'`, a list of keys, or a position. By default, it is the whole object. */
  readonly value?: Place
  /** Where the error is: a key, a `'method()'`, a list of keys, or a position. By default, it is the whole object. */
  readonly error?: Place
  /** With `true`, a `null` or `undefined` value or error throws. With `false`, a missing one is `undefined`. */
  readonly required?: boolean
  /** Default properties that `to` adds to every object that it returns. */
  readonly fill?: object
  /** Without a tag, `true` makes `''`, `false` and `[]` errors too. With `false`, `''` never is one. */
  readonly emptyIsError?: boolean
}

const FIELDS = ['tag', 'ok', 'err', 'value', 'error', 'required', 'fill', 'emptyIsError']

/** A single item as a list of one, and `undefined` as none. */
export const listOf = <T>(given: T | readonly T[] | undefined): readonly T[] =>
  given === undefined ? [] : Array.isArray(given) ? (given as readonly T[]) : [given as T]

const isLabel = (label: unknown): boolean =>
  label === null || ['string', 'boolean'].includes(typeof label) || Number.isFinite(label)

const isKey = (key: unknown): boolean => typeof key === 'string'
const isKeyOrPosition = (key: unknown): boolean => isKey(key) || key === 0 || key === 1 || key === 2

/** Whether a place is a method to call, such as `'getValue()'`. */
export const isMethodKey = (place: unknown): place is `${string}()` =>
  typeof place === 'string' && place.endsWith('()')

const isListOf = (list: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(list) && list.length > 0 && list.every(fits)

export const isTupleSpec = ({ tag, value, error }: ShapeSpec): boolean =>
  [tag, value, error].some((place) => typeof place === 'number')

export function describeSpec(spec: ShapeSpec): string {
  if (isTupleSpec(spec)) return 'a tuple'
  const describeSide = (side: SideSpec | undefined, place: Place | undefined): string => {
    const labels = isFunction(side) ? [] : listOf(side).map((each) => JSON.stringify(each))
    const label = labels.length ? `: ${labels.join(' | ')}` : ''
    const tag = listOf(spec.tag).map((key) => `${String(key)}${label}`)
    return `{ ${[...new Set([...tag, ...listOf(place ?? '…')])].join(', ')} }`
  }
  return `${describeSide(spec.ok, spec.value)} or ${describeSide(spec.err, spec.error)}`
}

function problemInField(spec: ShapeSpec): string | undefined {
  const unknownField = Object.keys(spec).find((field) => !FIELDS.includes(field))
  if (unknownField) return `${printable(unknownField)} is not an option: use ${FIELDS.join(', ')}`
  const needsTag = spec.tag !== undefined || spec.ok !== undefined || spec.err !== undefined
  if (needsTag && !isKeyOrPosition(spec.tag))
    return `tag must name a key, got ${describe(spec.tag)}`
  for (const field of ['ok', 'err'] as const) {
    const side = spec[field]
    if (side !== undefined && !isLabel(side) && !isListOf(side, isLabel) && !isFunction(side))
      return `${field} must be a string, a finite number, a boolean or null, a list of them, or a function`
  }
  for (const field of ['value', 'error'] as const) {
    const place = spec[field]
    if (place !== undefined && !isKeyOrPosition(place) && !isListOf(place, isKey))
      return `${field} must name a key, a list of keys, or a position from 0 to 2, got ${describe(place)}`
    if (Array.isArray(place) && place.some(isMethodKey))
      return `${field} cannot list a method: name one method, or read the class with a function`
  }
  for (const field of ['required', 'emptyIsError'] as const) {
    if (spec[field] !== undefined && typeof spec[field] !== 'boolean')
      return `${field} must be true or false`
  }
  return spec.fill === undefined || isPlain(spec.fill)
    ? undefined
    : `fill must be a plain object, got ${describe(spec.fill)}`
}

function contradictionIn(spec: ShapeSpec): string | undefined {
  const { tag, ok, err, value, error } = spec
  const overlap = (a: unknown, b: unknown): boolean =>
    listOf(a).some((item) => listOf(b).includes(item))
  if (isTupleSpec(spec) && [tag, value, error].flat().some(isKey))
    return 'tag, value and error must all be keys, or all be positions'
  if (isTupleSpec(spec) && Object.keys(spec.fill ?? {}).some((key) => !/^[012]$/.test(key)))
    return "a tuple's fill must have positions from 0 to 2 as its keys"
  if (tag === undefined) {
    if (error === undefined) return 'give a tag, or name the key that holds the error'
    return overlap(value, error) ? 'without a tag, value and error must differ' : undefined
  }
  if (spec.emptyIsError) return 'the tag alone says whether it failed: leave emptyIsError out'
  if (ok === undefined && err === undefined)
    return 'tag needs ok or err, to say which value means success or failure'
  if (overlap(ok, err)) return 'ok and err must differ, or success and failure cannot be told apart'
  return tag === value || tag === error
    ? 'tag must differ from value and error, or it would be overwritten. To keep the tag too, give value or error a list of keys that includes it'
    : undefined
}

export function expectSpec(spec: ShapeSpec): void {
  const problem = isObject(spec)
    ? (problemInField(spec) ?? contradictionIn(spec))
    : `the options must be an object, got ${describe(spec)}`
  if (problem) throw new TypeError(`defineShape: ${problem}.`)
}
