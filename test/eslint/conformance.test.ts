// The plugin must know every type that the bridge reads. Its cases are the conformance types, so a
// library that is added there fails here until the plugin knows it too.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { errorsIn } from '../support/compiler.js'
import { compile } from '../support/lint.js'
import { sources } from '../support/sources.js'

const text = readFileSync('type-tests/conformance.ts', 'utf8')
const prelude = text.slice(text.indexOf('import'), text.indexOf('\nexpectTypeOf('))
const samples = Array.from(
  text.matchAll(/^expectTypeOf\(outputsOf\((.*)\)\)\.toEqual/gm),
  ([, sample]) => sample,
)

/** Lints one line per item, and gives the items that `rule` reports. */
function reported(rule, head, items, lineOf) {
  const code = [head, ...items.map(lineOf)].join('\n')
  const { errors, lint } = compile([code]).get(code)
  expect(errors()).toEqual([])
  const reports = lint().filter(({ ruleId }) => ruleId === `result-bridge/${rule}`)
  return reports.map(({ line }) => items[line - head.split('\n').length - 1])
}

test('the samples are found', () => {
  expect(samples.length).toBe(text.split('expectTypeOf(outputsOf(').length - 1)
  expect(samples.length).toBeGreaterThan(sources.length)
})

test.each([
  ['as it is', (sample) => sample],
  ['awaited', (sample) => `await ${sample}`],
  ['optional and read-only', (sample) => `loosely?.(${sample})`],
])('each is known when it is dropped %s', (_, use) => {
  const head = `${prelude}\ndeclare const loosely: (<S>(source: S) => Readonly<S>) | undefined`
  expect(reported('no-ignored-result', head, samples, use)).toEqual(samples)
})

test('each is known not to fail when its error is never', () => {
  const infallible = samples
    .filter((sample) => sample.includes('Oops'))
    .map((sample) => sample.replace('Oops', 'never'))
  expect(infallible.length).toBeGreaterThan(30)
  expect(reported('no-ignored-result', prelude, infallible, String)).toEqual([])
})

test("each is known inside another library's success, but for verdicts", () => {
  const head = `import { succeed } from 'effect/Effect'\n${prelude}`
  const buried = reported(
    'no-buried-result',
    head,
    samples,
    (sample, n) => `export const a${n} = succeed(${sample})`,
  )
  const alone = samples.filter((sample) => /Exit|Result4|Either3|safeParse|Settled/.test(sample))
  expect(buried).toEqual(samples.filter((sample) => !alone.includes(sample)))
})

test("each one's success side is known", () => {
  const head = `${prelude}
    import type { Homemade as Inner } from './lint/app.js'
    declare const inner: Inner`
  const outers = samples.flatMap((sample) => sample.match(/^the<(.*User.*)>\(\)$/)?.[1] ?? [])
  const lineOf = (type, n) =>
    `export const a${n} = (of: (value: unknown) => ${type.replace('User', 'Inner')}) => of(inner)`
  expect(reported('no-buried-result', head, outers, lineOf)).toEqual(outers)
})

test('exactly the class instances are known as such', () => {
  const sent = reported(
    'no-serialized-result',
    prelude,
    samples,
    (sample) => `JSON.stringify(await ${sample})`,
  )
  const plain =
    /PlainResult|awaitly|Success(Data|Err)|<Either<|OptionT|Byethrow|Settled|safeParse|AsyncChain/
  expect(sent).toEqual(samples.filter((sample) => !plain.test(sample)))
})

test('a hand-written type may fail if it has a false flag that the bridge reads, or a boolean one and a failure key', () => {
  const flags = ['ok: false', 'ok: boolean', 'ok?: boolean', 'success: boolean', 'success: 0 | 1']
  const payloads = [
    '',
    'value: 1',
    'data?: 1',
    'result: 1',
    'error: 2',
    'errors?: 2',
    'reason: 2',
    'code?: 2; data: 1',
  ]
  const extras = ['', 'status: 3', 'user: 3', 'user?: undefined', 'message: 2; user: 3']
  const types = flags.flatMap((flag) =>
    payloads.flatMap((payload) =>
      extras.map((extra) => `{ ${[flag, payload, extra].filter(Boolean).join('; ')} }`),
    ),
  )
  const head = "import { toPlain } from 'result-bridge'\nimport { the } from './support.js'"
  const refusals = errorsIn(
    head,
    types.map((type) => `toPlain(the<${type}>())`),
  )
  const taken = types.filter((_, index) => !refusals[index])
  expect(taken.length).toBeGreaterThan(50)
  expect(reported('no-ignored-result', head, types, (type) => `the<${type}>()`)).toEqual(
    types.filter(
      (type) =>
        (taken.includes(type) || /\w: boolean/.test(type)) &&
        /false|error|reason|code|message/.test(type),
    ),
  )
})
