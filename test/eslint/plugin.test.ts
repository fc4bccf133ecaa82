import { readFileSync } from 'node:fs'
import { Linter } from 'eslint'
import { defineConfig } from 'eslint/config'
import bridge from 'result-bridge/eslint'
import { parser } from 'typescript-eslint'
import { expect, test } from 'vitest'
import { compile } from '../support/lint.js'
import { blocksOn } from '../support/pages.js'

const { recommended } = bridge.configs
const lint = (config, file = 'a.ts') => new Linter().verify('const a = 1\nlog(a)', config, file)

const turnedOn = (names) =>
  Object.fromEntries(names.map((name) => [`result-bridge/${name}`, 'error']))

test('the recommended config turns all seven rules on, and sets no parser', () => {
  expect(Object.keys(recommended.rules)).toHaveLength(7)
  expect(recommended.rules).toEqual(turnedOn(Object.keys(bridge.rules)))
  expect(Object.keys(recommended)).toEqual(['name', 'files', 'plugins', 'rules'])
  expect(recommended.name).toBe('result-bridge/recommended')
})

test('the other config is the same', () => {
  expect(bridge.configs.all).toEqual({ ...recommended, name: 'result-bridge/all' })
})

test.each([
  ['no-ignored-result', { checkTests: 'yes' }],
  ['no-serialized-result', { senders: 'send' }],
  ['no-unthrown-failure', { hosts: [1] }],
])('%s refuses the options %j', (name, options) => {
  const rules = { [`result-bridge/${name}`]: ['error', options] }
  expect(() => lint([recommended, { rules }])).toThrow(/should be (boolean|array|string)/)
})

test.each([
  'export const a = Effect.gen(function* () { yield* Effect.promise(() => save()) })',
  'export const a = attemptAsync(() => db.transaction(book))',
  'ids.forEach((id) => send(id))',
  'export const a = Effect.gen(function* () { yield* Effect.promise(invite) })',
  'await Promise.all(ids.map(send))',
])('one mistake gets one report: %s', (code) => {
  expect(compile([code]).get(code).lint()).toHaveLength(1)
})

test('the plugin can be registered beside its config, and is cached by its version', () => {
  expect(recommended.plugins['result-bridge']).toBe(bridge)
  expect(bridge.meta).toEqual({
    name: 'result-bridge',
    version: JSON.parse(readFileSync('package.json')).version,
  })
})

test.each(Object.entries(bridge.rules))(
  '%s describes itself, and has a doc section',
  (name, { meta }) => {
    expect(meta).toMatchObject({
      type: 'problem',
      docs: { description: expect.stringMatching(/^Disallow/) },
    })
    expect(meta.fixable).toBeUndefined()
    expect(() =>
      lint([recommended, { rules: { [`result-bridge/${name}`]: ['error', { typo: 1 }] } }]),
    ).toThrow(/0 items|additional properties/)
    expect(readFileSync('docs/lint.md', 'utf8')).toContain(`## \`${name}\``)
  },
)

test.each([
  ["ESLint's own parser", []],
  ["typescript-eslint's parser", [{ languageOptions: { parser } }]],
])('with %s and no types, the rules say once how to get them', (_, config) => {
  for (const file of ['a.ts', 'src/b.tsx', 'c.mts', 'd.cts']) {
    expect(lint(defineConfig(recommended, ...config), file)).toMatchObject([
      { line: 1, column: 1, message: expect.stringContaining('projectService: true') },
    ])
  }
})

test('under a parser that is named as oxlint names its own, they say where the recipe is', () => {
  const languageOptions = { parser: { name: 'oxlint', parseForESLint: parser.parseForESLint } }
  const [{ message }] = lint([recommended, { languageOptions }])
  expect(message).not.toContain('projectService')
  expect(readFileSync('docs/lint.md', 'utf8')).toContain(`## ${message.match(/"(.*)"/)[1]}\n`)
})

test('following that advice ends the message', () => {
  const languageOptions = { parser, parserOptions: { projectService: true } }
  // The parser loads the whole project of this file.
  const file = 'test/support/small-project/index.ts'
  expect(
    new Linter().verify(readFileSync(file, 'utf8'), [recommended, { languageOptions }], file),
  ).toEqual([])
})

test('a JavaScript file, such as the config itself, is left alone', () => {
  expect(lint([recommended], 'eslint.config.js')).toEqual([])
})

