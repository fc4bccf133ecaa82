// What is wrong with dropping the value of an expression.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { itemsOf } from '../../types/basics.js'
import { hasOnlyError, isResultOrOutcome, mayHoldFailure } from '../../types/outcomes.js'
import { resultOrReplyOf } from '../../types/outcomes.js'
import { EFFECT } from '../../types/reading.js'
import { awaitedOf, isFrom, isLazy, isThenable, shareLibrary } from '../../types/result.js'
import type { Result } from '../../types/result.js'
import { buriedResultAt } from '../flow/buried-results.js'
import { nameOf } from '../tree/names.js'
import { branchesOf, descendantsOf, isCall, withoutAwait, type Node } from '../tree/nodes.js'
import { mayReturnResults, mayYieldResults } from '../tree/signatures.js'
import { isHandled } from './handled.js'
import { editsInPlace, isMatcher, isOptionalEffect, isUnderAssertion } from './intended.js'

export type Problem = 'dropped' | 'droppedList' | 'neverRun'

export function mayBeResult(file: File, node: Node): boolean {
  if (isCall(node)) return mayReturnResults(file, node)
  if (node.type === 'YieldExpression')
    return !node.argument || !isCall(node.argument) || mayYieldResults(file, node.argument)
  return /^(Identifier|(Member|TaggedTemplate|Array)Expression)$/.test(node.type)
}

/** The type itself if it is a result, or else the item of a list, as `Promise.all` gives one. */
function resultTypeIn({ checker }: File, type: Type): Type | undefined {
  const candidates = [type, ...itemsOf(checker, awaitedOf(checker, type))]
  return candidates.find((each) => isResultOrOutcome(checker, each))
}

/** Whether `no-buried-result` reports this very result, with a better remedy. */
const isReportedAsBuried = (file: File, node: Node, result: Result): boolean =>
  descendantsOf(file, node).some((each) => {
    const buried = isCall(each) && buriedResultAt(file, each)
    return buried && shareLibrary(buried.inner, result) && !shareLibrary(buried.outer, result)
  })

/** Whether this is one of the results that correct code drops, such as those of `Promise.allSettled`. */
function isDroppedOnPurpose(file: File, node: Node, result: Result, isList: boolean): boolean {
  if (isList && isFrom(result, 'status')) return true
  if (!isFrom(result, EFFECT)) return false
  // If `runPromise` gives an Exit, the Effect asked for one in order to ignore its failure.
  return (
    isOptionalEffect(file, node) ||
    (!isLazy(result) && /^run(Promise|Sync)$/.test(nameOf(file, node)))
  )
}

export function problemWith(file: File, dropped: Node): Problem | undefined {
  const [node = dropped] = branchesOf(withoutAwait(dropped))
  if (!mayBeResult(file, node)) return undefined
  const type = resultTypeIn(file, file.typeOf(dropped))
  if (!type || [editsInPlace, isUnderAssertion, isMatcher].some((is) => is(file, node)))
    return undefined
  if (hasOnlyError(file.checker, type) && !isThenable(file.checker, file.typeOf(node)))
    return undefined
  const isList = type !== file.typeOf(dropped)
  const result = resultOrReplyOf(file.checker, type)
  if (
    result &&
    (isDroppedOnPurpose(file, node, result, isList) || isReportedAsBuried(file, node, result))
  )
    return undefined
  if (result && isLazy(result)) return 'neverRun'
  if (!mayHoldFailure(file.checker, type) || isHandled(file, node)) return undefined
  return isList ? 'droppedList' : 'dropped'
}
