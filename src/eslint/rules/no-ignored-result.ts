import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { defineRule, type File, type Rule } from '../rule.js'
import { awaitsLazy, combinesLazy } from '../syntax/drops/awaited.js'
import { problemWith, type Problem } from '../syntax/drops/dropped.js'
import { isRunLater, isTestFile } from '../syntax/drops/intended.js'
import { ignoredReturnsOf, lazyReturnsOf } from '../syntax/drops/void-callbacks.js'
import { asksForResult, callbacksOf, hostOf, serializesReturn } from '../syntax/hosts/calls.js'
import { isCopiedFromLibrary } from '../syntax/hosts/copied-options.js'
import { onDirectives } from '../syntax/hosts/directives.js'
import { WORK_KEYS } from '../syntax/hosts/known.js'
import { declaredReturnsOf } from '../syntax/tree/declared.js'
import { keyOf } from '../syntax/tree/names.js'
import { branchesOf, functionAround, isFunction } from '../syntax/tree/nodes.js'
import type { Call, Node } from '../syntax/tree/nodes.js'
import { isUndefined } from '../types/basics.js'
import { isEffect, maySucceed, resultOf } from '../types/result.js'

const messages = {
  dropped:
    'This result may be a failure, and is dropped. Check it, return it or unwrap it; to drop it on purpose, put void before it.',
  droppedList:
    'These results may be failures, and are dropped. Check them, as with all or allAsync of result-bridge/chain; to drop them on purpose, put void before them.',
  neverRun:
    'This is never run. Give an Effect to yield* or fromEffect, and a TaskEither to fromTaskEither; combine a list of them first.',
  awaited:
    'await does not run this. Give an Effect to fromEffect, and a TaskEither to fromTaskEither, and await that.',
  givenToPromise:
    '{{combinator}} does not run an Effect or a TaskEither. Give each Effect to fromEffect first, and each TaskEither to fromTaskEither.',
  returnedInVain:
    'This is returned to a caller that will not run it. Give an Effect to Effect.runFork or fromEffect, and a TaskEither to fromTaskEither, inside the callback.',
  useReturn: 'Return this failure.',
  useVoid: 'Drop it on purpose, with void.',
  useYield: 'Run it with yield*.',
}

const KEYWORDS = { useReturn: 'return', useVoid: 'void', useYield: 'yield*' }

/** The callback of an array's `forEach`, whose return value nobody gets. */
function droppedByForEach(file: File, call: TSESTree.CallExpression): Node | undefined {
  const [callback] = call.arguments
  const body =
    callback && isFunction(callback) && callback.body.type !== 'BlockStatement' && callback.body
  return body && isUndefined(file.typeOf(call)) ? body : undefined
}

function remediesFor(file: File, node: Node, problem: Problem): (keyof typeof KEYWORDS)[] {
  if (node.type === 'YieldExpression') return []
  const result = resultOf(file.checker, file.typeOf(node))
  const around = functionAround(node)
  if (problem === 'neverRun' && around?.generator)
    return result && isEffect(result) ? ['useYield'] : []
  // A failure that is made and dropped is a forgotten `return`.
  const isForgotten =
    around && node.parent?.type === 'ExpressionStatement' && result && !maySucceed(result)
  return [
    ...(isForgotten ? (['useReturn'] as const) : []),
    ...(problem === 'neverRun' ? [] : (['useVoid'] as const)),
  ]
}

const suggestionsFor = (
  file: File,
  node: Node,
  problem: Problem,
): TSESLint.ReportSuggestionArray<keyof typeof KEYWORDS> =>
  remediesFor(file, node, problem).map((messageId) => ({
    messageId,
    fix: (fixer) => fixer.insertTextBefore(node, `${KEYWORDS[messageId]} `),
  }))

export const noIgnoredResult: Rule = defineRule<keyof typeof messages, { checkTests: boolean }>({
  description: 'Disallow dropping a result that may fail, and an Effect that is never run',
  messages,
  options: { checkTests: { type: 'boolean' } },
  listen(file, report, { checkTests }) {
    // A test that calls for the side effect goes on to assert what came of it.
    const mayDrop = !checkTests && isTestFile(file)
    const reported = new Set<Node>()

    function check(expression: Node): void {
      for (const node of branchesOf(expression)) {
        const problem = problemWith(file, node)
        if (!problem || awaitsLazy(file, node) || (mayDrop && problem !== 'neverRun')) continue
        reported.add(node)
        // A keyword before one branch of a condition would need parentheses.
        const suggest = node === expression ? suggestionsFor(file, node, problem) : []
        report({ node, messageId: problem, suggest })
      }
    }

    function reportNeverRun(returns: Node[]): void {
      for (const node of returns) {
        if (!reported.has(node)) report({ node, messageId: 'returnedInVain' })
        reported.add(node)
      }
    }

    function checkCallback(callback: Node): void {
      reportNeverRun(ignoredReturnsOf(file, callback))
    }

    function checkHostCallback(callback: Node): void {
      const returns = lazyReturnsOf(file, callback)
      if (returns.length && !asksForResult(file, callback)) reportNeverRun(returns)
    }

    return {
      ...onDirectives(file, (fn) => {
        reportNeverRun(lazyReturnsOf(file, fn))
      }),
      'CallExpression, NewExpression'(call: Call) {
        // A transaction that is known only by its name may be a helper that runs Effects.
        if (hostOf(file, call)?.from ?? serializesReturn(file, call))
          callbacksOf(file, call).forEach(checkHostCallback)
      },
      'ObjectExpression > Property'(field: TSESTree.Property) {
        // Options that have no type yet may be meant for a library that runs Effects.
        if (
          WORK_KEYS.includes(keyOf(field)) &&
          !isCopiedFromLibrary(file, field) &&
          declaredReturnsOf(file, field.value).length
        )
          checkHostCallback(field.value)
      },
      ExpressionStatement({ expression }) {
        check(expression)
      },
      AwaitExpression(node) {
        if (awaitsLazy(file, node) && !isRunLater(file, node))
          report({ node, messageId: 'awaited' })
      },
      'CallExpression[callee.object.name="Promise"]'(call: TSESTree.CallExpression) {
        const outcome = call.parent.type === 'AwaitExpression' ? call.parent : call
        if (reported.has(outcome) || !combinesLazy(file, call) || isRunLater(file, outcome)) return
        const data = { combinator: file.source.getText(call.callee) }
        report({ node: call, messageId: 'givenToPromise', data })
      },
      'CallExpression[callee.property.name="forEach"]'(call: TSESTree.CallExpression) {
        const body = droppedByForEach(file, call)
        if (body) check(body)
      },
      // A call that takes a void callback is seldom part of an expression. Checking all calls would be slow.
      'CallExpression:exit'(call) {
        if (/^(ExpressionStatement|VariableDeclarator|ChainExpression)$/.test(call.parent.type))
          call.arguments.forEach(checkCallback)
      },
      'JSXAttribute > JSXExpressionContainer'({ expression }: TSESTree.JSXExpressionContainer) {
        checkCallback(expression)
      },
    }
  },
})
