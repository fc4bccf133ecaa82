import { describe, isFunction, isNothing, isPlain, type Fields } from '../../../core/objects.js'
import { pick, type SideOf } from './read.js'
import { listOf, type Label, type ShapeSpec, type SideSpec } from './spec.js'

function unwritable(isOk: boolean, why: string): never {
  throw new TypeError(`A shape cannot write this ${isOk ? 'success' : 'failure'}: ${why}.`)
}

/** The label to write for a side: its first, or the opposite of the other side's boolean. */
function labelFor(mine: SideSpec | undefined, theirs: SideSpec | undefined): Label | undefined {
  const [first] = isFunction(mine) ? [] : listOf(mine as Label)
  return first === undefined && typeof theirs === 'boolean' ? !theirs : first
}

/** Gives the function that writes one side's payload as an envelope. */
export function writerOf(
  spec: ShapeSpec,
  sideOf: SideOf,
  isOk: boolean,
): (payload: unknown) => unknown {
  const { tag, required } = spec
  const [place, otherPlace] = isOk ? [spec.value, spec.error] : [spec.error, spec.value]
  const label = isOk ? labelFor(spec.ok, spec.err) : labelFor(spec.err, spec.ok)
  const positions = [tag, place, otherPlace].filter(
    (each): each is number => typeof each === 'number',
  )
  const isSpread = place === undefined || typeof place === 'object'
  const mapFirst = `Map the ${isOk ? 'value' : 'error'} first`

  function bodyOf(payload: unknown): Fields {
    if (!isSpread) {
      if (required && isNothing(payload))
        unwritable(isOk, `it is required, but ${describe(payload)}. ${mapFirst}`)
      return { [place]: payload }
    }
    if (!isPlain(payload) || positions.length) {
      unwritable(
        isOk,
        `only a plain object can be spread, got ${describe(payload)}. ${mapFirst}, or give it one key`,
      )
    }
    return place ? pick(payload, place) : payload
  }

  function labelOf(payload: unknown, key: string | number): unknown {
    const carried = isSpread ? (payload as Fields)[key] : undefined
    if (carried !== undefined && sideOf({ [key]: carried }) === isOk) return carried
    return label === undefined
      ? unwritable(isOk, `it has no label. Give ${isOk ? 'ok' : 'err'} a label or a list of them`)
      : label
  }

  function fieldsOf(payload: unknown): Fields {
    const body = bodyOf(payload)
    if (tag !== undefined) {
      // The tag comes first, and the body does not overwrite it.
      const head = { [tag]: labelOf(payload, tag) }
      return { ...head, ...body, ...head }
    }
    const blank =
      otherPlace === undefined || typeof otherPlace === 'object' ? {} : { [otherPlace]: null }
    return isOk ? { ...body, ...blank } : { ...blank, ...body }
  }

  return (payload) => {
    const fields = fieldsOf(payload)
    if (sideOf(fields) !== isOk) unwritable(isOk, `it would read as the other side. ${mapFirst}`)
    if (!positions.length) return fields
    return Array.from({ length: Math.max(...positions) + 1 }, (_, at) =>
      at in fields ? fields[at] : null,
    )
  }
}
