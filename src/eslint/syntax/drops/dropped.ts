// What is wrong with dropping the value of an expression.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { itemsOf } from '../../types/basics.js'
import {
  hasOnlyError,
  isResultOrOutcome,
  mayHoldFailure,
  resultOrReplyOf,
} from '../../types/outcomes.js'
import { EFFECT } from '../../types/recognise.js'
import {
  awaitedOf,
  isFrom,
  isLazy,
  isThenable,
  shareLibrary,
  type Result,
} from '../../types/result.js'
import { burialAt } from '../flow/burials.js'
import { editsInPlace, isMatcher, isOptionalEffect, isUnderAssertion } from './intended.js'
import { nameOf } from '../tree/names.js'
import { branchesOf, descendantsOf, isCall, withoutAwait, type Node } from '../tree/nodes.js'
import { mayReturnResults, mayYieldResults } from '../tree/signatures.js'
import { isHandled } from './handled.js'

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
const comesOutOfBurial = (file: File, node: Node, result: Result): boolean =>
  descendantsOf(file, node).some((each) => {
    const burial = isCall(each) && burialAt(file, each)
    return burial && shareLibrary(burial.inner, result) && !shareLibrary(burial.outer, result)
  })

/** Whether a result of this library is there to be dropped. */
function isDroppedOnPurpose(file: File, node: Node, result: Result, isList: boolean): boolean {
  if (isList && isFrom(result, 'status')) return true
  if (!isFrom(result, EFFECT)) return false
  // An Exit that comes out of `runPromise` was asked for, as by `Fiber.interrupt`, to let it pass.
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
    (isDroppedOnPurpose(file, node, result, isList) || comesOutOfBurial(file, node, result))
  )
    return undefined
  if (result && isLazy(result)) return 'neverRun'
  if (!mayHoldFailure(file.checker, type) || isHandled(file, node)) return undefined
  return isList ? 'droppedList' : 'dropped'
}
