// The ways in which correct code drops a result or an Effect.
import type { File } from '../rule.js'
import { isUndefined, membersOf, returnTypeOf } from '../types/basics.js'
import { mayFail, resultOf } from '../types/result.js'
import { nameOf } from './names.js'
import {
  branchesOf,
  functionAround,
  isCall,
  isFunction,
  readsOf,
  type Call,
  type Node,
} from './nodes.js'
import { payloadsOf } from './payloads.js'

/** The libraries' names for a step that is given the error. */
const SEES_ERROR =
  /^(orTee|(inspect|tap|map)(Err|Error|Left|Both|Rejected)(Async)?|ifLeft|onFailure)$/

/** And for one whose callback's own result is left out on purpose. */
const SEES_VALUE = /^(andTee|(inspect|tap)(Ok|Async)?|ifRight|onSuccess)$/

const receiverOf = ({ callee }: Call): Node | undefined =>
  callee.type === 'MemberExpression' ? branchesOf(callee.object)[0] : undefined

/** Whether `node` stays within reach: it is a field, or a variable that is read again. */
const isHeld = (file: File, node: Node | null): boolean =>
  node?.type === 'MemberExpression' ||
  (node?.type === 'Identifier' && readsOf(file, node).length > 1) ||
  (node?.type === 'ArrayExpression' && node.elements.every((each) => isHeld(file, each)))

/** A step that only builds another error does not look at it. */
const seesError = (file: File, step: Node): boolean =>
  isCall(step) &&
  SEES_ERROR.test(nameOf(file, step)) &&
  !step.arguments.some(
    (each) => isFunction(each) && /^(New|Object|TSAs)Expression$|Literal$/.test(each.body.type),
  )

/** Whether a step may bring a failure of its own. */
const mayAddFailure = (file: File, call: Call): boolean =>
  !SEES_VALUE.test(nameOf(file, call)) &&
  call.arguments.some((each) => {
    const type = file.typeOf(each)
    const result = resultOf(file.checker, returnTypeOf(type) ?? type)
    return result && mayFail(result)
  })

/** Whether the failures of what is dropped have been looked at, or still can be. */
export function isSeenTo(file: File, node: Node): boolean {
  if (!isCall(node)) return isHeld(file, node)
  const name = nameOf(file, node)
  if (seesError(file, (name === 'pipe' && node.arguments.at(-1)) || node)) return true
  if (name === 'all') return node.arguments.every((each) => isHeld(file, each))
  const receiver = receiverOf(node)
  if (receiver && resultOf(file.checker, file.typeOf(receiver))) {
    return !mayAddFailure(file, node) && isSeenTo(file, receiver)
  }
  // An assertion or a logger may hand its argument back.
  return node.arguments.some(
    (each) => isHeld(file, each) && file.typeOf(each) === file.typeOf(node),
  )
}

/** Whether a call is there to change an object or a list, which it hands back, or an item of it. */
export function editsInPlace(file: File, node: Node): boolean {
  const receiver = isCall(node) && !/^(flatM|m)ap$/.test(nameOf(file, node)) && receiverOf(node)
  return (
    !!receiver &&
    (file.source.getText(receiver) === 'Object' ||
      file.checker.isArrayLikeType(file.typeOf(receiver).getNonNullableType()))
  )
}

/** Whether one of Effect's values is only offered, by work that goes on without it. */
export function isOffered(file: File, node: Node): boolean {
  // `Effect | undefined` is how Effect's own code says "wait for this, if you like".
  if (isCall(node))
    return node.parent.type !== 'ChainExpression' && membersOf(file.typeOf(node)).some(isUndefined)
  // `yield* Effect.exit(work)` is there to let a failure pass; `yield* Effect.succeed(work)` is not.
  const yielded = node.type === 'YieldExpression' && node.argument
  return !!yielded && !(isCall(yielded) && payloadsOf(file, yielded).length)
}

/** Whether a statement is there for its throw, as in `expect(() => { … }).toThrow()`. */
export function isUnderAssertion(file: File, node: Node): boolean {
  const call = functionAround(node)?.parent
  return !!call && isCall(call) && /^(expect|throws|rejects)$/.test(nameOf(file, call))
}
