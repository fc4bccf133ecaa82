import { describe, isFunction, isNothing, isPlain, type Fields } from '../../../core/objects.js'
import { pick } from './read.js'
import type { SideOf } from './side.js'
import { isMethodKey, listOf, type Label, type ShapeSpec, type SideSpec } from './spec.js'

function unwritable(isOk: boolean, why: string): never {
  throw new TypeError(`A shape cannot write this ${isOk ? 'success' : 'failure'}: ${why}.`)
}

/** The label to write for a side: its first, or the opposite of the other side's boolean. */
function labelFor(mine: SideSpec | undefined, theirs: SideSpec | undefined): Label | undefined {
  const [first] = isFunction(mine) ? [] : listOf(mine as Label)
  return first === undefined && typeof theirs === 'boolean' ? !theirs : first
}

/** Each envelope gets lists and objects of its own, so that changing one changes no other. */
function copyOf(filler: unknown): unknown {
  if (Array.isArray(filler)) return filler.map(copyOf)
  if (!isPlain(filler)) return filler
  return Object.fromEntries(Object.entries(filler).map(([key, held]) => [key, copyOf(held)]))
}

/** The keys of `fields` come first, and keep their values. */
const withDefaults = (fields: Fields, defaults: Fields): Fields => ({
  ...fields,
  ...defaults,
  ...fields,
})

/** Gives the function that writes one side's payload as an envelope. */
export function writerOf(
  spec: ShapeSpec,
  sideOf: SideOf,
  isOk: boolean,
): (payload: unknown) => unknown {
  const { tag, required, fill } = spec
  if ([tag, spec.value, spec.error].some(isMethodKey)) {
    return () => unwritable(isOk, 'its spec names a method. Write a class with defineTarget')
  }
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

  function fillerOf(): Fields {
    if (fill) return copyOf(fill) as Fields
    const hasOtherKey = otherPlace !== undefined && typeof otherPlace !== 'object'
    return tag === undefined && hasOtherKey ? { [otherPlace]: null } : {}
  }

  /** The tag wins over the payload, and that over the filler. A value comes before an error. */
  function fieldsOf(payload: unknown): Fields {
    const body = bodyOf(payload)
    const filler = fillerOf()
    const fields = isOk ? withDefaults(body, filler) : { ...filler, ...body }
    return tag === undefined ? fields : withDefaults({ [tag]: labelOf(payload, tag) }, fields)
  }

  const remedy = fill && tag === undefined ? `${mapFirst}, and put no error in fill` : mapFirst
  const length = Math.max(...positions, ...Object.keys(fill ?? {}).map(Number)) + 1

  return (payload) => {
    const fields = fieldsOf(payload)
    if (sideOf(fields) !== isOk) unwritable(isOk, `it would read as the other side. ${remedy}`)
    if (!positions.length) return fields
    return Array.from({ length }, (_, at) => (at in fields || fill ? fields[at] : null))
  }
}
