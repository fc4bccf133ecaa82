// Which side an envelope is on. Reading asks this, and so does writing, to check what it wrote.
import { isFunction, isNothing, type Fields } from '../../../core/objects.js'
import { decidingField, refuse } from '../../../core/reading/not-a-result.js'
import { isTupleSpec, listOf, type ShapeSpec, type SideSpec } from './spec.js'

/** Whether an envelope is a success; `undefined` if the spec gives it no side, or both. */
export type SideOf = (envelope: Fields) => boolean | undefined

type Test = (tag: unknown) => boolean

function testFor(side: SideSpec | undefined): Test | undefined {
  if (side === undefined) return undefined
  if (isFunction(side)) return (tag) => !!side(tag)
  if (!Array.isArray(side)) return (tag) => tag === side
  return (tag) => side.includes(tag)
}

const isBlank = (held: unknown): boolean =>
  isNothing(held) || held === false || held === '' || (Array.isArray(held) && !held.length)

function sideByErrors(spec: ShapeSpec): SideOf {
  const keys = listOf(spec.error)
  const isNoError = spec.emptyIsError || isTupleSpec(spec) ? isNothing : isBlank
  return (envelope) => keys.every((key) => isNoError(decidingField(envelope[key], envelope)))
}

function sideByTag(tag: string | number, spec: ShapeSpec): SideOf {
  const [isOk, isErr] = [testFor(spec.ok), testFor(spec.err)]
  const hasTest = isFunction(spec.ok) || isFunction(spec.err)

  /** A method equals no label, so it would put every envelope on one side. */
  function checked(label: unknown, envelope: Fields): unknown {
    if (!isFunction(decidingField(label, envelope)) || hasTest) return label
    return refuse(envelope, '', `Its tag is a method: write it as '${String(tag)}()'`)
  }

  return (envelope) => {
    const held = envelope[tag]
    const label =
      typeof held === 'function' || typeof held === 'object' ? checked(held, envelope) : held
    const ok = isOk?.(label)
    const err = isErr?.(label)
    return ok === err ? undefined : (ok ?? !err)
  }
}

export const sideBy = (spec: ShapeSpec): SideOf =>
  spec.tag === undefined ? sideByErrors(spec) : sideByTag(spec.tag, spec)
