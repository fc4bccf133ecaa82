import { readFileSync } from 'node:fs'
import { Linter } from 'eslint'
import { defineConfig } from 'eslint/config'
import bridge from 'result-bridge/eslint'
import { parser } from 'typescript-eslint'
import { expect, test } from 'vitest'
import { compile } from '../support/lint.js'

const { recommended } = bridge.configs
const lint = (config, file = 'a.ts') => new Linter().verify('const a = 1\nlog(a)', config, file)

test('the recommended config turns every rule on, and sets no parser', () => {
  const names = Object.keys(bridge.rules)
  expect(names).toHaveLength(5)
  expect(recommended.rules).toEqual(
    Object.fromEntries(names.map((name) => [`result-bridge/${name}`, 'error'])),
  )
  expect(Object.keys(recommended)).toEqual(['name', 'files', 'plugins', 'rules'])
  expect(recommended.name).toBe('result-bridge/recommended')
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
      lint([recommended, { rules: { [`result-bridge/${name}`]: ['error', {}] } }]),
    ).toThrow(/0 items/)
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

test('following that advice ends the message', () => {
  const languageOptions = { parser, parserOptions: { projectService: true } }
  const file = 'src/core/plain.ts'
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
  const sections = Array.from(
    readFileSync('docs/lint.md', 'utf8').matchAll(/^## `(.*?)`.*?```ts\n(.*?)```/gms),
  )
  const compiled = compile(sections.map(([, , code]) => code))
  expect(sections).toHaveLength(5)
  for (const [, rule, code] of sections) {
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
