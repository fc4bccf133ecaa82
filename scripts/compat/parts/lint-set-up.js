// "Beside oxlint or Biome", followed to the letter in a workspace that is in use.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { exec, npm, project, writeFiles } from '../consumer.js'
import { blockUnder } from '../docs.js'
import { pnpmInstall } from '../managers.js'
import { NODE } from '../products.js'
import { check, tarball } from '../setup.js'

const SECTION = ['lint', 'Beside oxlint or Biome']
const MANIFEST = JSON.parse(blockUnder(...SECTION))
const SUPPRESS = blockUnder(...SECTION, 'sh')
const CONFIG = blockUnder('lint', 'Lint plugin')

const DROP = 'await save()\n'
const APP = `declare function save(): Promise<{ ok: true } | { ok: false; error: 'FULL' }>
// eslint-disable-next-line unicorn/no-null
export const nothing = null
// biome-ignore lint/suspicious/noExplicitAny: the other linter's own comment
export type Anything = any
`
const compilerOptions = {
  ...{ strict: true, module: 'nodenext', types: [] },
  ...{ declaration: true, rootDir: 'src', outDir: 'dist' },
}

function workspace(install, linter) {
  const devDependencies = { ...MANIFEST.devDependencies, ...linter }
  const dir = project({ ...MANIFEST, devDependencies, workspaces: ['app'] })
  copyFileSync(tarball, join(dir, basename(tarball)))
  writeFiles(dir, [
    ['pnpm-workspace.yaml', 'packages: [app]'],
    ['eslint.config.js', CONFIG],
    ['vitest.config.ts', 'export default {}'],
    ['app/vite.config.mts', 'export default {}'],
    ['app/package.json', { name: 'app', type: 'module' }],
    ['app/tsconfig.json', { compilerOptions, include: ['src'] }],
    ['app/src/a.ts', APP],
  ])
  install(dir)
  const tsc = join(dir, 'node_modules/.bin/tsc')
  assert.match(exec(dir, tsc, '--version'), /Version 7/)
  exec(dir, tsc, '-p', 'app')
  return dir
}

function lint(dir, drops, ...flags) {
  writeFiles(dir, [['app/src/a.ts', APP + DROP.repeat(drops)]])
  return spawnSync('npm', ['run', 'lint:results', '--', ...flags], { cwd: dir, encoding: 'utf8' })
}

for (const [manager, install, linter] of [
  ['npm', npm, { oxlint: '1' }],
  ['pnpm', pnpmInstall, { '@biomejs/biome': '2' }],
]) {
  const title = `beside ${Object.keys(linter)}, in a TypeScript 7 workspace of ${manager}`
  let dir

  await check(`the lint set-up ${title}`, () => {
    dir = workspace(install, linter)
    assert.match(lint(dir, 2).stdout, /result-bridge\/no-ignored-result.*2 problems/s)
    exec(dir, 'sh', '-c', SUPPRESS)
    assert.deepEqual([lint(dir, 2).status, lint(dir, 3).status], [0, 1])
    assert.match(lint(dir, 1).stderr, /--prune-suppressions/)
    assert.deepEqual([lint(dir, 1, '--prune-suppressions').status, lint(dir, 2).status], [0, 1])
  })

  if (manager === 'pnpm') {
    await check('a file outside every tsconfig.json fails the lint until it is ignored', () => {
      writeFiles(dir, [['scripts/seed.ts', 'export {}']])
      assert.match(lint(dir, 1).stdout, /Parsing error: .* was not found by the project service/)
      const config = CONFIG.replace('ignores: [', "ignores: ['scripts/**', ")
      writeFiles(dir, [['eslint.config.js', config]])
      assert.equal(lint(dir, 1).status, 0)
    })
  } else {
    await check('under oxlint itself, the plugin says once where the set-up is', () => {
      const rules = {
        'result-bridge/no-ignored-result': 'error',
        'result-bridge/no-buried-result': 'error',
      }
      writeFiles(dir, [
        ['.oxlintrc.json', { jsPlugins: ['result-bridge/eslint'], rules }],
        ['app/src/b.ts', APP],
      ])
      const oxlint = ['node_modules/oxlint/bin/oxlint', 'app']
      const { stdout } = spawnSync(NODE, oxlint, { cwd: dir, encoding: 'utf8' })
      assert.equal(stdout.match(/Beside oxlint or Biome/g)?.length, 1, stdout)
    })
  }
}
