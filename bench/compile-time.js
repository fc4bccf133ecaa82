// Type-checks generated consumers of the built package, against hand-written generic converters.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { median } from './median.js'

const DIR = '.scratch/compile-time'
const INSTANTIATION_BUDGET = 52_000
// CI holds the counts only, which are the same on every run.
const ROUNDS = process.env.CI ? 1 : 15

const header = `
import { err, ok, ResultAsync, type Result } from 'neverthrow'
type Plain<T, E> = { ok: true; value: T } | { ok: false; error: E; cause?: unknown }
type Tuple<T, E> = [E, undefined] | [undefined, T]
`

const bridge = `
import { safeRet } from 'result-bridge'
import { toAwaitly, toAwaitly as toAwaitlyAsync } from 'result-bridge/awaitly'
import { toNeverthrow, toNeverthrow as toNeverthrowAsync } from 'result-bridge/neverthrow'
`

const byHand = `
const toNeverthrow = <T, E>(r: Plain<T, E>): Result<T, E> => (r.ok ? ok(r.value) : err(r.error))
const toAwaitly = <T, E>(r: Result<T, E>): Plain<T, E> =>
  r.isOk() ? { ok: true, value: r.value } : { ok: false, error: r.error }
const safeRet = <T, E>(r: Result<T, E>): Tuple<T, E> =>
  r.isOk() ? [undefined, r.value] : [r.error, undefined]
const toNeverthrowAsync = <T, E>(r: Promise<Plain<T, E>>): ResultAsync<T, E> =>
  new ResultAsync(r.then(toNeverthrow))
const toAwaitlyAsync = async <T, E>(r: ResultAsync<T, E>): Promise<Plain<T, E>> => toAwaitly(await r)
`

const kinds = [
  ['toNeverthrow', 'Plain<$>', 'Result<$>'],
  ['toAwaitly', 'Result<$>', 'Plain<$>'],
  ['safeRet', 'Result<$>', 'Tuple<$>'],
  ['toNeverthrowAsync', 'Promise<Plain<$>>', 'ResultAsync<$>'],
  ['toAwaitlyAsync', 'ResultAsync<$>', 'Promise<Plain<$>>'],
]

const payloads = (n) => `
interface T${n} { id${n}: string }
type E${n} = 'A${n}' | 'B${n}'
`

function conversion(n) {
  const [convert, from, to] = kinds[n % kinds.length].map((s) => s.replace('$', `T${n}, E${n}`))
  return `export const f${n} = (r: ${from}): ${to} => ${convert}(r)`
}

const others = `
import type { Effect } from 'effect/Effect'
import { wrap, wrapAll } from 'result-bridge'
import { defineShape } from 'result-bridge/custom'
import { wrapAllEffects, wrapEffect } from 'result-bridge/effect'
import { toNeverthrow as to } from 'result-bridge/neverthrow'
type Union<T, E> = { success: true; data: T } | { success: false; error: E }
type Flat<T, E> = { success: boolean; data?: T; error?: E }
const shape = defineShape({ tag: 'success', ok: true, value: 'data', error: 'error', required: true })
`

/** A hundred calls of each, with their budget of instantiations. */
const calls = [
  ['{ success, data } union', 'Union<$>', 'to(it)', 35_000],
  ['{ success, data } flat', 'Flat<$>', 'to(it)', 31_000],
  ["a shape's from", 'Flat<$>', 'shape.from(it)', 35_000],
  ['wrap', '(id: string) => Plain<$>', 'wrap(it, to)', 7800],
  ['wrapAll', '{ get(id: string): Plain<$> }', 'wrapAll(it, to).get', 16_100],
  ['wrapEffect', '(id: string) => Effect<$>', 'wrapEffect(it, { to })', 10_100],
  ['wrapAllEffects', '{ get(id: string): Effect<$> }', 'wrapAllEffects(it, { to }).get', 22_500],
]

function check(imports, count, use = conversion) {
  const body = Array.from({ length: count }, (_, n) => payloads(n) + use(n)).join('')
  writeFileSync(`${DIR}/consumer.ts`, header + imports + body)
  const tsc = ['node_modules/typescript/bin/tsc', '-p', DIR, '--extendedDiagnostics']
  const report = execFileSync(process.execPath, tsc, { encoding: 'utf8' })
  const figure = (name) => Number(report.match(`${name}: +([\\d.]+)`)[1])
  return { seconds: figure('Check time'), instantiations: figure('Instantiations') }
}

mkdirSync(DIR, { recursive: true })
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  types: [],
}
writeFileSync(`${DIR}/tsconfig.json`, JSON.stringify({ compilerOptions }))

const [ours, theirs] = [[], []]
for (let round = 0; round < ROUNDS; round++) {
  ours.push(check(bridge, 500))
  theirs.push(check(byHand, 500))
}
const typical = (runs) => ({ ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)) })
const [small, baseline, large] = [typical(ours), typical(theirs), check(bridge, 5000)]
const growth = large.instantiations / small.instantiations

console.table({
  '500, by hand': baseline,
  '500, result-bridge': small,
  '5,000, result-bridge': large,
})
console.log(`Check time: ${(small.seconds / baseline.seconds).toFixed(2)}× the hand-written file's`)
console.log(`Ten times the conversions: ${growth.toFixed(2)}× the instantiations`)
assert(small.instantiations <= INSTANTIATION_BUDGET, 'Over the instantiation budget')
assert(growth <= 10.5, 'Instantiations grow faster than the conversions')

for (const [name, type, call, budget] of calls) {
  const use = (n) => `export const f${n} = (it: ${type.replace('$', `T${n}, E${n}`)}) => ${call}`
  const { instantiations } = check(others, 100, use)
  console.log(`100 of ${name}: ${instantiations} instantiations, budget ${budget}`)
  assert(instantiations <= budget, `${name} is over its budget`)
}
