import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Type } from 'typescript'
import { defineRule, type File } from '../rule.js'
import { editsInPlace, isOffered, isSeenTo, isUnderAssertion } from '../syntax/harmless.js'
import { nameOf } from '../syntax/names.js'
import { branchesOf, functionAround, isCall, isFunction, type Node } from '../syntax/nodes.js'
import { mayReturnResults, mayYieldResults } from '../syntax/screen.js'
import { isUndefined, itemsOf } from '../types/basics.js'
import { EFFECT } from '../types/recognise.js'
import { awaitedOf, isFrom, isLazy, mayFail, resultOf, type Result } from '../types/result.js'

/** The results in a list, as `Promise.all` gives one. Those of `allSettled` are there to be dropped. */
function resultsIn({ checker }: File, type: Type): Result | undefined {
  const [item] = itemsOf(checker, awaitedOf(checker, type))
  const result = item && resultOf(checker, item)
  return result && isFrom(result, 'status') ? undefined : result
}

const withoutAwait = (node: Node): Node => (node.type === 'AwaitExpression' ? node.argument : node)

type Problem = 'dropped' | 'droppedList' | 'neverRun'

function isWorthAsking(file: File, node: Node): boolean {
  if (isCall(node)) return mayReturnResults(file, node)
  if (node.type === 'YieldExpression')
    return !node.argument || !isCall(node.argument) || mayYieldResults(file, node.argument)
  return /^(Identifier|(Member|TaggedTemplate|Array)Expression)$/.test(node.type)
}

function problemWith(file: File, dropped: Node): Problem | undefined {
  const [node = dropped] = branchesOf(withoutAwait(dropped))
  if (!isWorthAsking(file, node)) return undefined
  const type = file.typeOf(dropped)
  const single = resultOf(file.checker, type)
  const result = single ?? resultsIn(file, type)
  if (!result || editsInPlace(file, node) || isUnderAssertion(file, node)) return undefined
  const isEffects = isFrom(result, EFFECT)
  if (isEffects && isOffered(file, node)) return undefined
  if (isLazy(result)) return 'neverRun'
  // An Exit that comes out of `runPromise` was asked for, as by `Fiber.interrupt`, to let it pass.
  if (isEffects && /^run(Promise|Sync)$/.test(nameOf(file, node))) return undefined
  if (!mayFail(result) || isSeenTo(file, node)) return undefined
  return single ? 'dropped' : 'droppedList'
}

/** Whether an Effect is awaited, which gives it back as it is. */
function awaitsLazy(file: File, node: Node): boolean {
  const result =
    node.type === 'AwaitExpression' && resultOf(file.checker, file.typeOf(node.argument))
  return !!result && isLazy(result) && !result.isAsync
}

/** The callback of an array's `forEach`, whose return value nobody gets. */
function droppedByForEach(file: File, call: TSESTree.CallExpression): Node | undefined {
  const [callback] = call.arguments
  const body =
    callback && isFunction(callback) && callback.body.type !== 'BlockStatement' && callback.body
  return body && isUndefined(file.typeOf(call)) ? body : undefined
}

function suggestionsFor(
  file: File,
  node: Node,
  problem: Problem,
): TSESLint.ReportSuggestionArray<'useVoid' | 'useYield'> {
  if (node.type === 'YieldExpression') return []
  const prefix =
    (keyword: string): TSESLint.ReportFixFunction =>
    (fixer) =>
      fixer.insertTextBefore(node, `${keyword} `)
  if (problem !== 'neverRun') return [{ messageId: 'useVoid', fix: prefix('void') }]
  const canYield = resultOf(file.checker, file.typeOf(node))?.readings.every(
    ({ kind }) => kind === 'Effect',
  )
  return canYield && functionAround(node)?.generator
    ? [{ messageId: 'useYield', fix: prefix('yield*') }]
    : []
}

export const noIgnoredResult: TSESLint.RuleModule<string> = defineRule({
  description: 'Disallow dropping a result that may fail, and an Effect that is never run',
  messages: {
    dropped:
      'This result may be a failure, and is dropped. Check it, return it or unwrap it; to drop it on purpose, put void before it.',
    droppedList:
      'These results may be failures, and are dropped. Check them, as with all or allAsync of result-bridge/chain; to drop them on purpose, put void before them.',
    neverRun:
      'This is never run. Give an Effect to yield* or fromEffect, and a TaskEither to fromTaskEither; combine a list of them first.',
    awaited:
      'await does not run this. Give an Effect to fromEffect, and a TaskEither to fromTaskEither, and await that.',
    useVoid: 'Drop it on purpose, with void.',
    useYield: 'Run it with yield*.',
  },
  listen(file, report) {
    function check(expression: Node): void {
      for (const node of branchesOf(expression)) {
        const messageId = problemWith(file, node)
        if (!messageId || awaitsLazy(file, node)) continue
        // A keyword before one branch of a condition would need parentheses.
        report({
          node,
          messageId,
          suggest: node === expression ? suggestionsFor(file, node, messageId) : [],
        })
      }
    }

    return {
      ExpressionStatement({ expression }) {
        check(expression)
      },
      AwaitExpression(node) {
        if (awaitsLazy(file, node)) report({ node, messageId: 'awaited' })
      },
      'CallExpression[callee.property.name="forEach"]'(call: TSESTree.CallExpression) {
        const body = droppedByForEach(file, call)
        if (body) check(body)
      },
    }
  },
})
