import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec, install, npm } from '../consumer.js'
import { blockUnder } from '../docs.js'
import { check, node, tarball, tsc } from '../setup.js'

const mistakes = readFileSync(new URL('../fixtures/mistakes.ts', import.meta.url), 'utf8')
const expected = mistakes.split('\n').flatMap(
  (line, index) =>
    line
      .match(/\/\/ (no-.*)$/)
      ?.slice(1)
      .map((rule) => `${index + 1} result-bridge/${rule}`) ?? [],
)

const DOCUMENTED = blockUnder('lint', 'Lint plugin')
const EVERY_RULE = DOCUMENTED.replace('configs.recommended', 'configs.all')

/** Each config, and the reports that it must give. */
const CONFIGS = [
  ['eslint.config.js', DOCUMENTED, expected.filter((each) => !/truthy|unthrown/.test(each))],
  ['all.config.mjs', EVERY_RULE, expected],
  [
    'all.config.cjs',
    EVERY_RULE.replace(/import (.*) from (.*)/g, 'const $1 = require($2)').replace(
      'export default',
      'module.exports =',
    ),
    expected,
  ],
]

/** What the rules know by name. Only their types are used. */
const PRODUCTS = [
  'hono@4',
  '@types/express@5',
  '@tanstack/query-core@5',
  'sonner@2',
  'kysely@0.28',
  'drizzle-orm@0.45',
]

const TYPED_CONFIG = `import { defineConfig } from 'eslint/config'
  import bridge from 'result-bridge/eslint'
  export const held = { bridge, configs: bridge.configs, rules: bridge.rules }
  defineConfig(bridge.configs.recommended, { plugins: { bridge }, extends: [bridge.configs.recommended] })`

for (const [eslint, typescript, effect] of [
  [9, '5.4', 3],
  [10, '6.0', 4],
]) {
  const dir = install(tarball, `eslint@${eslint}`)
  const write = (file, text) => writeFileSync(join(dir, file), text)

  await check(`the plugin's declarations, with ESLint ${eslint} alone`, () => {
    for (const file of ['config.mts', 'config.cts']) write(file, TYPED_CONFIG)
    const flags = ['--strict', '--module', 'nodenext', '--declaration', '--emitDeclarationOnly']
    for (const compiler of ['5.9', '7'])
      exec(dir, node, tsc(compiler), ...flags, 'config.mts', 'config.cts')
  })

  await check(
    `the plugin on ESLint ${eslint}, TypeScript ${typescript}, Effect ${effect}: ESM and CJS`,
    () => {
      npm(dir, 'typescript-eslint@8', `typescript@${typescript}`, `effect@${effect}`, 'neverthrow')
      npm(dir, '--legacy-peer-deps', '--ignore-scripts', ...PRODUCTS)
      const compilerOptions = {
        strict: true,
        target: 'es2022',
        module: 'nodenext',
        skipLibCheck: true,
      }
      write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['app.ts'] }))
      write('app.ts', mistakes)
      for (const file of readdirSync(dir)) if (file.startsWith('config.')) rmSync(join(dir, file))
      for (const [file, text, reports] of CONFIGS) {
        write(file, text)
        // The whole folder is linted, the config itself too.
        const args = [
          'node_modules/eslint/bin/eslint.js',
          '--config',
          file,
          '--format',
          'json',
          '.',
        ]
        const { stdout, stderr } = spawnSync(node, args, { cwd: dir, encoding: 'utf8' })
        assert(stdout, stderr)
        const messages = JSON.parse(stdout).flatMap((linted) => linted.messages)
        assert.deepEqual(
          messages.map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`),
          reports,
        )
      }
    },
  )
}
