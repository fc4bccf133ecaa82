// Follows a value through one file, to the next things that are done with it.
import type { TSESTree } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'
import { functionAround, isCall, isFunction, readsOf } from '../tree/nodes.js'
import type { FunctionNode, Node } from '../tree/nodes.js'
import { stepOf, type Step } from './steps.js'

export type Use =
  /** With `inCallback`, the step gets a function that makes the value. */
  | { readonly kind: 'step'; readonly step: Step; readonly inCallback: boolean }
  /** `node` awaits or yields it, reads a field of it, or holds it in an array or object. */
  | { readonly kind: 'unwrapped' | 'field' | 'collected'; readonly node: Node }
  /** `node` is stored or returned, and so may be used in another file. */
  | { readonly kind: 'stored or returned'; readonly node: Node }
  | { readonly kind: 'dropped' | 'unknown' }

const UNKNOWN: Use = { kind: 'unknown' }

/** Whether a member of a class or object is used in its own file, which is not followed. */
function isUsedNearby({ source }: File, member: Node & { key: Node }): boolean {
  const holder = member.parent?.parent
  const owners = [
    'this',
    ...(holder?.type === 'VariableDeclarator' ? [source.getText(holder.id)] : []),
  ]
  return owners.some((owner) => source.text.includes(`${owner}.${source.getText(member.key)}`))
}

export function usesOf(file: File, start: Node): Use[] {
  const seen = new Set<Node>()

  const ofVariable = (id: TSESTree.Identifier, inCallback: boolean): Use[] =>
    readsOf(file, id).flatMap((read) => follow(read, inCallback))

  const ofReturn = (node: Node, fn: FunctionNode): Use[] => {
    const calls =
      fn.type !== 'FunctionDeclaration' ? follow(fn, true) : fn.id ? ofVariable(fn.id, true) : []
    return isCall(fn.parent) && !fn.returnType
      ? calls
      : [{ kind: 'stored or returned', node }, ...calls]
  }

  function follow(node: Node, inCallback: boolean): Use[] {
    const parent = node.parent as Node
    if (seen.has(node)) return []
    seen.add(node)
    const kept: Use = { kind: 'stored or returned', node }

    if (isCall(parent)) {
      return parent.callee === node
        ? follow(parent, false)
        : [{ kind: 'step', step: stepOf(file, parent, node), inCallback }]
    }
    if (isFunction(parent)) return ofReturn(node, parent)

    switch (parent.type) {
      case 'ChainExpression':
      case 'ConditionalExpression':
      case 'LogicalExpression':
      case 'TSNonNullExpression':
        return follow(parent, inCallback)
      case 'AwaitExpression':
      case 'YieldExpression':
        return [{ kind: 'unwrapped', node: parent }]
      case 'MemberExpression':
        return isCall(parent.parent) && parent.parent.callee === parent
          ? [{ kind: 'step', step: stepOf(file, parent.parent, node), inCallback }]
          : [{ kind: 'field', node: parent }]
      case 'VariableDeclarator':
        return parent.id.type === 'Identifier'
          ? [kept, ...ofVariable(parent.id, inCallback)]
          : [UNKNOWN]
      case 'ReturnStatement':
        return ofReturn(node, functionAround(parent) as FunctionNode)
      case 'ArrayExpression':
        return inCallback ? [UNKNOWN] : [{ kind: 'collected', node: parent }]
      case 'Property':
      case 'PropertyDefinition':
      case 'MethodDefinition':
        if (isUsedNearby(file, parent)) return [UNKNOWN]
        return parent.type === 'Property' && !inCallback
          ? [{ kind: 'collected', node: parent.parent }]
          : [kept]
      case 'ExportSpecifier':
      case 'ExportDefaultDeclaration':
        return [kept]
      case 'ExpressionStatement':
        return [{ kind: 'dropped' }]
      default:
        return [UNKNOWN]
    }
  }

  return follow(start, false)
}
