// Decides whether an envelope is a success. `from` uses this, and `to` checks its own output with it.
import { isFunction, isNothing, type Fields } from '../../../core/objects.js'
import { decidingField, refuse } from '../../../core/reading/not-a-result.js'
import { isTupleSpec, listOf, type ShapeSpec, type SideSpec } from './spec.js'

/** Whether an envelope is a success; `undefined` if it matches neither `ok` nor `err`, or both. */
export type SuccessTest = (envelope: Fields) => boolean | undefined

type Test = (tag: unknown) => boolean

function testFor(side: SideSpec | undefined): Test | undefined {
  if (side === undefined) return undefined
  if (isFunction(side)) return (tag) => !!side(tag)
  if (!Array.isArray(side)) return (tag) => tag === side
  return (tag) => side.includes(tag)
}

const isBlank = (field: unknown): boolean =>
  isNothing(field) || field === false || field === '' || (Array.isArray(field) && !field.length)

function testByErrors(spec: ShapeSpec): SuccessTest {
  const keys = listOf(spec.error)
  const isNoError = spec.emptyIsError || isTupleSpec(spec) ? isNothing : isBlank
  return (envelope) => keys.every((key) => isNoError(decidingField(envelope[key], envelope)))
}

function testByTag(tag: string | number, spec: ShapeSpec): SuccessTest {
  const [isOk, isErr] = [testFor(spec.ok), testFor(spec.err)]
  const hasTest = isFunction(spec.ok) || isFunction(spec.err)

  /** A method never equals a label, so every envelope would get the same answer. */
  function checked(label: unknown, envelope: Fields): unknown {
    if (!isFunction(decidingField(label, envelope)) || hasTest) return label
    return refuse(envelope, `Its tag is a method: write it as '${String(tag)}()'`)
  }

  return (envelope) => {
    const field = envelope[tag]
    const label =
      typeof field === 'function' || typeof field === 'object' ? checked(field, envelope) : field
    const ok = isOk?.(label)
    const err = isErr?.(label)
    return ok === err ? undefined : (ok ?? !err)
  }
}

export const successTestOf = (spec: ShapeSpec): SuccessTest =>
  spec.tag === undefined ? testByErrors(spec) : testByTag(spec.tag, spec)
