// Runs a rule over cases that are compiled against the real libraries, all in one program.
import { resolve } from 'node:path'
import { Linter, RuleTester } from 'eslint'
import bridge from 'result-bridge/eslint'
import ts from 'typescript'
import { parser } from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import { programOf } from './compiler.js'
import { major } from './effect.js'

RuleTester.describe = describe
RuleTester.it = test

/** What a case may use. */
const PRELUDE = `
import { Effect, Exit, Fiber, Layer, Context, Data, Option, Ref, Schedule, pipe } from 'effect'
import { ok, err, okAsync, errAsync, safeTry, Result, ResultAsync, type Ok } from 'neverthrow'
import * as awaitly from 'awaitly'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as E from 'fp-ts/lib/Either.js'
import { z } from 'zod'
import * as v from 'valibot'
import { asPromise, attemptAsync, safeRet, toPlain, unwrap, wrap, type PlainResult } from 'result-bridge'
import { allAsync, chain } from 'result-bridge/chain'
import { fromEffect, toEffect, wrapAwaitly } from 'result-bridge/effect'
import { fromTaskEither, toTaskEither } from 'result-bridge/fp-ts'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { id, ids, flag, log, expect, type User, type Legacy } from './lint/app.js'
import { find, findAsync, parse, save, legacy, flat, plain, send, ping, task } from './lint/app.js'
`

/** A case that begins with an import or a directive is a whole file. */
const fileOf = (code) => (/^(import|'use server')/.test(code) ? code : PRELUDE + code)

/** Compiles the cases, and gives each one's file name, text and options for ESLint. */
export function compile(codes) {
  const files = new Map(
    codes.map((code, index) => [resolve(`type-tests/case-${index}.ts`), fileOf(code)]),
  )
  const program = programOf(files, major)
  const languageOptions = { parser, parserOptions: { programs: [program] } }
  return new Map(
    [...files].map(([filename, text], index) => {
      const errors = () =>
        [
          ...program.getSyntacticDiagnostics(program.getSourceFile(filename)),
          ...program.getSemanticDiagnostics(program.getSourceFile(filename)),
        ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
      const lint = () =>
        new Linter().verify(text, [bridge.configs.recommended, { languageOptions }], filename)
      return [codes[index], { input: { filename, code: text, languageOptions }, errors, lint }]
    }),
  )
}

/**
 * A wrong case is `[messageId, code, remedy]`, with the reported part of the code in «». The remedy
 * is the code after the message's advice, and `suggested` marks one that the rule offers itself.
 * Each case must compile, and no rule may report a right one or a remedy.
 */
export function testRule(name, { right, wrong }) {
  const unmarked = (code) => code.replace(/[«»]/g, '')
  const valid = [
    ...new Set([
      ...right,
      ...wrong.flatMap(([, , remedy]) => (remedy ? [remedy.output ?? remedy] : [])),
    ]),
  ]
  const cases = compile([...new Set([...valid, ...wrong.map(([, code]) => unmarked(code))])])

  function invalid([messageId, marked, remedy, data]) {
    const { input } = cases.get(unmarked(marked))
    const prelude = input.code.slice(0, -unmarked(marked).length)
    const [start, end] = ['«', '»'].map((mark) =>
      unmarked(prelude + marked.split(mark)[0]).split('\n'),
    )
    const error = {
      ...{ messageId, ...(data && { data }), line: start.length, column: start.at(-1).length + 1 },
      ...{ endLine: end.length, endColumn: end.at(-1).length + 1 },
      suggestions: remedy?.output ? [{ ...remedy, output: prelude + remedy.output }] : [],
    }
    return { ...input, name: marked, errors: [error] }
  }

  new RuleTester().run(name, bridge.rules[name], {
    valid: valid.map((code) => ({ ...cases.get(code).input, name: code })),
    invalid: wrong.map(invalid),
  })

  test('every case compiles', () => {
    expect(
      [...cases].map(([code, { errors }]) => [code, ...errors()]).filter((each) => each.length > 1),
    ).toEqual([])
  }, 120_000)

  test('no other rule reports a right case', () => {
    const reports = valid.map((code) => [
      code,
      ...cases
        .get(code)
        .lint()
        .map(({ ruleId }) => ruleId),
    ])
    expect(reports.filter((each) => each.length > 1)).toEqual([])
  })

  test("each message's remedy is followed, and the right cases are no fewer than the wrong", () => {
    const followed = wrong.flatMap(([messageId, , remedy]) =>
      remedy ? [messageId, remedy.messageId] : [],
    )
    expect(new Set([...followed.filter(Boolean), 'noTypes'])).toEqual(
      new Set(Object.keys(bridge.rules[name].meta.messages)),
    )
    expect(right.length).toBeGreaterThanOrEqual(wrong.length)
  })
}

export const suggested = (messageId, output) => ({ messageId, output })
