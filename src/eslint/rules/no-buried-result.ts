import type { TSESLint } from '@typescript-eslint/utils'
import { defineRule, type File, type Rule } from '../rule.js'
import { burialAt, type Burial } from '../syntax/flow/burials.js'
import { fixUsing } from '../syntax/tree/imports.js'
import { nameOf } from '../syntax/tree/names.js'
import { withoutAwait, type Call, type Node } from '../syntax/tree/nodes.js'
import { transactionWorkOf, UNDOES_WRITES } from '../syntax/hosts/transactions.js'
import { converterTo } from '../types/converters.js'
import { REPLY } from '../types/outcomes.js'
import { isEffect, isFrom, isLazy, shareLibrary, type Result } from '../types/result.js'

const messages = {
  inEffect:
    'This Effect succeeds even when the result inside it has failed. Convert the result with toEffect, and go on from it with Effect.flatMap.',
  inResult:
    'This succeeds even when the result inside it has failed. Convert the inner result with {{converter}}, and go on from it with a step that flattens, such as andThen.',
  lazyInside:
    'This succeeds with an Effect or TaskEither that is never run. Run it with fromEffect or fromTaskEither, convert that with {{converter}}, and go on from it with a step that flattens, such as andThen.',
  inOwn:
    'Nothing reads the result inside this one, so its failure counts as a success. Use a step that flattens, such as andThen or flatMap.',
  inAttempt:
    'This succeeds even when the result inside it has failed. Use catchDefect, which keeps that failure and makes another of a throw.',
  inTransaction: `This succeeds, and the transaction commits, even when the work has failed. Run the work with viaThrow(work, (run) => db.transaction(run)), which rolls back and returns the failure. ${UNDOES_WRITES}`,
  reply:
    'This succeeds even when the reply inside it has an error. Convert the reply with {{converter}}(fromDataError(reply)), in a step that flattens, such as andThen or flatMap.',
  replyInAttempt:
    'This succeeds even when the reply inside it has an error. Use catchDefect(() => fromDataError(request()), onDefect), which returns a failure if the reply has an error or the call throws.',
  useToEffect: 'Use toEffect, which makes a failure of a failure.',
}

function messageFor(file: File, call: Call, burial: Burial): keyof typeof messages {
  const { outer, inner, payload } = burial
  if (transactionWorkOf(file, withoutAwait(payload))) return 'inTransaction'
  const isAttempt = /^attempt(Async)?$/.test(nameOf(file, call))
  if (isFrom(inner, REPLY)) return isAttempt ? 'replyInAttempt' : 'reply'
  if (isAttempt && !isLazy(inner)) return 'inAttempt'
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
  description: 'Disallow a result on the success side of another, where nothing reads it',
  messages,
  listen: (file, report) => ({
    'CallExpression, NewExpression'(call: Call) {
      const burial = burialAt(file, call)
      if (!burial) return
      const messageId = messageFor(file, call, burial)
      report({
        node: stepAt(call),
        messageId,
        data: { converter: converterTo(burial.outer) },
        suggest: messageId === 'inEffect' ? suggestionsFor(file, call, burial.inner) : [],
      })
    },
  }),
})
