// The ways in which correct code drops a result or an Effect.
import type { File } from '../../rule.js'
import { isUndefined, membersOf } from '../../types/basics.js'
import { wrappedValuesOf } from '../flow/payloads.js'
import { nameOf } from '../tree/names.js'
import { chainStartOf, functionAround, isCall, readsOf, receiverOf } from '../tree/nodes.js'
import type { Node } from '../tree/nodes.js'

/** Whether a call is there to change an object or a list, which it hands back, or an item of it. */
export function editsInPlace(file: File, node: Node): boolean {
  const receiver = isCall(node) && !/^(flatM|m)ap$/.test(nameOf(file, node)) && receiverOf(node)
  return (
    !!receiver &&
    (file.source.getText(receiver) === 'Object' ||
      file.checker.isArrayLikeType(file.typeOf(receiver).getNonNullableType()))
  )
}

/** Whether it is an `Effect | undefined`, or the outcome of yielded work. Both may be left unused. */
export function isOptionalEffect(file: File, node: Node): boolean {
  // `Effect | undefined` is how Effect's own code says "wait for this, if you like".
  if (isCall(node))
    return node.parent.type !== 'ChainExpression' && membersOf(file.typeOf(node)).some(isUndefined)
  // `yield* Effect.exit(work)` is there to let a failure pass; `yield* Effect.succeed(work)` is not.
  const yielded = node.type === 'YieldExpression' && node.argument
  return !!yielded && !(isCall(yielded) && wrappedValuesOf(file, yielded).length)
}

/** Whether a statement is there for its throw, as in `expect(() => { … }).toThrow()`. */
export function isUnderAssertion(file: File, node: Node): boolean {
  const call = functionAround(node)?.parent
  return !!call && isCall(call) && /^(expect|throws|rejects)$/.test(nameOf(file, call))
}

/** Whether a call is a matcher, which may be typed to return its subject. */
export const isMatcher = (file: File, node: Node): boolean =>
  /^expect\b/.test(file.source.getText(chainStartOf(node)))

const TEST_FILE = /[.-](test|spec)\.\w+$|[\\/](__tests__|tests?|e2e)[\\/]/

export const isTestFile = ({ path }: File): boolean => TEST_FILE.test(path)

/** Whether a value is put into a variable, and later called, yielded or given to a runner. */
export function isRunLater(file: File, { parent }: Node): boolean {
  if (parent?.type !== 'VariableDeclarator') return false
  const names = parent.id.type === 'ArrayPattern' ? parent.id.elements : [parent.id]
  return names
    .flatMap((name) => (name?.type === 'Identifier' ? readsOf(file, name) : []))
    .some((read) => {
      const user = read.parent as Node
      if (!isCall(user)) return user.type === 'YieldExpression'
      return user.callee === read || /^(run|from)[A-Z]|^all$/.test(nameOf(file, user))
    })
}
