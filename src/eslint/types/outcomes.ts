// Types that are not read as they are, but that can be seen to fail. A rule that only asks whether a
// failure is lost need not know the payloads.
import type { Type, TypeChecker, TypeReference } from 'typescript'
import {
  cached,
  isNever,
  isNothing,
  isUndefined,
  keywordOf,
  membersOf,
  presentMembersOf,
} from './basics.js'
import { isWidenedSuccess } from './recognise.js'
import { awaitedOf, mayFail, resultOf } from './result.js'
import { Shape } from './shape.js'

/** Which place of a pair is `undefined`; -1 for any other type. */
const emptyPlaceOf = (checker: TypeChecker, type: Type): number => {
  const places = checker.isTupleType(type) ? checker.getTypeArguments(type as TypeReference) : []
  return places.length === 2 ? places.findIndex(isUndefined) : -1
}

/** Whether these are the members of the type that `safeRet` gives, for a result of two sides. */
export function areSafeRetTuples(checker: TypeChecker, members: readonly Type[]): boolean {
  const empty = members.map((member) => emptyPlaceOf(checker, member))
  return empty.includes(0) && empty.includes(1) && !empty.includes(-1)
}

/** Whether a flag is `true` on some members and `false` on the rest. */
const haveLiteralFlag = (shapes: readonly Shape[]): boolean =>
  ['ok', 'success'].some((flag) => {
    const count = (label: boolean): number =>
      shapes.filter((shape) => shape.isLabelled(flag, label)).length
    return count(true) && count(false) && count(true) + count(false) === shapes.length
  })

const errorsOf = (shape: Shape): readonly Type[] => {
  const error = shape.at('error')
  return error ? membersOf(error) : []
}

/** `{ data, error: null } | { data: null, error }`, with absent keys in place of `null` too. */
const areReplies = (shapes: readonly Shape[]): boolean =>
  shapes.some(
    (shape) =>
      shape.has('data') && errorsOf(shape).every((each) => isNothing(each) || isNever(each)),
  ) && shapes.some((shape) => shape.has('error') && !errorsOf(shape).some(isNothing))

const isNullable = (type: Type | undefined): boolean =>
  !!type?.isUnion() && type.types.some((each) => keywordOf(each) === 'null')

/** `{ data: X | null; error: E | null }`. With a flag or a function beside them, it is some state. */
const isFlatReply = (shape: Shape): boolean =>
  ['data', 'error'].every((key) => isNullable(shape.at(key))) &&
  !shape.keys.some((key) => shape.hasMethod(key) || shape.isLabelled(key, true, false))

/** `{ success: boolean; message?: string }` with other data, for which the bridge needs a spec. */
const isFlatEnvelope = (shape: Shape): boolean =>
  (['ok', 'success'] as const).some(
    (flag) =>
      shape.isLabelled(flag, true, false) &&
      shape.labelsAt(flag).length === 2 &&
      !isWidenedSuccess(shape, flag),
  )

/** A fetch Response and the state of a query or mutation look the same, but are kept or dropped for other reasons. */
const isLookAlike = (shape: Shape): boolean =>
  ['bodyUsed', 'refetch', 'mutate'].some((key) => shape.has(key))

/** The members of a type, or of what it resolves to. */
export const settledMembersOf = (checker: TypeChecker, type: Type): Type[] =>
  presentMembersOf(checker, type).flatMap((each) =>
    presentMembersOf(checker, awaitedOf(checker, each)),
  )

/** Whether a type is `safeRet`'s tuple, has a flag, or is a `{ data, error }` reply, now or later. */
export const isOutcome: (checker: TypeChecker, type: Type) => boolean = cached((checker, type) => {
  const members = settledMembersOf(checker, type)
  const shapes = members.map((member) => new Shape(checker, member))
  const isFlat =
    shapes.length === 1 && shapes.some((shape) => isFlatReply(shape) || isFlatEnvelope(shape))
  return (
    areSafeRetTuples(checker, members) ||
    ((isFlat || haveLiteralFlag(shapes) || areReplies(shapes)) && !shapes.some(isLookAlike))
  )
})

export const isResultOrOutcome = (checker: TypeChecker, type: Type): boolean =>
  !!resultOf(checker, type) || isOutcome(checker, type)

export function mayHoldFailure(checker: TypeChecker, type: Type): boolean {
  const result = resultOf(checker, type)
  return result ? mayFail(result) : isOutcome(checker, type)
}
