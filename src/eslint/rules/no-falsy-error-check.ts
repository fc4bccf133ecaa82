import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Type, TypeChecker } from 'typescript'
import { defineRule, type File, type Rule } from '../rule.js'
import { comparedWith, isComparedWithNull, isInGoOrder } from '../syntax/flow/tuple-mistakes.js'
import { isNullIntended } from '../syntax/flow/tuple-mistakes.js'
import { isCondition, isTested } from '../syntax/tree/conditions.js'
import { readsOf, type Node } from '../syntax/tree/nodes.js'
import { isUndefined, keywordOf, membersOf } from '../types/basics.js'
import { areSafeRetTuples, isErrorFirst } from '../types/tuples.js'

function mayBeFalsy(checker: TypeChecker, type: Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some((each) => mayBeFalsy(checker, each))
  if (type.isLiteral())
    return typeof type.value === 'object' ? type.value.base10Value === '0' : !type.value
  const keyword = keywordOf(type)
  // Of the others, only a template such as `${string}` is a string that takes `''`.
  return keyword
    ? ['string', 'number', 'bigint', 'false'].includes(keyword)
    : 'texts' in type && checker.isTypeAssignableTo(checker.getStringLiteralType(''), type)
}

/** `safeRet` types an `unknown` error as `{}`, which is any value but `undefined` and `null`. */
const isUnknownError = (checker: TypeChecker, type: Type): boolean =>
  membersOf(type).some((each) => checker.typeToString(each) === '{}')

function strictCheckOf({ source }: File, node: Node): TSESLint.ReportFixFunction {
  const parent = node.parent as Node
  // `error || fallback` is used for its value.
  if (parent.type === 'LogicalExpression' && parent.operator === '||' && !isCondition(node))
    return () => null
  const isNegated = parent.type === 'UnaryExpression'
  const replaced = isNegated ? parent : node
  const check = `${source.getText(node)} ${isNegated ? '===' : '!=='} undefined`
  const needsParentheses = /^(Unary|Binary)Expression$/.test(replaced.parent?.type ?? '')
  return (fixer) => fixer.replaceText(replaced, needsParentheses ? `(${check})` : check)
}

/** Swaps the two variables of `[value, error]`, or makes `[error]` of `[, error]`. */
function swapOf({ source }: File, pattern: TSESTree.ArrayPattern): TSESLint.ReportFixFunction {
  const [first, second] = pattern.elements as [Node | null, Node]
  return (fixer) =>
    first
      ? [
          fixer.replaceText(first, source.getText(second)),
          fixer.replaceText(second, source.getText(first)),
        ]
      : fixer.removeRange([pattern.range[0] + 1, second.range[0]])
}

export const noFalsyErrorCheck: Rule = defineRule({
  description: "Disallow a check of safeRet's error that confuses a failure with a success",
  messages: {
    falsy:
      'This error may be falsy, and would then pass for a success. Compare it with undefined: {{error}} !== undefined.',
    goOrder:
      'safeRet gives the error first, so {{error}} holds the value, and a failure goes unnoticed. Write [{{error}}, value].',
    nullCheck:
      "After a success, safeRet's error is undefined and not null, so this takes a success for a failure. Compare it with undefined.",
    useStrictCheck: 'Compare it with undefined.',
    useErrorFirst: 'Put the error first.',
  },
  listen(file, report) {
    const { checker } = file
    const isPair = (tuple: Node): boolean =>
      areSafeRetTuples(checker, membersOf(file.typeOf(tuple)))
    const isSafeRet = (tuple: Node): boolean =>
      isPair(tuple) && isErrorFirst(checker, file.typeOf(tuple))

    function checkTruthTest(node: Node): void {
      const type = file.typeOf(node)
      if (!mayBeFalsy(checker, type) && !isUnknownError(checker, type)) return
      report({
        node,
        messageId: 'falsy',
        data: { error: file.source.getText(node) },
        suggest: [{ messageId: 'useStrictCheck', fix: strictCheckOf(file, node) }],
      })
    }

    function checkNullTest(node: Node): void {
      if (isNullIntended(file, node)) return
      const other = comparedWith(node) as Node
      report({
        node: node.parent as Node,
        messageId: 'nullCheck',
        suggest: [
          { messageId: 'useStrictCheck', fix: (fixer) => fixer.replaceText(other, 'undefined') },
        ],
      })
    }

    function checkError(tuple: Node, error: Node): void {
      // Once `undefined` is ruled out, a test is no longer about success or failure.
      const maySucceed = (): boolean => membersOf(file.typeOf(error)).some(isUndefined)
      if (isTested(error) && isPair(tuple) && maySucceed()) checkTruthTest(error)
      if (isComparedWithNull(error) && isSafeRet(tuple) && maySucceed()) checkNullTest(error)
    }

    return {
      ArrayPattern(pattern) {
        const { parent, elements } = pattern
        const [first, second] = elements
        const tuple =
          parent.type === 'AssignmentExpression'
            ? parent.right
            : (parent.type === 'VariableDeclarator' && parent.init) || pattern
        if (second && isInGoOrder(file, pattern) && isSafeRet(tuple)) {
          report({
            node: second,
            messageId: 'goOrder',
            data: { error: file.source.getText(second) },
            suggest: [{ messageId: 'useErrorFirst', fix: swapOf(file, pattern) }],
          })
        } else if (first?.type === 'Identifier') {
          for (const error of readsOf(file, first)) checkError(tuple, error)
        }
      },
      'MemberExpression[computed=true][property.value=0]'(node: TSESTree.MemberExpression) {
        checkError(node.object, node)
      },
    }
  },
})
