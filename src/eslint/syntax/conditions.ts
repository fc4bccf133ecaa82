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
      return parent.callee !== node && 'name' in parent.callee && parent.callee.name === 'Boolean'
    case 'SwitchCase':
      return false
    default:
      return 'test' in parent && parent.test === node
  }
}

/** Whether the truthiness of `node` is tested, though its value may be used too. */
export const isTested = (node: Node): boolean =>
  isCondition(node) ||
  (node.parent?.type === 'LogicalExpression' &&
    node.parent.operator !== '??' &&
    node.parent.left === node)
