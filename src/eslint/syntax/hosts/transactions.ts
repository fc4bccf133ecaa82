// Whether the work of a transaction may commit though it has failed.
import type { TSESTree } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'
import { isCallable } from '../../types/basics.js'
import { keyOf, nameOf } from '../tree/names.js'
import { descendantsOf, functionAt, isCall, type FunctionNode, type Node } from '../tree/nodes.js'
import { hostOf } from './calls.js'
import { failuresOf, mayGiveFailure } from './failures.js'
import { writesOf } from './writes.js'

/** What each message that advises `viaThrow` must add, since some writes are meant to outlast a failure. */
export const UNDOES_WRITES =
  'A failure then undoes every write in the transaction. If a write must be kept, make it after the transaction.'

const ROLLS_BACK = /^(rollback|abortTransaction)/

/** Whether a node is an option such as `readOnly: true`, `'read only'` or Dexie's `'r'`. */
function isReadOnly(file: File, option: Node): boolean {
  if (option.type === 'Property')
    return keyOf(option) === 'readOnly' && Reflect.get(option.value, 'value') === true
  const type = /Literal|Identifier/.test(option.type) && file.typeOf(option)
  return !!type && type.isStringLiteral() && /^r$|\bread ?only\b/i.test(type.value)
}

/** The callback that a call runs in a transaction that may write, if it does. */
export function transactionWorkOf(file: File, call: Node): Node | undefined {
  if (!isCall(call)) return undefined
  const name = nameOf(file, call)
  const isKysely = name === 'execute' && file.source.getText(call.callee).includes('.transaction()')
  if (!isKysely && hostOf(file, call)?.kind !== 'transaction') return undefined
  const work = call.arguments.find((each) => isCallable(file.typeOf(each)))
  const settings = [call.callee, ...call.arguments.filter((each) => each !== work)]
  return settings
    .flatMap((each) => descendantsOf(file, each))
    .some((each) => isReadOnly(file, each))
    ? undefined
    : work
}

/** With these propagation modes, a method opens no transaction of its own. */
const OPENS_NONE = /^(never|mandatory|supports|not_?supported)$/i

/** Whether a decorator is a library's `@Transactional()`. One of the user's own may understand results. */
export function opensTransaction(file: File, { expression }: TSESTree.Decorator): boolean {
  if (!isCall(expression) || nameOf(file, expression) !== 'Transactional') return false
  const isUsersOwn = file
    .typeOf(expression.callee)
    .getCallSignatures()
    .some(({ declaration }) => !!declaration && !!Reflect.get(declaration, 'body'))
  const modes = expression.arguments.flatMap((each) => descendantsOf(file, each))
  return (
    !isUsersOwn &&
    !modes.some((each) => OPENS_NONE.test(nameOf(file, each)) || isReadOnly(file, each))
  )
}

const rollsBack = (file: File, work: FunctionNode): boolean =>
  descendantsOf(file, work).some((node) => isCall(node) && ROLLS_BACK.test(nameOf(file, node)))

/** Where the outermost loop around `node` ends, since all of it may have run before; 0 for none. */
function loopEndOf(node: Node, work: FunctionNode): number {
  const parent = node.parent as Node
  const own = /^(For|While|DoWhile)/.test(node.type) ? node.range[1] : 0
  return parent === work ? own : Math.max(own, loopEndOf(parent, work))
}

/** Whether `query` is in an `if` block that returns, so that `failure` cannot come after it. */
function isInOtherBranch(file: File, query: Node, failure: Node): boolean {
  const parent = query.parent as Node
  if (descendantsOf(file, parent).includes(failure)) return false
  const endsInReturn =
    parent.type === 'BlockStatement' &&
    parent.parent.type === 'IfStatement' &&
    parent.body.at(-1)?.type === 'ReturnStatement'
  return endsInReturn || isInOtherBranch(file, parent, failure)
}

/** Whether one of the writes may have run by the time that the work returns `failure`. */
function mayHaveWritten(file: File, work: FunctionNode, writes: Node[], failure: Node): boolean {
  const end = Math.max(failure.range[1], loopEndOf(failure, work))
  return writes.some((query) => query.range[0] < end && !isInOtherBranch(file, query, failure))
}

/** Whether a transaction's work may return a failure after it has written, with no rollback. */
export function commitsFailure(file: File, argument: Node): boolean {
  if (!mayGiveFailure(file, argument)) return false
  const work = functionAt(file, argument)
  if (!work) return true
  if (rollsBack(file, work)) return false
  const writes = writesOf(file, work)
  return failuresOf(file, work).some((each) => mayHaveWritten(file, work, writes, each))
}
