// An "outcome" is a type that can clearly fail, although the converters do not accept it as it is.
// That is enough for a rule that only asks whether a failure is lost.
import type { Type, TypeChecker } from 'typescript'
import { cached, presentMembersOf } from './basics.js'
import { isWidenedSuccess } from './envelope.js'
import { isErrorOnlyReply, isReply } from './replies.js'
import { awaitedOf, isThenable, mayFail, resultOf, type Result } from './result.js'
import { Shape } from './shape.js'
import { areSafeRetTuples } from './tuples.js'

/** Whether a flag is `true` on some members and `false` on the rest. */
const haveLiteralFlag = (shapes: readonly Shape[]): boolean =>
  ['ok', 'success'].some((flag) => {
    const count = (label: boolean): number =>
      shapes.filter((shape) => shape.isLabelled(flag, label)).length
    return count(true) && count(false) && count(true) + count(false) === shapes.length
  })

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

const settledShapesOf = (checker: TypeChecker, type: Type): Shape[] =>
  settledMembersOf(checker, type).map((member) => new Shape(checker, member))

/** Whether a type is `safeRet`'s tuple, has a flag, or is a `{ data, error }` reply, or a promise of one. */
export const isOutcome: (checker: TypeChecker, type: Type) => boolean = cached((checker, type) => {
  const members = settledMembersOf(checker, type)
  const shapes = members.map((member) => new Shape(checker, member))
  const isFlat = shapes.length === 1 && shapes.every(isFlatEnvelope)
  return (
    areSafeRetTuples(checker, members) ||
    ((isFlat || haveLiteralFlag(shapes) || isReply(shapes)) && !shapes.some(isLookAlike))
  )
})

/** Whether a type is `{ error: E | null }`. State has that shape too, but does not come in a promise. */
export const hasOnlyError = (checker: TypeChecker, type: Type): boolean =>
  isErrorOnlyReply(settledShapesOf(checker, type))

/** The `library` of a `{ data, error }` reply. */
export const REPLY = 'reply'

const replyOf = cached((checker, type): Result | undefined => {
  const shapes = settledShapesOf(checker, type)
  if (!isReply(shapes) || shapes.some(isLookAlike)) return undefined
  return {
    readings: shapes.map((shape) => ({
      ...{ library: REPLY, kind: 'plain', isOftenData: false },
      ...{ value: shape.at('data') ?? checker.getUndefinedType(), error: shape.at('error') },
    })),
    isAsync: isThenable(checker, type),
  }
})

/** The result that a type is, or that `fromDataError` would make of it. */
export const resultOrReplyOf = (checker: TypeChecker, type: Type): Result | undefined =>
  resultOf(checker, type) ?? replyOf(checker, type)

export const isResultOrOutcome = (checker: TypeChecker, type: Type): boolean =>
  !!resultOf(checker, type) || isOutcome(checker, type)

export function mayHoldFailure(checker: TypeChecker, type: Type): boolean {
  const result = resultOf(checker, type)
  return result ? mayFail(result) : isOutcome(checker, type)
}
