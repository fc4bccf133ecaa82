import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Type } from 'typescript'
import { defineRule, NAMES, type File, type Rule } from '../rule.js'
import { burialAt } from '../syntax/burials.js'
import { declaredReturnsOf } from '../syntax/declared.js'
import { fixUsing } from '../syntax/imports.js'
import { isNamedIn, keyOf, nameOf } from '../syntax/names.js'
import { branchesOf, descendantsOf, functionAround, functionAt, isCall } from '../syntax/nodes.js'
import { isFunction, returnedBy, type FunctionNode, type Node } from '../syntax/nodes.js'
import { mayHaveWritten, rollsBack, transactionWorkOf } from '../syntax/transactions.js'
import { returnTypeOf } from '../types/basics.js'
import { isResultOrOutcome, mayHoldFailure } from '../types/outcomes.js'
import { isLazyType, resultOf } from '../types/result.js'

/** The options of query libraries that take the work. */
const WORK_KEYS = ['queryFn', 'mutationFn']

/** The options that are given the work's value, and so may test its side. */
const VALUE_KEYS = ['onSuccess', 'select', 'success']

const mayFailNow = ({ checker }: File, type: Type): boolean =>
  mayHoldFailure(checker, type) && !isLazyType(checker, type)

/** The returns of a function that may be failures. */
function failuresOf(file: File, work: FunctionNode): Node[] {
  // A flat envelope keeps its type after `if (!reply.success) throw`.
  const throws = descendantsOf(file, work).some(({ type }) => type === 'ThrowStatement')
  return returnedBy(file, work)
    .flatMap(branchesOf)
    .filter((each) => !(throws && each.type === 'Identifier'))
    .filter((each) => !isCall(each) || !/^(ok|okAsync|right|success)$/.test(nameOf(file, each)))
    .filter((each) => mayFailNow(file, file.typeOf(each)))
}

/** Whether `handed`, a function or a promise, may give a failure to a host that does not ask for one. */
function handsFailure(file: File, handed: Node): boolean {
  const type = file.typeOf(handed)
  const work = functionAt(file, handed)
  const mayFail = work
    ? failuresOf(file, work).length > 0
    : mayFailNow(file, returnTypeOf(type) ?? type)
  return (
    mayFail &&
    !declaredReturnsOf(file, handed).some((each) => isResultOrOutcome(file.checker, each))
  )
}

function commitsFailure(file: File, handed: Node): boolean {
  if (!handsFailure(file, handed)) return false
  const work = functionAt(file, handed)
  if (!work) return true
  return (
    !rollsBack(file, work) &&
    failuresOf(file, work).some((each) => mayHaveWritten(file, work, each))
  )
}

/** Whether `no-buried-result` reports this transaction, with the same remedy. */
const isBuried = (file: File, transaction: Node): boolean =>
  [transaction.parent, functionAround(transaction)?.parent].some(
    (wrapper) => wrapper && isCall(wrapper) && burialAt(file, wrapper),
  )

/** Whether an options object has a callback that takes the result itself. */
const readsResult = (options: Node): boolean =>
  options.type === 'ObjectExpression' &&
  options.properties.some(
    (field) =>
      field.type === 'Property' &&
      VALUE_KEYS.includes(keyOf(field)) &&
      isFunction(field.value) &&
      field.value.params.some(
        (first, index) => !index && !/^_/.test('name' in first ? first.name : ''),
      ),
  )

function suggestionsFor(file: File, handed: Node): TSESLint.ReportSuggestionArray<'useUnwrap'> {
  const source = isFunction(handed) && !handed.returnType ? handed.body : handed
  const fix = fixUsing(file, source, 'unwrap', 'result-bridge', (fixer, name) => [
    fixer.insertTextBefore(source, `${name}(`),
    fixer.insertTextAfter(source, ')'),
  ])
  return resultOf(file.checker, file.typeOf(source))?.isAsync
    ? [{ messageId: 'useUnwrap', fix }]
    : []
}

export const noUnthrownFailure: Rule = defineRule({
  description: 'Disallow handing a result to something that knows failure only as a throw',
  messages: {
    commits:
      'This work may return a failure, but a transaction rolls back only on a throw. Run it with viaThrow(work, (run) => db.transaction(run)), or with viaThrowSync.',
    unthrown:
      '{{host}} knows failure only as a throw, and takes a failed result for a success. Throw the error, as unwrap does.',
    useUnwrap: 'Throw its error, with unwrap.',
  },
  options: { hosts: NAMES },
  listen(file, report, { hosts = [] }: { hosts?: string[] }) {
    function check(handed: Node, host: string): void {
      if (!handsFailure(file, handed)) return
      const suggest = suggestionsFor(file, handed)
      report({ node: handed, messageId: 'unthrown', data: { host }, suggest })
    }

    return {
      CallExpression(call: TSESTree.CallExpression) {
        const work = transactionWorkOf(file, call)
        if (work) {
          if (commitsFailure(file, work) && !isBuried(file, call))
            report({ node: call.callee, messageId: 'commits' })
        } else if (
          isNamedIn(file, call, ['toast.promise', ...hosts]) &&
          !call.arguments.some(readsResult)
        ) {
          for (const each of call.arguments) check(each, file.source.getText(call.callee))
        }
      },
      'ObjectExpression > Property'(field: TSESTree.Property) {
        const key = keyOf(field)
        if ([...WORK_KEYS, ...hosts].includes(key) && !readsResult(field.parent))
          check(field.value, key)
      },
    }
  },
})
