import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { defineRule, NAMES, type File, type Rule } from '../rule.js'
import { buriedResultAt } from '../syntax/flow/buried-results.js'
import { hostOf } from '../syntax/hosts/calls.js'
import { isCopiedFromLibrary, isCopiedFromLiteral } from '../syntax/hosts/copied-options.js'
import { mayGiveFailure, readsResult } from '../syntax/hosts/failures.js'
import { THROWING_CALLS, WORK_KEYS } from '../syntax/hosts/known.js'
import { commitsFailure, opensTransaction } from '../syntax/hosts/transactions.js'
import { transactionWorkOf, UNDOES_WRITES } from '../syntax/hosts/transactions.js'
import { fixUsing } from '../syntax/tree/imports.js'
import { isNamedIn, keyOf } from '../syntax/tree/names.js'
import { functionAround, functionAt, isCall, isFunction } from '../syntax/tree/nodes.js'
import type { Call, Node } from '../syntax/tree/nodes.js'
import { resultOf } from '../types/result.js'

/** Whether `no-buried-result` reports this transaction, with the same remedy. */
const isBuried = (file: File, transaction: Node): boolean =>
  [transaction.parent, functionAround(transaction)?.parent].some(
    (wrapper) => wrapper && isCall(wrapper) && buriedResultAt(file, wrapper),
  )

function suggestionsFor(file: File, argument: Node): TSESLint.ReportSuggestionArray<'useUnwrap'> {
  const source = isFunction(argument) && !argument.returnType ? argument.body : argument
  const fix = fixUsing(file, source, 'unwrap', 'result-bridge', (fixer, name) => [
    fixer.insertTextBefore(source, `${name}(`),
    fixer.insertTextAfter(source, ')'),
  ])
  return resultOf(file.checker, file.typeOf(source))?.isAsync
    ? [{ messageId: 'useUnwrap', fix }]
    : []
}

export const noUnthrownFailure: Rule = defineRule({
  description: 'Disallow handing a result to something that notices a failure only if it is thrown',
  messages: {
    commits: `This work may return a failure, but a transaction rolls back only on a throw. Run it with viaThrow(work, (run) => db.transaction(run)), or with viaThrowSync. ${UNDOES_WRITES}`,
    commitsInMethod: `This method may return a failure, but @Transactional() rolls back only on a throw. Remove the decorator, and open the transaction yourself with the same options. With nestjs-cls, that is viaThrow(work, (run) => txHost.withTransaction(options, run)). ${UNDOES_WRITES}`,
    unthrown:
      '{{host}} notices a failure only if it is thrown, so it takes a failed result for a success. Throw the error, as unwrap does; for a queue, use unwrapWith(asError).',
    useUnwrap: 'Throw its error, with unwrap.',
  },
  options: { hosts: NAMES },
  listen(file, report, { hosts = [] }: { hosts?: string[] }) {
    const named = [...THROWING_CALLS, ...hosts]
    const isThrowingHost = (call: Call): boolean =>
      isNamedIn(file, call, named) || hostOf(file, call)?.kind === 'throwing'

    // A function that is used in several places has one remedy.
    const reported = new Set<Node>()

    function check(argument: Node, host: string): void {
      const work = functionAt(file, argument) ?? argument
      if (reported.has(work) || !mayGiveFailure(file, argument)) return
      reported.add(work)
      const suggest = suggestionsFor(file, argument)
      report({ node: argument, messageId: 'unthrown', data: { host }, suggest })
    }

    return {
      'CallExpression, NewExpression'(call: Call) {
        const work = transactionWorkOf(file, call)
        if (work) {
          if (commitsFailure(file, work) && !isBuried(file, call))
            report({ node: call.callee, messageId: 'commits' })
        } else if (isThrowingHost(call) && !call.arguments.some(readsResult)) {
          for (const each of call.arguments) check(each, file.source.getText(call.callee))
        }
      },
      'ObjectExpression > Property'(field: TSESTree.Property) {
        const key = keyOf(field)
        if (![...WORK_KEYS, ...hosts].includes(key) || readsResult(field.parent)) return
        if (!isCopiedFromLibrary(file, field) && !isCopiedFromLiteral(file, field))
          check(field.value, key)
      },
      'MethodDefinition > Decorator'(decorator: TSESTree.Decorator) {
        const { value: method } = decorator.parent as TSESTree.MethodDefinition
        if (opensTransaction(file, decorator) && commitsFailure(file, method))
          report({ node: decorator, messageId: 'commitsInMethod' })
      },
    }
  },
})
