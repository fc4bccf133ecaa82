import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Type, TypeChecker } from 'typescript'
import { defineRule, type File, type Rule } from '../rule.js'
import { isCondition, isTested } from '../syntax/tree/conditions.js'
import { readsOf, type Node } from '../syntax/tree/nodes.js'
import { isUndefined, keywordOf, membersOf } from '../types/basics.js'
import { areSafeRetTuples } from '../types/outcomes.js'

function mayBeFalsy(checker: TypeChecker, type: Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some((each) => mayBeFalsy(checker, each))
  if (type.isLiteral())
    return typeof type.value === 'object' ? type.value.base10Value === '0' : !type.value
  const keyword = keywordOf(type)
  // Of the others, only a template such as `${string}` is a string that takes `''`.
  return keyword
    ? ['string', 'number', 'bigint', 'false', 'null'].includes(keyword)
    : 'texts' in type && checker.isTypeAssignableTo(checker.getStringLiteralType(''), type)
}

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

export const noFalsyErrorCheck: Rule = defineRule({
  description: "Disallow a truthiness test of safeRet's error where the error may be falsy",
  messages: {
    falsy:
      'This error may be falsy, and would then pass for a success. Compare it with undefined: {{error}} !== undefined.',
    useStrictCheck: 'Compare it with undefined.',
  },
  listen(file, report) {
    function check(tuple: Node, errors: Node[]): void {
      const tested = errors.filter(isTested)
      if (!tested.length || !areSafeRetTuples(file.checker, membersOf(file.typeOf(tuple)))) return
      for (const node of tested) {
        const members = membersOf(file.typeOf(node))
        // Once `undefined` is ruled out, the test is no longer about the side.
        if (!members.some(isUndefined) || !members.some((each) => mayBeFalsy(file.checker, each)))
          continue
        report({
          node,
          messageId: 'falsy',
          data: { error: file.source.getText(node) },
          suggest: [{ messageId: 'useStrictCheck', fix: strictCheckOf(file, node) }],
        })
      }
    }

    return {
      ArrayPattern(pattern) {
        const {
          parent,
          elements: [error],
        } = pattern
        if (error?.type !== 'Identifier') return
        const tuple =
          parent.type === 'AssignmentExpression'
            ? parent.right
            : (parent.type === 'VariableDeclarator' && parent.init) || pattern
        check(tuple, readsOf(file, error))
      },
      'MemberExpression[computed=true][property.value=0]'(node: TSESTree.MemberExpression) {
        check(node.object, [node])
      },
    }
  },
})
