// The places where only the truthiness of a value counts.
import type { Node } from './nodes.js'

/** Whether nothing but the truthiness of `node` is used. */
export function isCondition(node: Node): boolean {
  const parent = node.parent as Node
  switch (parent.type) {
    case 'UnaryExpression':
      return parent.operator === '!'
    case 'LogicalExpression':
      return parent.operator !== '??' && isCondition(parent)
    case 'CallExpression':
      return Reflect.get(parent.callee, 'name') === 'Boolean'
    case 'SwitchCase':
      return false
    default:
      return 'test' in parent && parent.test === node
  }
}

/** Whether the truthiness of `node` is tested, though its value may be used too. */
export function isTested(node: Node): boolean {
  const parent = node.parent as Node
  const isLeftOperand =
    parent.type === 'LogicalExpression' && parent.operator !== '??' && parent.left === node
  return isLeftOperand || isCondition(node)
}
