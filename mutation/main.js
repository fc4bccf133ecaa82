// Mutates one part of the source at a time, and prints its survivors and its score.
// Name some parts to run only those: `npm run mutation -- chain`.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Stryker } from '@stryker-mutator/core'

const GOAL = 95
const PARTS = {
  core: 'src/core/**/*.ts',
  adapters: 'src/adapters/**/*.ts',
  chain: 'src/chain/*.ts',
  root: 'src/*.ts',
}

const named = process.argv.slice(2)
for (const part of named) assert(part in PARTS, `The parts are ${Object.keys(PARTS).join(', ')}`)

for (const part of named.length ? named : Object.keys(PARTS)) {
  const mutants = await new Stryker({
    mutate: [PARTS[part]],
    testRunner: 'vitest',
    plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/vitest-runner'))],
    vitest: { configFile: 'mutation/vitest.config.js', related: false },
    // A mutant may loop, and allocate while it does.
    testRunnerNodeArgs: ['--max-old-space-size=2048'],
    maxTestRunnerReuse: 200,
    concurrency: 2,
    incremental: true,
    incrementalFile: `.scratch/mutation/${part}.json`,
    tempDirName: `.scratch/stryker-${part}`,
    ignorePatterns: ['.scratch', 'dist'],
    disableTypeChecks: false,
    warnings: { slow: false },
    reporters: ['progress-append-only'],
  }).runMutationTest()

  const survivors = mutants.filter(({ status }) => status === 'Survived' || status === 'NoCoverage')
  for (const { fileName, location, replacement } of survivors) {
    const line = readFileSync(fileName, 'utf8').split('\n')[location.start.line - 1]
    console.log(`${fileName}:${location.start.line}: ${line.trim()}  →  ${replacement}`)
  }
  const score = (100 * (mutants.length - survivors.length)) / mutants.length
  console.log(
    `${part}: ${mutants.length} mutants, ${survivors.length} survive, ${score.toFixed(1)}% killed`,
  )
  if (score < GOAL) process.exitCode = 1
}
