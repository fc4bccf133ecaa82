import { describe, hasOnlyKeys, isFunction, isNothing, isObject } from '../../../core/objects.js'
import type { Fields } from '../../../core/objects.js'
import { failure, success, type UnknownResult } from '../../../core/plain.js'
import { deciding, refuse } from '../../../core/reading/not-a-result.js'
import { isExact, isTupleSpec, listOf, type Place, type ShapeSpec, type SideSpec } from './spec.js'

/** Whether an envelope is a success; `undefined` if the spec gives it no side, or both. */
export type SideOf = (envelope: Fields) => boolean | undefined

function testFor(side: SideSpec): (tag: unknown) => boolean {
  if (isFunction(side)) return (tag) => !!side(tag)
  const labels: readonly unknown[] = listOf(side)
  return (tag) => labels.includes(tag)
}

const isBlank = (held: unknown): boolean =>
  isNothing(held) || held === false || held === '' || (Array.isArray(held) && !held.length)

export function sideBy(spec: ShapeSpec): SideOf {
  const { tag } = spec
  if (tag === undefined) {
    const [keys, isNoError] = [listOf(spec.error), isTupleSpec(spec) ? isNothing : isBlank]
    return (envelope) => keys.every((key) => isNoError(deciding(envelope[key], envelope)))
  }
  const [isOk, isErr] = [spec.ok, spec.err].map((side) =>
    side === undefined ? side : testFor(side),
  )
  return (envelope) => {
    const label = deciding(envelope[tag], envelope)
    const ok = isOk?.(label)
    const err = isErr?.(label)
    return ok === err ? undefined : (ok ?? !err)
  }
}

/** Those of `keys` that are present. `fromEntries` defines keys, so `__proto__` stays one. */
export const pick = (source: Fields, keys: readonly string[]): Fields =>
  Object.fromEntries(keys.filter((key) => key in source).map((key) => [key, source[key]]))

function describeSpec(spec: ShapeSpec): string {
  if (isTupleSpec(spec)) return 'a tuple'
  const describeSide = (side: SideSpec | undefined, place: Place | undefined): string => {
    const label =
      side === undefined || isFunction(side)
        ? ''
        : `: ${listOf(side)
            .map((each) => JSON.stringify(each))
            .join(' | ')}`
    const tag = listOf(spec.tag).map((key) => `${String(key)}${label}`)
    return `{ ${[...tag, ...listOf(place ?? '…')].join(', ')} }`
  }
  return `${describeSide(spec.ok, spec.value)} or ${describeSide(spec.err, spec.error)}`
}

export function readerOf(spec: ShapeSpec, sideOf: SideOf): (input: unknown) => UnknownResult {
  const { tag, value, error, required } = spec
  const [isTuple, exact] = [isTupleSpec(spec), isExact(spec)]
  const shape = `This shape is ${describeSpec(spec)}`

  function payloadOf(envelope: Fields, place: Place | undefined): unknown {
    if (place === undefined) return envelope
    if (typeof place === 'object') return pick(envelope, place)
    const payload = envelope[place]
    if (required && isNothing(payload)) {
      refuse(
        envelope,
        '',
        `Its ${JSON.stringify(place)} is ${describe(payload)}: send one, or set required: false`,
      )
    }
    // JSON drops an undefined payload, and leaves the tag alone.
    if (
      exact &&
      payload === undefined &&
      !(place in envelope) &&
      !hasOnlyKeys(envelope, String(tag))
    ) {
      refuse(envelope, '', `${shape}; set required: false to read an absent payload as undefined`)
    }
    return payload
  }

  return (input) => {
    const isOk = isObject(input) && Array.isArray(input) === isTuple ? sideOf(input) : undefined
    if (isOk === undefined)
      return refuse(input, '', `${shape}; toPlain reads the libraries' results`)
    return isOk
      ? success(payloadOf(input as Fields, value))
      : failure(payloadOf(input as Fields, error))
  }
}
