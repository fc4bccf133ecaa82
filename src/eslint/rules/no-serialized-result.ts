import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { defineRule, type File } from '../rule.js'
import { fixUsing } from '../syntax/imports.js'
import {
  definitionOf,
  initializerOf,
  isFunction,
  returnedBy,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js'
import { returnTypeOf } from '../types/basics.js'
import { pathToInstance } from '../types/instances.js'
import { awaitedOf, resultOf } from '../types/result.js'

/** The name of the function that sends its first argument, if `call` is of one. */
function senderOf(
  file: File,
  { callee, arguments: [, replacer] }: TSESTree.CallExpression,
): string | undefined {
  const isMember = callee.type === 'MemberExpression'
  const method = isMember ? callee.property : callee
  if (method.type !== 'Identifier') return undefined
  if (method.name === 'structuredClone' || method.name === 'postMessage') return method.name
  const owner =
    isMember && /^(json|stringify)$/.test(method.name) ? file.source.getText(callee.object) : ''
  if (method.name === 'json')
    return /(^|\.)(Next)?Response$/.test(owner) ? `${owner}.json` : undefined
  // A replacer may see to the results.
  const hasReplacer = replacer && !/^(null|undefined)$/.test(file.source.getText(replacer))
  return /(^|\.)JSON$/.test(owner) && !hasReplacer ? 'JSON.stringify' : undefined
}

const usesServer = (statements: readonly Node[]): boolean =>
  statements.some((each) => each.type === 'ExpressionStatement' && each.directive === 'use server')

/** The values that a module exports from its own text. */
function exportsOf(file: File, { body }: TSESTree.Program): Node[] {
  const declared = (node: Node): Node[] => {
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap(({ init }) => init ?? [])
    if (node.type !== 'Identifier') return [node]
    const definition = definitionOf(file, node)?.node
    return [definition && isFunction(definition) ? definition : (initializerOf(file, node) ?? node)]
  }
  return body.flatMap((each) => {
    if (each.type === 'ExportDefaultDeclaration') return declared(each.declaration)
    if (each.type !== 'ExportNamedDeclaration' || each.exportKind === 'type') return []
    return each.declaration
      ? declared(each.declaration)
      : each.specifiers.flatMap(({ local }) => declared(local))
  })
}

export const noSerializedResult: TSESLint.RuleModule<string> = defineRule({
  description: 'Disallow sending a result that is made of class instances',
  messages: {
    sent: 'This result is a class instance, which does not survive {{sender}}. Convert it with toPlain first.',
    holds:
      'The result at {{path}} is a class instance, which does not survive {{sender}}. Convert it with toPlain first.',
    action:
      "This function's result is a class instance, which does not survive 'use server'. Export wrap(fn, asPromise(toPlain)) instead.",
    useToPlain: 'Convert it with toPlain.',
  },
  listen(file, report) {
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
        const [sent] = call.arguments
        const sender = senderOf(file, call)
        if (sent && sender)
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
