import type { TSESTree } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'
import { hasSymbolFlag, SYMBOL } from '../../types/basics.js'
import { definitionOf, initializerOf, isCall, type Call, type Node } from './nodes.js'

/** How many `const`s in a row are looked through. */
const MAX_ALIASES = 4

/** A key as it is written, with quotes or without. */
const textOf = (key: Node): string => String(Reflect.get(key, 'value') ?? Reflect.get(key, 'name'))

/**
 * The name that its library gives a function, however it was imported or renamed. For a call, such
 * as the operator `Effect.retry(policy)`, it is the name of what is called.
 */
export function nameOf(file: File, node: Node, aliases = 0): string {
  if (isCall(node)) return nameOf(file, node.callee, aliases)
  if (node.type === 'TSInstantiationExpression') return nameOf(file, node.expression, aliases)
  if (node.type === 'MemberExpression') {
    return textOf(node.property)
  }
  if (node.type !== 'Identifier') return ''

  const definition = definitionOf(file, node)
  if (definition?.node.type === 'ImportSpecifier') {
    const symbol = file.checker.getSymbolAtLocation(file.services.esTreeNodeToTSNodeMap.get(node))
    const original =
      symbol && hasSymbolFlag(symbol, SYMBOL.alias) && file.checker.getAliasedSymbol(symbol).name
    // A reserved word, such as `try` or `void`, is declared with an underscore.
    return original ? original.replace(/^_|_$/g, '') : node.name
  }
  const holder = definition?.name.parent
  if (holder?.type === 'Property') return keyOf(holder)
  const initializer = aliases < MAX_ALIASES ? initializerOf(file, node) : undefined
  return (initializer && nameOf(file, initializer, aliases + 1)) || node.name
}

export const keyOf = ({ key }: TSESTree.Property): string => textOf(key)

/** Whether a call is of one of the functions that an option names, as `send` or `reply.send`. */
export function isNamedIn(file: File, call: Call, names: readonly string[]): boolean {
  if (!names.length) return false
  const path = `.${file.source.getText(call.callee).replace(/[\s?!]/g, '')}`
  return names.some((name) => path.endsWith(`.${name}`))
}

/** How a message names what is called: as it is written, or by the last step of a long chain. */
export function pathOf(file: File, call: Call): string {
  const text = file.source.getText(call.callee)
  return text.includes('(') ? nameOf(file, call) : text
}
