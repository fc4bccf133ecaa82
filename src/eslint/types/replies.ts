// A client's `{ data, error }` reply, and the data that only looks like one.
import type { Type } from 'typescript'
import { isNever, isNothing, isNull, membersOf } from './basics.js'
import type { Shape } from './shape.js'

const errorsOf = (shape: Shape): readonly Type[] => {
  const error = shape.at('error')
  return error ? membersOf(error) : []
}

const isNoError = (type: Type): boolean => isNothing(type) || isNever(type)

const hasSucceeded = (shape: Shape): boolean =>
  shape.has('data') && errorsOf(shape).every(isNoError)

const hasFailed = (shape: Shape): boolean => shape.has('error') && !errorsOf(shape).some(isNothing)

/** `{ data, error: null } | { data: null, error }`, with absent keys in place of `null` too. */
const isUnionReply = (shapes: readonly Shape[]): boolean =>
  shapes.some(hasSucceeded) &&
  shapes.some(hasFailed) &&
  shapes.every((shape) => shape.has('data') || shape.has('error'))

const isNullable = (type: Type | undefined): boolean => !!type?.isUnion() && type.types.some(isNull)

/** `{ data: X | null; error: E | null }`. With an id, a flag or a function, it is a row or some state. */
const isFlatReply = (shape: Shape): boolean =>
  ['data', 'error'].every((key) => isNullable(shape.at(key))) &&
  !shape.keys.some(
    (key) => key === 'id' || shape.hasMethod(key) || shape.isLabelled(key, true, false),
  )

/** `{ error: E | null }` and nothing else, as a call with no data gives. */
export function isErrorOnlyReply(shapes: readonly Shape[]): boolean {
  if (!shapes.every((shape) => shape.has('error') && shape.keys.length === 1)) return false
  const errors = shapes.flatMap(errorsOf)
  return errors.some(isNull) && !errors.every(isNoError)
}

const STATE_KEYS = ['state', 'status', 'phase', 'stage', 'kind', 'type', '_tag']

/** Whether a tag has several values besides the failure, such as a job's `queued` and `done`. */
function hasStates(shapes: readonly Shape[]): boolean {
  const others = shapes.filter((shape) => !hasFailed(shape))
  return STATE_KEYS.some((key) => {
    const labels = new Set(others.flatMap((shape) => shape.labelsAt(key)))
    return labels.size > 1 && [...labels].every((label) => typeof label === 'string')
  })
}

/** Whether these are the members of a reply's type. */
export const isReply = (shapes: readonly Shape[]): boolean =>
  isErrorOnlyReply(shapes) ||
  ((isUnionReply(shapes) || (shapes.length === 1 && shapes.every(isFlatReply))) &&
    !hasStates(shapes))
