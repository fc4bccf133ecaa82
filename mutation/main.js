// Mutates one part of the source at a time, and prints its survivors and its score.
// Name some parts to run only those: `npm run mutation -- chain`.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Stryker } from '@stryker-mutator/core'

const pathOf = (module) => fileURLToPath(import.meta.resolve(module))

const LIBRARY = {
  goal: 95,
  testRunner: 'library',
  plugins: [pathOf('./library-runner.js')],
  // A mutant may loop, and allocate while it does.
  testRunnerNodeArgs: ['--max-old-space-size=2048'],
  maxTestRunnerReuse: 150,
  timeoutMS: 15_000,
}
const PLUGIN = {
  goal: 90,
  testRunner: 'plugin',
  plugins: [pathOf('./plugin-runner.js')],
  testRunnerNodeArgs: ['--max-old-space-size=6144'],
  timeoutMS: 60_000,
}
const PARTS = {
  core: { ...LIBRARY, files: 'src/core/**/*.ts' },
  adapters: { ...LIBRARY, files: 'src/adapters/**/*.ts' },
  chain: { ...LIBRARY, files: 'src/chain/*.ts' },
  root: { ...LIBRARY, files: 'src/*.ts' },
  'eslint-rules': { ...PLUGIN, files: 'src/eslint/{*,rules/*}.ts' },
  'eslint-syntax': { ...PLUGIN, files: 'src/eslint/syntax/**/*.ts' },
  'eslint-types': { ...PLUGIN, files: 'src/eslint/types/*.ts' },
}

const named = process.argv.slice(2)
for (const part of named) assert(part in PARTS, `The parts are ${Object.keys(PARTS).join(', ')}`)

for (const part of named.length ? named : Object.keys(PARTS)) {
  const { files, goal, ...options } = PARTS[part]
  const mutants = await new Stryker({
    mutate: [files],
    ...options,
    concurrency: 2,
    tempDirName: `.scratch/stryker-${part}`,
    ignorePatterns: ['.scratch', 'dist'],
    disableTypeChecks: false,
    warnings: { slow: false },
    reporters: ['progress-append-only'],
  }).runMutationTest()

  const survivors = mutants.filter(({ status }) => status === 'Survived' || status === 'NoCoverage')
  for (const { fileName, location, replacement } of survivors) {
    const line = readFileSync(fileName, 'utf8').split('\n')[location.start.line - 1]
    console.log(
      `${fileName}:${location.start.line}: ${line.trim()}  →  ${replacement.replace(/\s+/g, ' ')}`,
    )
  }
  const score = (100 * (mutants.length - survivors.length)) / mutants.length
  console.log(
    `${part}: ${mutants.length} mutants, ${survivors.length} survive, ${score.toFixed(1)}% killed`,
  )
  if (score < goal) process.exitCode = 1
}
