import type { TSESTree } from '@typescript-eslint/utils'
import { defineRule, type File, type Rule } from '../rule.js'
import { outputOf, pipeOf } from '../syntax/flow/steps.js'
import { usesOf } from '../syntax/flow/uses.js'
import { nameOf } from '../syntax/tree/names.js'
import { childrenOf, isCall, type Node } from '../syntax/tree/nodes.js'
import { isEffect, isLazy, mayFail, resultOf } from '../types/result.js'

const RUNS_AGAIN = /^(retry|repeat|schedule|eventually$|forever$|replicateEffect$)/
const CUTS_SHORT = /^(race|timeout)/

const isToEffect = (file: File, node: Node): boolean =>
  nameOf(file, node) === 'toEffect' && !!file.typeOf(node).getProperty('~target')

function givesEffect(file: File, node: Node): boolean {
  const result = resultOf(file.checker, outputOf(file, node))
  return !!result && isEffect(result)
}

/** The name of the first step after `node` that runs it again or cuts it short. */
function rerunOrCancelStepAfter(
  file: File,
  node: Node,
  seen = new Set<Node>(),
): string | undefined {
  if (seen.has(node)) return undefined
  seen.add(node)
  for (const use of usesOf(file, node)) {
    // A callback, as of `Effect.suspend`, begins the work anew on each run.
    const step =
      use.kind === 'step' && !use.inCallback && givesEffect(file, use.step.node)
        ? use.step
        : undefined
    if (step && (RUNS_AGAIN.test(step.name) || CUTS_SHORT.test(step.name))) return step.name
    const next = step?.node ?? (use.kind === 'collected' && use.node)
    const control = next && rerunOrCancelStepAfter(file, next, seen)
    if (control) return control
  }
  return undefined
}

/** Sync work has finished already. Retrying it alone is a mistake, but retrying later steps is not. */
function retryOf(file: File, node: Node): string | undefined {
  return usesOf(file, node)
    .flatMap((use) => (use.kind === 'step' && !use.inCallback ? [use.step.name] : []))
    .find((name) => RUNS_AGAIN.test(name))
}

const suspends = (file: File, node: Node): boolean =>
  node.type === 'AwaitExpression' ||
  node.type === 'YieldExpression' ||
  childrenOf(file, node).some((child) => suspends(file, child))

export const noStartedEffect: Rule = defineRule({
  description: 'Disallow making an Effect of work that it cannot run again or stop',
  messages: {
    runsAgain:
      'This work has already started, so {{control}} cannot run it again. Give toEffect a function that starts it: toEffect(() => …).',
    cutsShort:
      'This work has already started, so {{control}} can neither start nor stop it. Give toEffect a function that starts it: toEffect((signal) => …).',
    useFunction: 'Start the work on each run.',
  },
  listen(file, report) {
    /** `effect` is the call or operator that converts `work`. */
    function check(effect: Node, work: Node | undefined): void {
      const result = work && resultOf(file.checker, outputOf(file, work))
      if (!result || isLazy(result)) return
      const control = result.isAsync
        ? rerunOrCancelStepAfter(file, effect)
        : mayFail(result) && retryOf(file, effect)
      if (!control) return
      const canDefer = work.parent === effect && isCall(work) && !suspends(file, work)
      report({
        node: work,
        messageId: RUNS_AGAIN.test(control) ? 'runsAgain' : 'cutsShort',
        data: { control },
        suggest: canDefer
          ? [{ messageId: 'useFunction', fix: (fixer) => fixer.insertTextBefore(work, '() => ') }]
          : [],
      })
    }

    return {
      CallExpression(call: TSESTree.CallExpression) {
        const { callee, arguments: args } = call
        if (isToEffect(file, callee)) check(call, args[0])
        if (!/^(pipe|to)$/.test(nameOf(file, call))) return
        args.forEach((each, index) => {
          if (isCall(each) || !isToEffect(file, each)) return
          const before =
            args[index - 1] ?? (callee.type === 'MemberExpression' ? callee.object : undefined)
          check(pipeOf(file, each) ? each : call, before)
        })
      },
    }
  },
})
