import type { Type } from 'typescript'
import { defineRule, NAMES, type Rule } from '../rule.js'
import { asksForResult, callbacksOf, serializesReturn } from '../syntax/hosts/calls.js'
import { onDirectives } from '../syntax/hosts/directives.js'
import { senderOf } from '../syntax/hosts/senders.js'
import { fixUsing } from '../syntax/tree/imports.js'
import { isNamedIn, pathOf } from '../syntax/tree/names.js'
import { isFunction, returnedBy, yieldedBy, type Node } from '../syntax/tree/nodes.js'
import { returnTypeOf } from '../types/basics.js'
import { pathToInstance, streamedBy } from '../types/instances.js'
import { awaitedOf, resultOf } from '../types/result.js'

export const noSerializedResult: Rule = defineRule({
  description: 'Disallow sending a result that is made of class instances',
  messages: {
    sent: 'This result is a class instance, which does not survive {{sender}}. Convert it with toSuccessData first.',
    holds:
      'The result at {{path}} is a class instance, which does not survive {{sender}}. Convert it with toSuccessData first.',
    action:
      "This function's result is a class instance, which does not survive {{sender}}. Use wrap(fn, asPromise(toSuccessData)) instead.",
    streams:
      'The results in this stream are class instances, which do not survive {{sender}}. Convert each one with toSuccessData before it is emitted.',
    useToSuccessData: 'Convert it with toSuccessData.',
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
      const fix = fixUsing(file, node, 'toSuccessData', 'result-bridge/custom', (fixer, name) => [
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
        suggest: isSure ? [{ messageId: 'useToSuccessData', fix }] : [],
      })
    }

    function checkStream(node: Node, sender: string, type: Type): void {
      const item = streamedBy(checker, type)
      if (item && pathToInstance(checker, item) !== undefined)
        report({ node, messageId: 'streams', data: { sender } })
    }

    function checkReturns(fn: Node, sender: string): void {
      if (isFunction(fn)) {
        for (const each of yieldedBy(file, fn, true)) checkStream(each, sender, file.typeOf(each))
        for (const each of [...returnedBy(file, fn), ...yieldedBy(file, fn)]) {
          const type = awaitedOf(checker, file.typeOf(each))
          check(each, sender, !fn.returnType, type)
          checkStream(each, sender, type)
        }
        return
      }
      const returned = returnTypeOf(file.typeOf(fn))
      if (!returned) return
      const type = awaitedOf(checker, returned)
      if (pathToInstance(checker, type) === '')
        report({ node: fn, messageId: 'action', data: { sender } })
      checkStream(fn, sender, type)
    }

    return {
      ...onDirectives(file, checkReturns),
      CallExpression(call) {
        const known = senderOf(file, call)
        const isNamed = !known && isNamedIn(file, call, senders)
        if (!known && !isNamed && !serializesReturn(file, call)) return
        const sender = known ?? pathOf(file, call)
        for (const sent of call.arguments.filter((_, index) => isNamed || (known && !index)))
          check(sent, sender, sender !== 'structuredClone' && sent.type !== 'SpreadElement')
        for (const callback of known ? [] : callbacksOf(file, call))
          if (!asksForResult(file, callback)) checkReturns(callback, sender)
      },
    }
  },
})
