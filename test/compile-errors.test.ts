// `type-tests/` pins that a mistake does not compile; this pins that the error names the remedy.
import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const header = `
import { Effect } from 'effect'
import { err, ok, okAsync, type Result } from 'neverthrow'
import * as other from 'other-effect'
import { attempt, safeRet, toPlain, wrap, wrapAll } from 'result-bridge'
import { all, chain } from 'result-bridge/chain'
import { fromEffect, wrapAllEffects, wrapEffect } from 'result-bridge/effect'
declare const query: Effect.Effect<1, 2, 'Db'>
`

const mistakes = [
  ['safeRet(query)', 'use fromEffect'],
  ['wrap(() => query, toPlain)', 'wrapEffect'],
  ['toPlain([null, 1])', 'fromTuple'],
  ['toPlain(() => ok(1))', 'call this function, or wrap it'],
  ['toPlain(null as Result<1, 2> | null)', 'return a result on every path'],
  ['toPlain(null as unknown)', 'isResult'],
  ['toPlain(new Date())', 'defineShape'],
  ['safeRet(err(undefined))', 'map the error first'],
  ['attempt(async () => 1)', 'use attemptAsync'],
  ['wrapAll({ close() {} }, toPlain)', 'list the others in keys'],
  ['fromEffect(query)', 'pass a runtime'],
  ['wrapEffect(() => query)', 'pass a runtime'],
  ['wrapAllEffects({ query })', 'pass a runtime'],
  ['fromEffect(() => query)', 'call this function, or use wrapEffect'],
  ['fromEffect(okAsync(1))', 'convert a result with toPlain'],
  ['fromEffect(other.Effect.void)', 'its own runPromiseExit'],
  ['chain(ok(1)).andThen((n) => okAsync(n))', 'use andThenAsync'],
  ['chain(ok(1)).map(async (n) => n)', 'use mapAsync'],
  ['all([ok(1), okAsync(1)])', 'allAsync'],
]

test('each likely mistake has a compile error that leads to the fix', () => {
  const file = resolve('type-tests/mistakes.ts')
  const text = header + mistakes.map(([code]) => code).join('\n')
  const { options } = ts.getParsedCommandLineOfConfigFile('type-tests/tsconfig.json', {}, ts.sys)
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (resolve(name) === file ? text : ts.sys.readFile(name))
  const program = ts.createProgram([file], options, host)

  const messages = new Map()
  for (const { start, messageText } of program.getSemanticDiagnostics(
    program.getSourceFile(file),
  )) {
    const line = text.split('\n')[text.slice(0, start).split('\n').length - 1]
    messages.set(line, ts.flattenDiagnosticMessageText(messageText, '\n'))
  }
  for (const [code, remedy] of mistakes) expect.soft(messages.get(code), code).toContain(remedy)
}, 120_000)
