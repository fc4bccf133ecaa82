import type { TSESLint } from '@typescript-eslint/utils'
import type { Expression, Type } from 'typescript'
import { defineRule, type File } from '../rule.js'
import { fixUsing } from '../syntax/imports.js'
import { nameOf } from '../syntax/names.js'
import { isFunction, type Call, type Node } from '../syntax/nodes.js'
import { payloadsOf } from '../syntax/payloads.js'
import { outputOf, type Step } from '../syntax/steps.js'
import { usesOf, type Use } from '../syntax/uses.js'
import { firstParameterOf, isNever, returnTypeOf } from '../types/basics.js'
import { isEffect, isLazy, mayFail, resultOf, shareLibrary, type Result } from '../types/result.js'

/** Steps that go on without the value, and without a callback that could look at it. */
const DISCARDS = /^(as|asVoid|ignore|zipRight|isOk|isErr)$/

/** The result that a type is, or that it returns if it is a function. */
function resultIn({ checker }: File, type: Type): Result | undefined {
  const result = resultOf(checker, type)
  const returned = result ? undefined : returnTypeOf(type)
  return returned ? resultOf(checker, returned) : result
}

/** The results that may fail among what a call wraps. A verdict is taken for data. */
const resultsWrappedBy = (file: File, call: Call): Result[] =>
  payloadsOf(file, call)
    .flatMap((each) => resultIn(file, file.typeOf(each)) ?? [])
    .filter((result) => mayFail(result) && !result.readings.some(({ isVerdict }) => isVerdict))

/** Whether a type is a result of `inner`'s library. */
function isLike({ checker }: File, type: Type | undefined, inner: Result): boolean {
  const result = type && resultOf(checker, type)
  return !!result && shareLibrary(result, inner)
}

/** Whether a type holds a result of `inner`'s library on its success side. */
const buries = (file: File, type: Type | undefined, inner: Result): boolean =>
  !!type && !!resultIn(file, type)?.readings.some(({ value }) => isLike(file, value, inner))

/** Whether a later step reads the result that `start` buries, or may. */
function isRead(file: File, start: Node, inner: Result): boolean {
  const { checker } = file
  const seen = new Set<Node>()

  const takesInner = (node: Node): boolean =>
    node.type === 'ObjectExpression'
      ? node.properties.some((field) => field.type === 'Property' && takesInner(field.value))
      : isLike(file, firstParameterOf(checker, file.typeOf(node)), inner)

  function discards({ name, args }: Step, inCallback: boolean): boolean {
    if (inCallback) return name === 'tap'
    const callback = args.find(isFunction)
    return DISCARDS.test(name) || callback?.params.length === 0
  }

  function isReadFrom(node: Node, inDoubt: () => boolean): boolean {
    const type = outputOf(file, node)
    if (buries(file, type, inner)) return isReadIn(node)
    // Once it is out again, it is a result like any other.
    return isLike(file, type, inner) ? !isDropped(node) : inDoubt()
  }

  const isDropped = (node: Node): boolean =>
    usesOf(file, node).every(
      (use) => use.kind === 'dropped' || (use.kind === 'unwrapped' && isDropped(use.node)),
    )

  function reads(use: Use): boolean {
    switch (use.kind) {
      case 'step':
        return (
          use.step.args.some(takesInner) ||
          isReadFrom(use.step.node, () => !discards(use.step, use.inCallback))
        )
      case 'unwrapped':
        return isReadFrom(use.node, () => true)
      case 'field':
        return !/\.(ok|error|isOk|isErr)$/.test(file.source.getText(use.node))
      case 'handed on':
        // A declared type that spells out the nesting shows that it is meant.
        return buries(
          file,
          checker.getContextualType(
            file.services.esTreeNodeToTSNodeMap.get(use.node) as Expression,
          ),
          inner,
        )
      default:
        return use.kind !== 'dropped'
    }
  }

  function isReadIn(node: Node): boolean {
    if (seen.has(node)) return false
    seen.add(node)
    return usesOf(file, node).some(reads)
  }
  return isReadIn(start)
}

/** Whether the call is part of making a result on purpose, as a hand-written converter does. */
function isMeant(file: File, call: Call, { readings }: Result): boolean {
  const isResult = (type: Type | undefined): boolean => !!type && !!resultOf(file.checker, type)
  const isFailure = readings.every(({ value }) => !value || isNever(value))
  return (
    !!call.typeArguments?.params.some((each) => isResult(file.typeOf(each))) ||
    call.arguments.some(
      (each) => isFunction(each) && isResult(firstParameterOf(file.checker, file.typeOf(each))),
    ) ||
    (isFailure &&
      usesOf(file, call).some(
        (use) => use.kind === 'step' && /^(catch|orElse)/.test(use.step.name),
      ))
  )
}

/** `toEffect` takes what these three take. */
function suggestionsFor(
  file: File,
  call: Call,
  inner: Result,
): TSESLint.ReportSuggestionArray<'useToEffect'> {
  const fits =
    /^(promise|succeed|sync)$/.test(nameOf(file, call)) && !isLazy(inner) && !call.typeArguments
  const fix = fixUsing(file, call, 'toEffect', 'result-bridge/effect', (fixer, name) => [
    fixer.replaceText(call.callee, name),
  ])
  return fits ? [{ messageId: 'useToEffect', fix }] : []
}

export const noBuriedResult: TSESLint.RuleModule<string> = defineRule({
  description: "Disallow a result on the success side of another library's result",
  messages: {
    inEffect:
      'This Effect succeeds even when the result inside it has failed. Convert the result with toEffect, and go on from it with Effect.flatMap.',
    inResult:
      "This succeeds even when the result inside it has failed. Convert the inner result with this library's converter, such as toNeverthrow, and go on from it with a step that flattens, such as andThen.",
    lazyInside:
      "This succeeds with an Effect or TaskEither that is never run. Run it with fromEffect or fromTaskEither, convert that with this library's converter, and go on from it with a step that flattens, such as andThen.",
    useToEffect: 'Use toEffect, which makes a failure of a failure.',
  },
  listen: (file, report) => ({
    'CallExpression, NewExpression'(call: Call) {
      for (const inner of resultsWrappedBy(file, call)) {
        const type = outputOf(file, call)
        const outer = resultIn(file, type)
        if (!outer || shareLibrary(outer, inner)) continue
        const inEffect = isEffect(outer)
        // Effect 3's `tap` takes any value, and keeps none that a later step could read.
        const isLost = inEffect && nameOf(file, call) === 'tap'
        if (!isLost && (!buries(file, type, inner) || isRead(file, call, inner))) continue
        if (isMeant(file, call, inner)) continue
        report({
          node: call.callee,
          messageId: inEffect ? 'inEffect' : isLazy(inner) ? 'lazyInside' : 'inResult',
          suggest: inEffect ? suggestionsFor(file, call, inner) : [],
        })
        return
      }
    },
  }),
})
