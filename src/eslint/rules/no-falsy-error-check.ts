import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Type, TypeChecker, TypeReference } from 'typescript'
import { defineRule, type File } from '../rule.js'
import { readsOf, type Node } from '../syntax/nodes.js'
import { isUndefined, keywordOf, membersOf } from '../types/basics.js'

/** Whether a type is `[E, undefined] | [undefined, T]`, as `safeRet` gives it. */
function isSafeRetTuple(checker: TypeChecker, type: Type): boolean {
  const emptySlots = membersOf(type).map((member) => {
    const slots = checker.isTupleType(member)
      ? checker.getTypeArguments(member as TypeReference)
      : []
    return slots.length === 2 ? slots.findIndex(isUndefined) : -1
  })
  return emptySlots.includes(0) && !emptySlots.includes(-1)
}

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

/** Whether only the truthiness of `node` counts. */
function isCondition(node: Node): boolean {
  const { parent } = node
  if (parent?.type === 'UnaryExpression') return parent.operator === '!'
  if (parent?.type === 'LogicalExpression') return parent.operator !== '??' && isCondition(parent)
  if (parent?.type === 'CallExpression')
    return parent.callee.type === 'Identifier' && parent.callee.name === 'Boolean'
  return !!parent && parent.type !== 'SwitchCase' && 'test' in parent && parent.test === node
}

const isTested = (node: Node): boolean =>
  isCondition(node) ||
  (node.parent?.type === 'LogicalExpression' &&
    node.parent.operator !== '??' &&
    node.parent.left === node)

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

export const noFalsyErrorCheck: TSESLint.RuleModule<string> = defineRule({
  description: "Disallow a truthiness test of safeRet's error where the error may be falsy",
  messages: {
    falsy:
      'This error may be falsy, and would then pass for a success. Compare it with undefined: {{error}} !== undefined.',
    useStrictCheck: 'Compare it with undefined.',
  },
  listen(file, report) {
    function check(tuple: Node, errors: Node[]): void {
      const tested = errors.filter(isTested)
      if (!tested.length || !isSafeRetTuple(file.checker, file.typeOf(tuple))) return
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
