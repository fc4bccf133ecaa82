// Tuples of an error and a value, as `safeRet` gives them.
import type { Type, TypeChecker, TypeReference } from 'typescript'
import { isUndefined, membersOf } from './basics.js'

/** The type of each element of a tuple; none for any other type. */
export const elementsOf = (checker: TypeChecker, type: Type): readonly Type[] =>
  checker.isTupleType(type) ? checker.getTypeArguments(type as TypeReference) : []

/** Which element of a pair is `undefined`; -1 for any other type. */
function emptyIndexOf(checker: TypeChecker, type: Type): number {
  const elements = elementsOf(checker, type)
  return elements.length === 2 ? elements.findIndex(isUndefined) : -1
}

/** Whether these are the members of the type that `safeRet` gives, for a result that may succeed or fail. */
export function areSafeRetTuples(checker: TypeChecker, members: readonly Type[]): boolean {
  const empty = members.map((member) => emptyIndexOf(checker, member))
  return empty.includes(0) && empty.includes(1) && !empty.includes(-1)
}

/** Whether the error is sure to come first. A pair in Go's order differs only in its labels. */
export const isErrorFirst = (checker: TypeChecker, pair: Type): boolean =>
  membersOf(pair).every((member) => checker.typeToString(member).startsWith('[error:'))
