// Lints the sources that a package ships, with the plugin and with `no-floating-promises` alone.
// Each run is a process of its own, which builds its own program: `npm run bench:lint -- zod 3`.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { median } from './median.js'

const LIMIT = 1.2
const [name = 'effect3', rounds = 3] = process.argv.slice(2)
const dir = resolve('.scratch/lint', name.replace('/', '-'))

rmSync(dir, { recursive: true, force: true })
cpSync(`node_modules/${name}/src`, `${dir}/src`, { recursive: true })
const compilerOptions = {
  ...{ strict: true, target: 'esnext', module: 'preserve', types: ['node'], skipLibCheck: true },
  ...{ noEmit: true, allowImportingTsExtensions: true },
}
writeFileSync(`${dir}/tsconfig.json`, JSON.stringify({ compilerOptions }))

function lint(rules) {
  writeFileSync(
    `${dir}/eslint.config.mjs`,
    `import bridge from 'result-bridge/eslint'
    import tseslint from 'typescript-eslint'
    const typed = { files: ['**/*.ts'], languageOptions: { parserOptions: { projectService: true } } }
    export default [tseslint.configs.base, typed, ${rules}]`,
  )
  const eslint = [resolve('node_modules/eslint/bin/eslint.js'), 'src/**/*.ts', '--no-inline-config']
  const flags = ['--format', 'json', '--output-file', 'report.json']
  const start = performance.now()
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=8192', ...eslint, ...flags],
    { cwd: dir },
  )
  assert(status <= 1, String(stderr))
  return {
    seconds: (performance.now() - start) / 1000,
    files: JSON.parse(readFileSync(`${dir}/report.json`)),
  }
}

const runs = Array.from({ length: rounds }, () => ({
  ours: lint('bridge.configs.all'),
  baseline: lint("{ rules: { '@typescript-eslint/no-floating-promises': 'error' } }"),
}))

const { files } = runs[0].ours
const reports = files.flatMap(({ filePath, messages }) =>
  messages
    .filter(({ severity }) => severity === 2)
    .map(({ line, ruleId, message }) => `${relative('.', filePath)}:${line} ${ruleId ?? message}`),
)
console.log([...reports, `${name}: ${files.length} files, ${reports.length} reports`].join('\n'))

const seconds = (side) => median(runs.map((run) => run[side].seconds)).toFixed(1)
const ratio = median(runs.map(({ ours, baseline }) => ours.seconds / baseline.seconds))
console.log(
  `${seconds('ours')} s vs ${seconds('baseline')} s  ${ratio.toFixed(2)}×  ${ratio <= LIMIT ? 'within' : 'OVER'} ${LIMIT}×`,
)
