// Small questions about a type. None uses `TypeFlags`, whose numbers differ between compilers.
import type { Symbol as TypeSymbol, Type, TypeChecker } from 'typescript'

/** Those of `SymbolFlags` that are needed, which every compiler numbers alike. */
export const SYMBOL = {
  method: 0x2000,
  getter: 0x8000,
  alias: 0x200000,
  optional: 0x1000000,
} as const

export const hasSymbolFlag = (symbol: TypeSymbol, flag: number): boolean => !!(symbol.flags & flag)

/** The name of a built-in type, such as `never`, `string` or `true`. */
export const keywordOf = (type: Type): string | undefined =>
  (type as { intrinsicName?: string }).intrinsicName

export const isNever = (type: Type): boolean => keywordOf(type) === 'never'

export const isUndefined = (type: Type): boolean =>
  keywordOf(type) === 'undefined' || keywordOf(type) === 'void'

/** Whether a type is a parameter, or a conditional, indexed or mapped type that may wait for one. */
export const isGeneric = (type: Type): boolean =>
  (type.getSymbol()?.declarations ?? []).some((each) => 'nameType' in each) ||
  'checkType' in type ||
  'objectType' in type ||
  type.isTypeParameter()

export const isNull = (type: Type): boolean => keywordOf(type) === 'null'

export const isNothing = (type: Type): boolean => isUndefined(type) || isNull(type)

export const isCallable = (type: Type): boolean => type.getCallSignatures().length > 0

export const membersOf = (type: Type): readonly Type[] => (type.isUnion() ? type.types : [type])

/** The members of a union, or of a type parameter's bound, without `null` and `undefined`. */
export const presentMembersOf = (checker: TypeChecker, type: Type): Type[] =>
  membersOf(checker.getBaseConstraintOfType(type) ?? type).filter((member) => !isNothing(member))

export const returnTypeOf = (type: Type): Type | undefined =>
  type.getCallSignatures().at(-1)?.getReturnType()

export function firstParameterOf(checker: TypeChecker, type: Type): Type | undefined {
  const parameter = type.getNonNullableType().getCallSignatures()[0]?.getParameters()[0]
  return parameter && checker.getTypeOfSymbol(parameter)
}

/** The types of an array's or a tuple's items; none for any other type. */
export const itemsOf = (checker: TypeChecker, type: Type): readonly Type[] => {
  const item =
    checker.isArrayType(type) || checker.isTupleType(type) ? type.getNumberIndexType() : undefined
  return item ? [item] : []
}

/** Asks a question once per checker and type. */
export function cached<Answer>(
  ask: (checker: TypeChecker, type: Type) => Answer,
): (checker: TypeChecker, type: Type) => Answer {
  const byChecker = new WeakMap<TypeChecker, WeakMap<Type, Answer>>()
  return (checker, type) => {
    const answers = byChecker.get(checker) ?? new WeakMap<Type, Answer>()
    byChecker.set(checker, answers)
    if (!answers.has(type)) answers.set(type, ask(checker, type))
    return answers.get(type) as Answer
  }
}
