// Habits from Go and from await-to-js that go wrong with `safeRet`'s tuple.
import type { TSESTree } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'
import { presentMembersOf } from '../../types/basics.js'
import { isTested } from '../tree/conditions.js'
import { descendantsOf, isSameExpression, readsOf, statementAround } from '../tree/nodes.js'
import type { Node } from '../tree/nodes.js'

const PLAIN_ERROR_NAME = /^_?err(or)?\d*$/

/** Such as `saveError` or `save_err`, but not `hasError`. A value may have such a name too. */
const LONG_ERROR_NAME = /^(?!(is|has)[A-Z_])\w+(E|_e)rr(or)?\d*$/

/** What `node` is compared with by `===` or `!==`. */
export function comparedWith(node: Node): Node | undefined {
  const { parent } = node
  if (parent?.type !== 'BinaryExpression' || !['===', '!=='].includes(parent.operator))
    return undefined
  return parent.left === node ? parent.right : parent.left
}

const isThrown = ({ parent }: Node): boolean => parent?.type === 'ThrowStatement'

const isChecked = (read: Node): boolean => isTested(read) || !!comparedWith(read)

/** Whether `[first, second]` treats its second variable as the error, and not its first. */
export function isInGoOrder(file: File, { elements }: TSESTree.ArrayPattern): boolean {
  const [first, second] = elements
  if (second?.type !== 'Identifier') return false
  const reads = readsOf(file, second)
  if (first?.type === 'Identifier' && isUsedAsError(file, first, reads[0])) return false

  const valueHas = (key: string): boolean =>
    presentMembersOf(file.checker, file.typeOf(second)).some((type) => type.getProperty(key))
  const isNamed =
    PLAIN_ERROR_NAME.test(second.name) ||
    (LONG_ERROR_NAME.test(second.name) && reads.some(isChecked))
  // A value may be an Error, and some frameworks throw a Response.
  return (isNamed || (reads.some(isThrown) && !valueHas('bodyUsed'))) && !valueHas('stack')
}

/** Whether a variable is named as an error, is thrown, or is checked before the other one is read. */
function isUsedAsError(
  file: File,
  first: TSESTree.Identifier,
  otherRead: Node | undefined,
): boolean {
  const comesFirst = (read: Node): boolean => read.range[0] < (otherRead?.range[0] ?? Infinity)
  return (
    [PLAIN_ERROR_NAME, LONG_ERROR_NAME].some((name) => name.test(first.name)) ||
    readsOf(file, first).some((read) => isThrown(read) || (isChecked(read) && comesFirst(read)))
  )
}

export function isComparedWithNull(node: Node): boolean {
  const other = comparedWith(node)
  return other?.type === 'Literal' && other.raw === 'null'
}

const conditionAround = (node: Node): Node =>
  node.parent?.type === 'LogicalExpression' ? conditionAround(node.parent) : node

const isOperator = (node: Node | undefined, operator: string): boolean =>
  node?.type === 'UnaryExpression' && node.operator === operator

function isCheckedForUndefined(node: Node): boolean {
  const other = comparedWith(node)
  const isUndefined = other?.type === 'Identifier' && other.name === 'undefined'
  return isUndefined || isOperator(other, 'void') || isOperator(node.parent, 'typeof')
}

/** Whether comparing `error` with `null` may be meant, because it is checked again. */
export function isNullIntended(file: File, error: Node): boolean {
  const occurrencesIn = (node: Node): Node[] =>
    descendantsOf(file, node).filter((each) => isSameExpression(file, each, error))
  return (
    occurrencesIn(conditionAround(error.parent as Node)).length > 1 ||
    occurrencesIn(statementAround(error).parent as Node).some(isCheckedForUndefined)
  )
}
