// Small questions about the syntax tree.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'

export type Node = TSESTree.Node
export type Call = TSESTree.CallExpression | TSESTree.NewExpression
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression

export const isCall = (node: Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'NewExpression'

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' ||
  node.type === 'FunctionDeclaration' ||
  node.type === 'FunctionExpression'

export function functionAround({ parent }: Node): FunctionNode | undefined {
  return parent && (isFunction(parent) ? parent : functionAround(parent))
}

/** The statements of a block, a file or a `case`; none for any other node. */
export function statementsIn(node: Node | undefined): readonly Node[] {
  if (node?.type === 'SwitchCase') return node.consequent
  return node?.type === 'BlockStatement' || node?.type === 'Program' ? node.body : []
}

/** The statement of a block that `node` is a part of. */
export const statementAround = (node: Node): Node =>
  !node.parent || statementsIn(node.parent).includes(node) ? node : statementAround(node.parent)

/** Whether two expressions read the same variable in the same way, apart from `?.` and `!`. */
export function isSameExpression(file: File, one: Node, other: Node): boolean {
  const textOf = (node: Node): string => file.source.getText(node).replace(/[\s?!]/g, '')
  return (
    one.type === other.type &&
    textOf(one) === textOf(other) &&
    definitionOf(file, chainStartOf(one)) === definitionOf(file, chainStartOf(other))
  )
}

/** The expressions whose value `node` may have, past conditions and wrappers that change nothing. */
export function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSNonNullExpression':
      return branchesOf(node.expression)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(branchesOf)
    case 'LogicalExpression':
      return branchesOf(node.right)
    default:
      return [node]
  }
}

const partsOf = ({ source }: File, node: Node): Node[] =>
  (source.visitorKeys[node.type] as readonly string[])
    .flatMap((key) => Reflect.get(node, key) as Node | null | (Node | null)[])
    .filter((child) => !!child)

/** The children of a node, without nested functions. */
export const childrenOf = (file: File, node: Node): Node[] =>
  partsOf(file, node).filter((child) => !isFunction(child))

/** The expressions that a function returns. */
export function returnedBy(file: File, { body }: FunctionNode): Node[] {
  const search = (node: Node): Node[] => {
    if (node.type === 'ReturnStatement') return node.argument ? [node.argument] : []
    return childrenOf(file, node).flatMap(search)
  }
  return body.type === 'BlockStatement' ? search(body) : [body]
}

/** The values that an async generator yields. With `delegate`, the streams that it gives to `yield*`. */
export function yieldedBy(file: File, fn: FunctionNode, delegate = false): Node[] {
  const search = (node: Node): Node[] => {
    if (node.type !== 'YieldExpression') return childrenOf(file, node).flatMap(search)
    return node.argument && node.delegate === delegate ? [node.argument] : []
  }
  return fn.async && fn.generator ? search(fn.body) : []
}

export function variableOf(
  { source }: File,
  node: Node,
  name: string,
): TSESLint.Scope.Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name)
    if (variable) return variable
  }
  return undefined
}

/** If `node` is an identifier, its declaration. */
export const definitionOf = (
  file: File,
  node: Node,
): TSESLint.Scope.Variable['defs'][number] | undefined =>
  node.type === 'Identifier' ? variableOf(file, node, node.name)?.defs[0] : undefined

/** Each place where the variable of this name is read. */
export const readsOf = (file: File, node: TSESTree.Identifier): Node[] =>
  (variableOf(file, node, node.name)?.references ?? [])
    .filter((reference) => reference.isRead())
    .map(({ identifier }) => identifier)
    .filter(({ parent }) => parent.type !== 'TSTypeQuery')

/** What a `const` was given, if `node` names one. */
export function initializerOf(file: File, node: Node): Node | undefined {
  const declared = definitionOf(file, node)?.node
  const isConst =
    declared?.type === 'VariableDeclarator' &&
    declared.id.type === 'Identifier' &&
    declared.parent.kind === 'const'
  return (isConst && declared.init) || undefined
}

/** The function that `node` is, or that it names in this file. */
export function functionAt(file: File, node: Node): FunctionNode | undefined {
  const definition = definitionOf(file, node)
  const declared = definition?.type === 'FunctionName' ? definition.node : initializerOf(file, node)
  return [node, declared ?? node].find(isFunction)
}

/** `node` and all that is inside it, the bodies of functions too. */
export const descendantsOf = (file: File, node: Node): Node[] => [
  node,
  ...partsOf(file, node).flatMap((child) => descendantsOf(file, child)),
]

export const receiverOf = ({ callee }: Call): Node | undefined =>
  callee.type === 'MemberExpression' ? branchesOf(callee.object)[0] : undefined

/** What a chain such as `a.b().c` begins with: a name, or the call of one. */
export function chainStartOf(node: Node): Node {
  if (node.type === 'MemberExpression') return chainStartOf(node.object)
  return isCall(node) && node.callee.type === 'MemberExpression' ? chainStartOf(node.callee) : node
}

export const withoutAwait = (node: Node): Node =>
  node.type === 'AwaitExpression' ? node.argument : node
