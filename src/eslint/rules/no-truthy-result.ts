import type { TSESTree } from '@typescript-eslint/utils'
import type { Type } from 'typescript'
import { defineRule, type File, type Rule } from '../rule.js'
import { mayBeResult } from '../syntax/drops/dropped.js'
import { isCheckedForFailureNext, isGuard } from '../syntax/flow/guards.js'
import { isTested } from '../syntax/tree/conditions.js'
import { definitionOf, withoutAwait, type Node } from '../syntax/tree/nodes.js'
import { testedBy, type Tested } from '../syntax/tree/truth-tests.js'
import { isCallable, isNothing, membersOf } from '../types/basics.js'
import { hasOnlyError, isResultOrOutcome, settledMembersOf } from '../types/outcomes.js'
import { isEffect, isLazy, resultOf } from '../types/result.js'
import { Shape } from '../types/shape.js'
import { areSafeRetTuples } from '../types/tuples.js'

const OK_OR_ERR_METHOD = /^is(Ok|Err|Error|Left|Right)$/

/** Whether a type is a result that is surely there. Without `strictNullChecks`, none is sure. */
const isSureResult = ({ checker }: File, type: Type): boolean =>
  isResultOrOutcome(checker, type) &&
  !hasOnlyError(checker, type) &&
  !membersOf(checker.getBaseConstraintOfType(type) ?? type).some(isNothing) &&
  !checker.isTypeAssignableTo(checker.getUndefinedType(), type)

/** An item of a list or a record may be absent, whatever its type says. */
function mayBeAbsent(file: File, node: Node): boolean {
  if (node.type === 'MemberExpression') return node.computed
  const declared = definitionOf(file, node)?.node
  if (declared?.type !== 'VariableDeclarator') return false
  return declared.id.type === 'ArrayPattern' || !declared.init || mayBeAbsent(file, declared.init)
}

function uncalledMethodAt(file: File, node: Node): string | undefined {
  if (node.type !== 'MemberExpression') return undefined
  const method = file.source.getText(node.property)
  const isUncalled =
    OK_OR_ERR_METHOD.test(method) &&
    isCallable(file.typeOf(node).getNonNullableType()) &&
    resultOf(file.checker, file.typeOf(node.object))
  return isUncalled ? method : undefined
}

/** The code that tests whether a result of this type has succeeded. */
function successTestFor({ checker }: File, type: Type): string {
  const result = resultOf(checker, type)
  if (result && isLazy(result))
    return `(await ${isEffect(result) ? 'fromEffect' : 'fromTaskEither'}(result)).ok`
  const members = settledMembersOf(checker, type)
  const subject = members.every((each) => membersOf(type).includes(each))
    ? 'result'
    : '(await result)'
  if (areSafeRetTuples(checker, members)) return `${subject}[0] === undefined`
  const shapes = members.map((member) => new Shape(checker, member))
  if (shapes.every((shape) => shape.hasMethod('isOk'))) return `${subject}.isOk()`
  const flag = ['ok', 'success'].find((key) =>
    shapes.every((shape) => shape.isLabelled(key, true, false)),
  )
  if (flag) return `${subject}.${flag}`
  return result ? `toPlain(${subject}).ok` : `!${subject}.error`
}

export const noTruthyResult: Rule = defineRule({
  description: 'Disallow testing a result for truth, which holds for a failure too',
  messages: {
    truthy:
      'A result is an object, and so is truthy even when it has failed. Check whether it succeeded: {{test}}.',
    uncalled: '{{method}} is a method, and so is always truthy. Call it: {{method}}().',
    useCall: 'Call it.',
  },
  listen(file, report) {
    function check({ node: written, type: given }: Tested): void {
      const node = written.type === 'ChainExpression' ? written.expression : written
      if (isGuard(file, written)) return
      const method = uncalledMethodAt(file, node)
      if (method) {
        report({
          node,
          messageId: 'uncalled',
          data: { method },
          suggest: [{ messageId: 'useCall', fix: (fixer) => fixer.insertTextAfter(node, '()') }],
        })
      } else if (given ?? mayBeResult(file, withoutAwait(node))) {
        const type = given ?? file.typeOf(written)
        if (
          isSureResult(file, type) &&
          !mayBeAbsent(file, node) &&
          !isCheckedForFailureNext(file, node)
        )
          report({ node, messageId: 'truthy', data: { test: successTestFor(file, type) } })
      }
    }

    return {
      'Identifier, MemberExpression, CallExpression, ChainExpression, AwaitExpression, YieldExpression'(
        node: Node,
      ) {
        if (isTested(node)) check({ node })
      },
      'CallExpression:exit'(call: TSESTree.CallExpression) {
        testedBy(file, call).forEach(check)
      },
    }
  },
})
