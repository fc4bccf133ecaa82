// Asking for a call's type makes the compiler check its arguments, callbacks and all. What its
// function is declared to return costs far less, and rules most calls out.
import type { Type, TypeChecker } from 'typescript'
import type { File } from '../../rule.js'
import { isGeneric, itemsOf, membersOf } from '../../types/basics.js'
import { isResultOrOutcome } from '../../types/outcomes.js'
import { awaitedOf, resultOf } from '../../types/result.js'
import type { Call } from './nodes.js'

function mayBeResults(checker: TypeChecker, declared: Type): boolean {
  const settled = awaitedOf(checker, declared)
  return [declared, settled, ...itemsOf(checker, settled)].some(
    (type) => membersOf(type).some(isGeneric) || isResultOrOutcome(checker, type),
  )
}

const declaredFor = (file: File, { callee }: Call): Type[] =>
  membersOf(file.typeOf(callee))
    .flatMap((each) => [...each.getCallSignatures(), ...each.getConstructSignatures()])
    .map((signature) => signature.getReturnType())

/** Whether a call may give a result or a list of them, now or later. */
export const mayReturnResults = (file: File, call: Call): boolean =>
  declaredFor(file, call).some((type) => mayBeResults(file.checker, type))

/** The same for `yield*` of a call, which gives the success of what the call returns. */
export const mayYieldResults = (file: File, call: Call): boolean =>
  declaredFor(file, call).some(
    (type) =>
      resultOf(file.checker, type)?.readings.some(
        ({ value }) => value && mayBeResults(file.checker, value),
      ) ?? !type.getCallSignatures().length,
  )
