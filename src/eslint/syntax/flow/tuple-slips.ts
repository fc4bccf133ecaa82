// Habits from Go and from await-to-js that go wrong with `safeRet`'s tuple.
import type { TSESTree } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'
import { presentMembersOf } from '../../types/basics.js'
import { Shape } from '../../types/shape.js'
import { descendantsOf, isCopyOf, readsOf, statementAround, type Node } from '../tree/nodes.js'

/** Such as `err`, `saveError`, `save_err`, `errSave` and `err2`, but not `hasError` or `errorCount`. */
const ERROR_NAME = /^(?!(is|has)[A-Z_])(\w*_)?(\w*E|e)rr(or)?\d*$|^err[A-Z]/

const hasErrorName = (node: Node | null | undefined): boolean =>
  node?.type === 'Identifier' && ERROR_NAME.test(node.name)

/** Whether a value is an Error or a Response, which may be named as an error, or thrown, on purpose. */
const isThrowable = ({ checker, typeOf }: File, value: Node): boolean =>
  presentMembersOf(checker, typeOf(value)).some((type) =>
    new Shape(checker, type).keys.some((key) => key === 'stack' || key === 'bodyUsed'),
  )

/** Whether `[first, second]` treats its second variable as the error, and not its first. */
export function isInGoOrder(file: File, { elements }: TSESTree.ArrayPattern): boolean {
  const [first, second] = elements
  if (second?.type !== 'Identifier' || hasErrorName(first)) return false
  const isThrown = (name: Node | null | undefined): boolean =>
    name?.type === 'Identifier' &&
    readsOf(file, name).some(({ parent }) => parent?.type === 'ThrowStatement')
  return (
    (hasErrorName(second) || isThrown(second)) && !isThrown(first) && !isThrowable(file, second)
  )
}

/** What `node` is compared with by `===` or `!==`. */
function comparedWith(node: Node): Node | undefined {
  const { parent } = node
  if (parent?.type !== 'BinaryExpression' || !['===', '!=='].includes(parent.operator))
    return undefined
  return parent.left === node ? parent.right : parent.left
}

export function isComparedWithNull(node: Node): boolean {
  const other = comparedWith(node)
  return other?.type === 'Literal' && other.raw === 'null'
}

/** Whether the block around `node` also compares it with `undefined`. */
export const isComparedWithUndefined = (file: File, node: Node): boolean =>
  descendantsOf(file, statementAround(node).parent as Node).some((each) => {
    const other = comparedWith(each)
    return other?.type === 'Identifier' && other.name === 'undefined' && isCopyOf(file, each, node)
  })
