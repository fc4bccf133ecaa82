// The plugin's reports on the types of real products.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec, install, npm } from '../consumer.js'
import { blockUnder, tsgoLintConfig } from '../docs.js'
import { NODE } from '../products.js'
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

/** Each config, and the reports that it must give. */
const CONFIGS = [
  ['eslint.config.js', DOCUMENTED, expected],
  [
    'all.config.cjs',
    DOCUMENTED.replace('configs.recommended', 'configs.all')
      .replace(/import (.*) from (.*)/g, 'const $1 = require($2)')
      .replace('export default', 'module.exports ='),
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
  ...[
    '@trpc/server@11',
    'fastify@5',
    'bullmq@6',
    'pg-promise@12',
    'postgres@3',
    'neo4j-driver@5',
    '@types/better-sqlite3@7',
    'inngest@4',
    'resend@6',
    'next@16',
    '@nestjs-cls/transactional@3',
    '@supabase/auth-js@2',
  ],
]

const TYPED_CONFIG = `import { defineConfig } from 'eslint/config'
  import bridge from 'result-bridge/eslint'
  export const held = { bridge, configs: bridge.configs, rules: bridge.rules }
  defineConfig(bridge.configs.recommended, { plugins: { bridge }, extends: [bridge.configs.recommended] })`

/** Lints the whole folder, the config itself too. */
function reportsIn(dir, runtime, file, config) {
  writeFileSync(join(dir, file), config)
  const args = ['node_modules/eslint/bin/eslint.js', '--config', file, '--format', 'json', '.']
  const { stdout, stderr } = spawnSync(runtime, args, { cwd: dir, encoding: 'utf8' })
  assert(stdout, stderr)
  return JSON.parse(stdout)
    .flatMap((linted) => linted.messages)
    .map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`)
}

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
        experimentalDecorators: true,
      }
      write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['app.ts'] }))
      write('app.ts', mistakes)
      for (const file of readdirSync(dir)) if (file.startsWith('config.')) rmSync(join(dir, file))
      for (const [file, text, reports] of CONFIGS)
        assert.deepEqual(reportsIn(dir, node, file, text), reports)
    },
  )

  if (eslint === 9) continue
  await check('the plugin gives the same reports with the tsgo backend', () => {
    npm(dir, '--legacy-peer-deps', '--ignore-scripts', '@typescript/native@npm:typescript@7')
    assert.deepEqual(reportsIn(dir, NODE, 'tsgo.config.js', tsgoLintConfig()), expected)
  })
}
