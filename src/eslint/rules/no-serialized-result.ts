import type { TSESTree } from '@typescript-eslint/utils'
import { defineRule, NAMES, type File, type Rule } from '../rule.js'
import { fixUsing } from '../syntax/imports.js'
import { isNamedIn } from '../syntax/names.js'
import {
  functionAt,
  initializerOf,
  isFunction,
  returnedBy,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js'
import { senderOf } from '../syntax/senders.js'
import { returnTypeOf } from '../types/basics.js'
import { pathToInstance } from '../types/instances.js'
import { awaitedOf, resultOf } from '../types/result.js'

const usesServer = (statements: readonly Node[]): boolean =>
  statements.some((each) => each.type === 'ExpressionStatement' && each.directive === 'use server')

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

export const noSerializedResult: Rule = defineRule({
  description: 'Disallow sending a result that is made of class instances',
  messages: {
    sent: 'This result is a class instance, which does not survive {{sender}}. Convert it with toPlain first.',
    holds:
      'The result at {{path}} is a class instance, which does not survive {{sender}}. Convert it with toPlain first.',
    action:
      "This function's result is a class instance, which does not survive 'use server'. Export wrap(fn, asPromise(toPlain)) instead.",
    useToPlain: 'Convert it with toPlain.',
  },
  options: { senders: NAMES },
  listen(file, report, { senders = [] }: { senders?: string[] }) {
    const { checker } = file

    function check(
      node: Node,
      sender: string,
      mayConvert: boolean,
      type = file.typeOf(node),
    ): void {
      const path = pathToInstance(checker, type)
      if (path === undefined) return
      const fix = fixUsing(file, node, 'toPlain', 'result-bridge', (fixer, name) => [
        fixer.insertTextBefore(node, `${name}(`),
        fixer.insertTextAfter(node, ')'),
      ])
      const isSure =
        mayConvert &&
        !path &&
        resultOf(checker, type)?.isAsync === false &&
        type === type.getNonNullableType()
      report({
        node,
        messageId: path ? 'holds' : 'sent',
        data: { path, sender },
        suggest: isSure ? [{ messageId: 'useToPlain', fix }] : [],
      })
    }

    const actions = new Set<Node>()
    function checkAction(node: Node): void {
      if (actions.has(node)) return
      actions.add(node)
      if (isFunction(node)) {
        for (const each of returnedBy(file, node))
          check(each, "'use server'", !node.returnType, awaitedOf(checker, file.typeOf(each)))
        return
      }
      const returned = /^TS.*Declar/.test(node.type) ? undefined : returnTypeOf(file.typeOf(node))
      if (returned && pathToInstance(checker, awaitedOf(checker, returned)) === '')
        report({ node, messageId: 'action' })
    }

    return {
      CallExpression(call) {
        const known = senderOf(file, call)
        const sender = known ?? (isNamedIn(file, call, senders) && file.source.getText(call.callee))
        if (!sender) return
        for (const sent of known ? call.arguments.slice(0, 1) : call.arguments)
          check(sent, sender, sender !== 'structuredClone' && sent.type !== 'SpreadElement')
      },
      Program(program) {
        if (usesServer(program.body)) exportsOf(file, program).forEach(checkAction)
      },
      ':function'(node: FunctionNode) {
        if (node.body.type === 'BlockStatement' && usesServer(node.body.body)) checkAction(node)
      },
    }
  },
})
