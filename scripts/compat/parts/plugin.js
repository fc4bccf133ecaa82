import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec, install, npm, project } from '../consumer.js'
import { blockUnder } from '../docs.js'
import { pnpm } from '../managers.js'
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
const RECOMMENDED = DOCUMENTED.replace('configs.all', 'configs.recommended')

/** Each config, and the reports that it must give. */
const CONFIGS = [
  ['recommended.config.js', RECOMMENDED, expected.filter((each) => !/truthy|unthrown/.test(each))],
  ['eslint.config.js', DOCUMENTED, expected],
  [
    'all.config.cjs',
    DOCUMENTED.replace(/import (.*) from (.*)/g, 'const $1 = require($2)').replace(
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
  ...[
    '@trpc/server@11',
    'fastify@5',
    'bullmq@6',
    'pg-promise@12',
    'inngest@4',
    'resend@6',
    'next@16',
  ],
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

const BESIDE = JSON.parse(blockUnder('lint', 'Beside oxlint or Biome'))
const DROP = 'await save()\n'
const APP = `declare function save(): Promise<{ ok: true } | { ok: false; error: 'FULL' }>
// eslint-disable-next-line unicorn/no-null
export const nothing = null
`

for (const [manager, add, linter] of [
  ['npm', npm, 'oxlint@1'],
  ['pnpm', (dir, ...packages) => pnpm(dir, '--workspace-root', ...packages), '@biomejs/biome@2'],
]) {
  await check(`the set-up beside ${linter}, in a TypeScript 7 workspace of ${manager}`, () => {
    const dir = project({ ...BESIDE, workspaces: ['app'] })
    const write = (file, text) => writeFileSync(join(dir, file), text)
    mkdirSync(join(dir, 'app'))
    write('pnpm-workspace.yaml', 'packages: [app]')
    write('eslint.config.js', DOCUMENTED)
    write('app/package.json', '{ "name": "app", "type": "module" }')
    write('app/tsconfig.json', '{ "compilerOptions": { "strict": true, "module": "nodenext" } }')
    add(dir, tarball, linter)
    assert.match(exec(dir, join(dir, 'node_modules/.bin/tsc'), '--version'), /Version 7/)

    const lint = (drops, ...flags) => {
      write('app/a.ts', APP + DROP.repeat(drops))
      return spawnSync('npm', ['run', 'lint:results', '--', ...flags], {
        cwd: dir,
        encoding: 'utf8',
      })
    }
    assert.match(lint(2).stdout, /result-bridge\/no-ignored-result.*2 problems/s)
    assert.equal(lint(2, '--suppress-all').status, 0)
    assert.deepEqual([lint(2).status, lint(3).status], [0, 1])
    assert.match(lint(1).stderr, /--prune-suppressions/)
    assert.deepEqual([lint(1, '--prune-suppressions').status, lint(2).status], [0, 1])

    if (manager !== 'npm') return
    const rules = {
      'result-bridge/no-ignored-result': 'error',
      'result-bridge/no-buried-result': 'error',
    }
    write('.oxlintrc.json', JSON.stringify({ jsPlugins: ['result-bridge/eslint'], rules }))
    write('app/b.ts', APP)
    const { stdout } = spawnSync(NODE, ['node_modules/oxlint/bin/oxlint', 'app'], {
      cwd: dir,
      encoding: 'utf8',
    })
    assert.equal(stdout.match(/Beside oxlint or Biome/g)?.length, 1, stdout)
  })
}
