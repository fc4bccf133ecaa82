// The functions whose return value is serialized because of a directive, such as 'use server'.
import type { TSESTree } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'
import { functionAt, initializerOf, isFunction, type Node } from '../tree/nodes.js'
import { SERIALIZING_DIRECTIVE } from './known.js'

/** The values that a module exports from its own text. */
function exportsOf(file: File, { body }: TSESTree.Program): Node[] {
  const declared = (node: Node): Node[] => {
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap(({ init }) => init ?? [])
    return [functionAt(file, node) ?? initializerOf(file, node) ?? node]
  }
  return body.flatMap((each) => {
    if (each.type === 'ExportDefaultDeclaration') return declared(each.declaration)
    if (each.type !== 'ExportNamedDeclaration' || each.exportKind === 'type') return []
    return each.declaration
      ? declared(each.declaration)
      : each.specifiers.flatMap(({ local }) => declared(local))
  })
}

/** A listener that gives `visit` each such function once, with its directive in quotes. */
export function onDirectives(
  file: File,
  visit: (fn: Node, directive: string) => void,
): Record<string, (statement: TSESTree.ExpressionStatement) => void> {
  const visited = new Set<Node>()
  return {
    'ExpressionStatement[directive]'({ directive = '', parent }) {
      if (!SERIALIZING_DIRECTIVE.test(directive)) return
      const functions =
        parent.type === 'Program' ? exportsOf(file, parent) : [parent.parent].filter(isFunction)
      for (const fn of functions.filter(({ type }) => !/^TS.*Declar/.test(type))) {
        if (!visited.has(fn)) visit(fn, `'${directive}'`)
        visited.add(fn)
      }
    },
  }
}
