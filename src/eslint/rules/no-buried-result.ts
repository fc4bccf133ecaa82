import type { TSESLint } from '@typescript-eslint/utils'
import { defineRule, type File, type Rule } from '../rule.js'
import { buriedResultAt, isAttempt, type BuriedResult } from '../syntax/flow/buried-results.js'
import { transactionWorkOf, UNDOES_WRITES } from '../syntax/hosts/transactions.js'
import { fixUsing } from '../syntax/tree/imports.js'
import { nameOf } from '../syntax/tree/names.js'
import { withoutAwait, type Call, type Node } from '../syntax/tree/nodes.js'
import { converterTo } from '../types/converters.js'
import { REPLY } from '../types/outcomes.js'
import { isEffect, isFrom, isLazy, shareLibrary, type Result } from '../types/result.js'

const messages = {
  inEffect:
    'This Effect succeeds even when the result inside it has failed. Convert the result with toEffect, then chain it with Effect.flatMap.',
  inResult:
    'This succeeds even when the result inside it has failed. Convert the inner result with {{converter}}, then chain it with a step that flattens, such as andThen.',
  lazyInside:
    'This succeeds with an Effect or TaskEither that is never run. Run it with fromEffect or fromTaskEither, convert that with {{converter}}, then chain it with a step that flattens, such as andThen.',
  inOwn:
    'Nothing reads the result inside this one, so its failure counts as a success. Use a step that flattens, such as andThen or flatMap.',
  inAttempt:
    'This succeeds even when the result inside it has failed. Use catchDefect, which keeps that failure, and turns a throw into a failure too.',
  inTransaction: `This succeeds, and the transaction commits, even when the work has failed. Run the work with viaThrow(work, (run) => db.transaction(run)), which rolls back and returns the failure. ${UNDOES_WRITES}`,
  reply:
    'This succeeds even when the reply inside it has an error. Convert the reply with {{converter}}(fromDataError(reply)), in a step that flattens, such as andThen or flatMap.',
  replyInAttempt:
    'This succeeds even when the reply inside it has an error. Use catchDefect(() => fromDataError(request()), onDefect), which returns a failure if the reply has an error or the call throws.',
  useToEffect: 'Use toEffect, so that a failed result fails the Effect.',
}

function messageFor(file: File, call: Call, buried: BuriedResult): keyof typeof messages {
  const { outer, inner, payload } = buried
  if (transactionWorkOf(file, withoutAwait(payload))) return 'inTransaction'
  if (isFrom(inner, REPLY)) return isAttempt(file, call) ? 'replyInAttempt' : 'reply'
  if (isAttempt(file, call) && !isLazy(inner)) return 'inAttempt'
  if (shareLibrary(outer, inner)) return 'inOwn'
  if (isEffect(outer)) return 'inEffect'
  return isLazy(inner) ? 'lazyInside' : 'inResult'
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

/** What is called, or its last name alone in a chain of several lines. */
const stepAt = ({ callee }: Call): Node =>
  callee.type === 'MemberExpression' && callee.loc.start.line < callee.loc.end.line
    ? callee.property
    : callee

export const noBuriedResult: Rule = defineRule({
  description: 'Disallow a result inside the value of another, where nothing reads it',
  messages,
  listen: (file, report) => ({
    'CallExpression, NewExpression'(call: Call) {
      const buried = buriedResultAt(file, call)
      if (!buried) return
      const messageId = messageFor(file, call, buried)
      report({
        node: stepAt(call),
        messageId,
        data: { converter: converterTo(buried.outer) },
        suggest: messageId === 'inEffect' ? suggestionsFor(file, call, buried.inner) : [],
      })
    },
  }),
})