test("the README's mistake gives the README's message", () => {
  const code = 'export const user = Effect.promise(() => find(id))'
  const [{ message }] = compile([code]).get(code).lint()
  expect(readFileSync('README.md', 'utf8').replace(/\n> /g, ' ')).toContain(message)
})

test("the manual's wrong lines are reported by their section's rule, and no others", () => {
  const sections = blocksOn('docs/lint.md').filter(({ language }) => language === 'ts')
  const compiled = compile(sections.map(({ code }) => code))
  expect(sections).toHaveLength(7)
  for (const { heading, code } of sections) {
    const rule = heading.replaceAll('`', '')
    const wrong = code
      .split('\n')
      .flatMap((line, index) =>
        line.endsWith('// wrong') ? [`${index + 1} result-bridge/${rule}`] : [],
      )
    expect(
      compiled
        .get(code)
        .lint()
        .map(({ line, ruleId }) => `${line} ${ruleId}`),
    ).toEqual(wrong)
  }
})

test('each mistake in the last step of the guide is reported by the rule that it names', () => {
  const guide = readFileSync('docs/guides/migrating.md', 'utf8')
  const rows = Array.from(guide.matchAll(/^\| `(.*?)`.*`(no-[\w-]+)`/gm), ([, code, rule]) => {
    const ported = code
      .replace('save()', 'send(1)')
      .replace('old()', 'save()')
      .replace('old', 'book')
    const whole = /^[E]|^db/.test(code)
      ? `export const a = ${ported}`
      : ported.replace(/^if.*/, '$& log()')
    return [whole.replace('…', '{ times: 1 }'), `result-bridge/${rule}`]
  })
  const compiled = compile(rows.map(([code]) => code))
  expect(rows).toHaveLength(5)
  expect(
    rows.map(([code]) => [
      code,
      ...compiled
        .get(code)
        .lint()
        .map(({ ruleId }) => ruleId),
    ]),
  ).toEqual(rows)
})

test('constants that name each other, which does not compile, are no endless loop', () => {
  const code = 'const a: typeof ok = b, b: typeof ok = a; export default a(1)'
  expect(compile([code]).get(code).lint()).toEqual([])
})

// Each rule's tests follow these remedies.
test.each([
  [
    'no-buried-result',
    {
      inEffect: 'toEffect',
      inResult: '{{converter}}',
      lazyInside: 'fromEffect',
      inOwn: 'andThen',
      inAttempt: 'catchDefect',
      inTransaction: 'viaThrow',
      reply: '{{converter}}(fromDataError(',
      replyInAttempt: 'catchDefect(() => fromDataError(',
    },
  ],
  [
    'no-falsy-error-check',
    { falsy: '!== undefined', goOrder: '[{{error}}, value]', nullCheck: 'with undefined' },
  ],
  [
    'no-ignored-result',
    {
      dropped: 'unwrap',
      droppedList: 'allAsync',
      neverRun: 'yield*',
      awaited: 'fromEffect',
      givenToPromise: 'fromEffect',
      returnedInVain: 'Effect.runFork',
    },
  ],
  [
    'no-serialized-result',
    {
      sent: 'toSuccessData',
      holds: 'toSuccessData',
      action: 'asPromise(toSuccessData)',
      streams: 'toSuccessData',
    },
  ],
  [
    'no-started-effect',
    {
      runsAgain: 'toEffect(() =>',
      cutsShort: 'toEffect((signal) =>',
    },
  ],
  ['no-truthy-result', { truthy: '{{test}}', uncalled: '{{method}}()' }],
  ['no-unthrown-failure', { commits: 'viaThrow', commitsInMethod: 'viaThrow', unthrown: 'unwrap' }],
])("%s's messages name their remedies", (rule, remedies) => {
  for (const [id, remedy] of Object.entries(remedies))
    expect(bridge.rules[rule].meta.messages[id]).toContain(remedy)
})

test('each message that advises viaThrow says that every write is then undone', () => {
  const advising = Object.values(bridge.rules)
    .flatMap(({ meta }) => Object.values(meta.messages))
    .filter((message) => message.includes('viaThrow'))
  expect(advising).toEqual(
    Array(3).fill(expect.stringMatching(/undoes every write.*make it after the transaction/)),
  )
})
