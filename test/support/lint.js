// Runs a rule over cases that are compiled against the real libraries, all in one program.
import { resolve } from 'node:path'
import { Linter, RuleTester } from 'eslint'
import bridge from 'result-bridge/eslint'
import ts from 'typescript'
import tseslint from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import { diagnosticsOf, programOf } from './compiler.js'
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
import { asPromise, attempt, attemptAsync, catchDefect, safeRet, toPlain, unwrap, viaThrow, wrap, wrapAll, type PlainResult } from 'result-bridge'
import { allAsync, chain } from 'result-bridge/chain'
import { fromDataError, toSuccessData } from 'result-bridge/custom'
import { fromEffect, toEffect, wrapAwaitly } from 'result-bridge/effect'
import { fromTaskEither, toTaskEither } from 'result-bridge/fp-ts'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { id, ids, flag, log, expect, type User, type Legacy } from './lint/app.js'
import { db, book, client, toast, supabase, listen, type Tx } from './lint/app.js'
import { find, findAsync, parse, save, legacy, flat, invite, plain, send, signOut, ping, task } from './lint/app.js'
`

/** The names that bring in Effect's types. A case without one is the same on both majors, and runs once. */
const USES_EFFECT =
  /effect|Exit|Fiber|Layer|Context|Data\.|Option|Ref|Schedule|pipe|send|ping|wrapAwaitly/i

/** Only the imports that a case or a suggestion uses, since ESLint walks each file several times. */
function preludeFor(code) {
  const words = new Set([...code.match(/\w+/g), 'toEffect', 'toSuccessData', 'unwrap'])
  const isUsed = (name) => words.has(name.split(' ').at(-1))
  return PRELUDE.replace(
    /import (?:\{ (.*) \}|(\* as \w+))( from .*\n)/g,
    (line, names, all, from) => {
      if (all) return isUsed(all) ? line : ''
      const used = names.split(', ').filter(isUsed)
      return used.length ? `import { ${used.join(', ')} }${from}` : ''
    },
  )
}

/** A case that begins with an import or a directive is a whole file. */
const fileOf = (code) =>
  /^(\/\/.*\n)?(import|'use server')/.test(code) ? code : preludeFor(code) + code

/** The plugin keeps its answers per checker. With a new one each time, no case leans on another. */
const withFreshChecker = (program) => ({
  ...program,
  getTypeChecker: () => ({ ...program.getTypeChecker() }),
})

/** Parses each text of a program once, since most cases are linted twice. */
function parserFor(program) {
  const parsed = (program.parsed ??= new Map())
  return {
    meta: tseslint.parser.meta,
    parseForESLint(text, options) {
      if (!parsed.has(text)) parsed.set(text, tseslint.parser.parseForESLint(text, options))
      return parsed.get(text)
    },
  }
}

/** A case's first line may give its file, or its options: `// a.test.ts` or `// { "hosts": [] }`. */
const headerOf = (code, pattern) => code.match(pattern)?.[1]
const pathOf = (code, index) =>
  resolve('type-tests', headerOf(code, /^\/\/ (\S+\.tsx?)\n/) ?? `case-${index}.ts`)
const optionsOf = (code) => JSON.parse(`[${headerOf(code, /^\/\/ (\{.*\})$/m) ?? ''}]`)

/** Compiles the cases, and gives each one's file name, text and options for ESLint. */
export function compile(codes, options) {
  const files = new Map(codes.map((code, index) => [pathOf(code, index), fileOf(code)]))
  const program = programOf(files, major, options)
  const parserOptions = { programs: [withFreshChecker(program)] }
  const languageOptions = { parser: parserFor(program), parserOptions }
  return new Map(
    [...files].map(([filename, text], index) => {
      const errors = () =>
        diagnosticsOf(program, filename).map(({ messageText }) =>
          ts.flattenDiagnosticMessageText(messageText, '\n'),
        )
      const lint = () =>
        new Linter().verify(text, [bridge.configs.all, { languageOptions }], filename)
      const input = { filename, code: text, languageOptions, options: optionsOf(text) }
      return [codes[index], { input, errors, lint }]
    }),
  )
}

/**
 * A wrong case is `[messageId, code, remedy, data]`, with the reported part of the code in «». The
 * remedy is the code after the message's advice, or what the rule itself `suggested`, or a list of
 * those. Each case must compile, and no rule may report a right one or a remedy. An `allowed` case is
 * right for this rule, though another may report it.
 */
export function testRule(name, all) {
  const [right, wrong, allowed] = [all.right, all.wrong, all.allowed ?? []].map((cases) =>
    cases.filter((each) => major === 4 || USES_EFFECT.test(JSON.stringify(each))),
  )
  const unmarked = (code) => code.replace(/[«»]/g, '')
  const remediesOf = ([, , remedy]) => [remedy ?? []].flat()
  const valid = [
    ...new Set([...right, ...wrong.flatMap(remediesOf).map((remedy) => remedy.output ?? remedy)]),
  ]
  const cases = compile([
    ...new Set([...valid, ...allowed, ...wrong.map(([, code]) => unmarked(code))]),
  ])

  function invalid(row) {
    const [messageId, marked, , data] = row
    const { input } = cases.get(unmarked(marked))
    const prelude = input.code.slice(0, -unmarked(marked).length)
    const [start, end] = ['«', '»'].map((mark) =>
      unmarked(prelude + marked.split(mark)[0]).split('\n'),
    )
    const error = {
      ...{ messageId, ...(data && { data }), line: start.length, column: start.at(-1).length + 1 },
      ...{ endLine: end.length, endColumn: end.at(-1).length + 1 },
      suggestions: remediesOf(row)
        .filter(({ output }) => output)
        .map((remedy) => ({ ...remedy, output: prelude + remedy.output })),
    }
    return { ...input, name: marked, errors: [error] }
  }

  new RuleTester().run(name, bridge.rules[name], {
    valid: [...valid, ...allowed].map((code) => ({ ...cases.get(code).input, name: code })),
    invalid: wrong.map(invalid),
  })

  test('every case compiles', () => {
    expect(
      [...cases].map(([code, { errors }]) => [code, ...errors()]).filter((each) => each.length > 1),
    ).toEqual([])
  }, 120_000)

  test.each(valid)('no other rule reports %s', (code) => {
    expect(cases.get(code).lint()).toEqual([])
  })

  test("each message's remedy is followed, and the right cases are no fewer than the wrong", () => {
    const followed = all.wrong.flatMap((row) =>
      remediesOf(row).flatMap(({ messageId }) => [row[0], messageId]),
    )
    expect(new Set([...followed.filter(Boolean), 'noTypes'])).toEqual(
      new Set(Object.keys(bridge.rules[name].meta.messages)),
    )
    expect(all.right.length).toBeGreaterThanOrEqual(all.wrong.length)
  })
}

export const suggested = (messageId, output) => ({ messageId, output })
