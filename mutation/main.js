// Mutates one part of the source at a time, and prints its survivors and its score.
//
//     npm run mutation -- chain            only the named parts
//     npm run mutation -- --survivors .    only the last run's survivors that match a pattern
//     npm run mutation -- --cross-check    100 of the library's kills, under Stryker's Vitest runner
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { Stryker } from '@stryker-mutator/core'
import fc from 'fast-check'
import { CONTROL_FAILED, CONTROL_PASSED } from './controls.js'
import { keyOf } from './selection.js'

const pathOf = (module) => fileURLToPath(import.meta.resolve(module))
const SAVED = '.scratch/mutation'

const RUNNERS = {
  library: { plugin: './library-runner.js', timeoutMS: 120_000 },
  plugin: {
    plugin: './plugin-runner.js',
    timeoutMS: 240_000,
    testRunnerNodeArgs: ['--max-old-space-size=6144'],
  },
  vitest: {
    plugin: '@stryker-mutator/vitest-runner',
    timeoutMS: 30_000,
    vitest: { configFile: 'mutation/vitest.config.js', related: false },
  },
}

const library = (files) => ({ runner: 'library', goal: 95, files })
const PARTS = {
  core: library('src/core/**/*.ts'),
  adapters: library('src/adapters/**/*.ts'),
  chain: library('src/chain/*.ts'),
  root: library('src/*.ts'),
  plugin: { runner: 'plugin', goal: 90, files: 'src/eslint/**/*.ts' },
}

/** Runs Stryker on the files, or only on the chosen mutants in them. Returns each mutant's outcome by key. */
async function mutate(runner, files, chosen) {
  const { plugin, ...options } = RUNNERS[runner]
  process.env.CHOSEN_MUTANTS = resolve(SAVED, `chosen-${process.pid}.json`)
  if (chosen) writeFileSync(process.env.CHOSEN_MUTANTS, JSON.stringify(chosen))
  const mutants = await new Stryker({
    ...{ mutate: files, testRunner: runner, ...options },
    ...{ plugins: [plugin, './selection.js'].map(pathOf), checkers: chosen ? ['selection'] : [] },
    ...{ tempDirName: '.scratch/stryker', ignorePatterns: ['.scratch', 'dist'] },
    ...{ concurrency: Number(process.env.CONCURRENCY ?? 2), dryRunTimeoutMinutes: 15 },
    ...{ disableTypeChecks: false, warnings: { slow: false }, reporters: ['progress-append-only'] },
  }).runMutationTest()
  const outcomes = mutants.map((each) => [keyOf(each), `${each.status} ${each.statusReason ?? ''}`])
  return Object.fromEntries(outcomes.filter(([key]) => chosen?.includes(key) ?? true))
}

/** Stryker would also count a crash or a timeout of the runner. */
const isKill = (outcome) => outcome.startsWith('Killed')
const keysWhere = (outcomes, fits) => Object.keys(outcomes).filter((key) => fits(outcomes[key]))
const lastRunOf = (part) => JSON.parse(readFileSync(`${SAVED}/${part}.json`))

function printUnkilled(outcomes, isCaught) {
  for (const key of keysWhere(outcomes, (outcome) => !isCaught(outcome))) {
    const [file, line] = key.split(':')
    const code = readFileSync(file, 'utf8').split('\n')[line - 1].trim()
    console.log(`${key.replace(/\s+/g, ' ')}  in  ${code}  (${outcomes[key].trim()})`)
  }
}

/** Shows what new tests kill. It saves nothing, so that a score always comes from one whole run. */
async function retrySurvivors(part, pattern) {
  const { runner, files } = PARTS[part]
  const survivors = keysWhere(lastRunOf(part), (outcome) => !isKill(outcome))
  const chosen = survivors.filter((key) => key.match(pattern))
  printUnkilled(await mutate(runner, [files], chosen), isKill)
}

async function runPart(part) {
  const { runner, goal, files } = PARTS[part]
  const outcomes = await mutate(runner, [files])
  writeFileSync(`${SAVED}/${part}.json`, JSON.stringify(outcomes))
  printUnkilled(outcomes, isKill)

  const count = (text) => keysWhere(outcomes, (outcome) => outcome.includes(text)).length
  const total = Object.keys(outcomes).length
  const score = (100 * keysWhere(outcomes, isKill).length) / total
  const controls = `${count(CONTROL_PASSED)} controls passed, ${count(CONTROL_FAILED)} failed`
  console.log(`${part}: ${total} mutants, ${score.toFixed(1)}% killed, ${controls}`)
  if (score < goal || count(CONTROL_FAILED)) process.exitCode = 1
}

async function crossCheck(chosenParts) {
  const parts = chosenParts.filter((part) => PARTS[part].runner === 'library')
  const kills = parts.flatMap((part) => keysWhere(lastRunOf(part), isKill)).sort()
  const hundred = fc.shuffledSubarray(kills, { minLength: 100, maxLength: 100 })
  const [sample] = fc.sample(hundred, { seed: 1, numRuns: 1 })
  const outcomes = await mutate(
    'vitest',
    [...new Set(sample.map((key) => key.split(':')[0]))],
    sample,
  )
  // Under Vitest, a test that hangs shows up as a timeout.
  const isCaught = (outcome) => /^(Killed|Timeout)/.test(outcome)
  printUnkilled(outcomes, isCaught)
  const confirmed = keysWhere(outcomes, isCaught).length
  console.log(`Vitest's runner confirms ${confirmed} of ${sample.length} kills`)
  if (confirmed < sample.length) process.exitCode = 1
}

const options = { survivors: { type: 'string' }, 'cross-check': { type: 'boolean' } }
const { values, positionals: named } = parseArgs({ options, allowPositionals: true })
for (const part of named) assert(part in PARTS, `The parts are ${Object.keys(PARTS).join(', ')}`)
mkdirSync(SAVED, { recursive: true })

const parts = named.length ? named : Object.keys(PARTS)
if (values['cross-check']) await crossCheck(parts)
else if (values.survivors) for (const part of parts) await retrySurvivors(part, values.survivors)
else for (const part of parts) await runPart(part)
