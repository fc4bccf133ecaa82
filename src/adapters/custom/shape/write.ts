import { describe, isFunction, isNothing, isPlain, type Fields } from '../../../core/objects.js'
import { pick } from './read.js'
import { isMethodKey, listOf, type Label, type ShapeSpec, type SideSpec } from './spec.js'
import type { SuccessTest } from './success-test.js'

function cannotWrite(isOk: boolean, why: string): never {
  throw new TypeError(`Cannot convert this ${isOk ? 'success' : 'failure'} to your shape: ${why}.`)
}

/** The label to write: the first in `own`, or else the opposite of a boolean in `other`. */
function labelFor(own: SideSpec | undefined, other: SideSpec | undefined): Label | undefined {
  const [first] = isFunction(own) ? [] : listOf(own as Label)
  return first === undefined && typeof other === 'boolean' ? !other : first
}

/** Each envelope gets lists and objects of its own, so that changing one changes no other. */
function copyOf(filler: unknown): unknown {
  if (Array.isArray(filler)) return filler.map(copyOf)
  if (!isPlain(filler)) return filler
  return Object.fromEntries(Object.entries(filler).map(([key, field]) => [key, copyOf(field)]))
}

/** The keys of `fields` come first, and keep their values. */
const withDefaults = (fields: Fields, defaults: Fields): Fields => ({
  ...fields,
  ...defaults,
  ...fields,
})

/** Gives the function that builds the envelope for a success, or the one for a failure. */
export function writerOf(
  spec: ShapeSpec,
  isSuccess: SuccessTest,
  isOk: boolean,
): (payload: unknown) => unknown {
  const { tag, required, fill } = spec
  if ([tag, spec.value, spec.error].some(isMethodKey))
    return () => cannotWrite(isOk, 'the shape names a method. For a class, use defineTarget')
  const [place, otherPlace] = isOk ? [spec.value, spec.error] : [spec.error, spec.value]
  const label = isOk ? labelFor(spec.ok, spec.err) : labelFor(spec.err, spec.ok)
  const positions = [tag, place, otherPlace].filter((at): at is number => typeof at === 'number')
  const isSpread = place === undefined || typeof place === 'object'
  const mapFirst = `Map the ${isOk ? 'value' : 'error'} first`

  function bodyOf(payload: unknown): Fields {
    if (!isSpread) {
      if (required && isNothing(payload))
        cannotWrite(isOk, `required is true, but got ${describe(payload)}. ${mapFirst}`)
      return { [place]: payload }
    }
    if (isPlain(payload) && !positions.length) return place ? pick(payload, place) : payload
    const problem = `only a plain object can be spread over several keys, got ${describe(payload)}`
    return cannotWrite(isOk, `${problem}. ${mapFirst}, or give it one key`)
  }

  function labelOf(payload: unknown, key: string | number): unknown {
    const existing = isSpread ? (payload as Fields)[key] : undefined
    if (existing !== undefined && isSuccess({ [key]: existing }) === isOk) return existing
    if (label !== undefined) return label
    const setLabel = `Set ${isOk ? 'ok' : 'err'} to a value or a list of values`
    return cannotWrite(isOk, `there is no value to write in the tag. ${setLabel}`)
  }

  function fillerOf(): Fields {
    if (fill) return copyOf(fill) as Fields
    const hasOtherKey = otherPlace !== undefined && typeof otherPlace !== 'object'
    return tag === undefined && hasOtherKey ? { [otherPlace]: null } : {}
  }

  /** If keys clash, the priority is tag, payload, `fill`. The value's key is written before the error's. */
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
    if (isSuccess(fields) !== isOk)
      cannotWrite(isOk, `it would look like a ${isOk ? 'failure' : 'success'}. ${remedy}`)
    if (!positions.length) return fields
    return Array.from({ length }, (_, at) => (at in fields || fill ? fields[at] : null))
  }
}
