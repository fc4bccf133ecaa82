// Runs some of the bundled tests with one mutant active, or none, up to the first failure.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Script } from 'node:vm'
import { parentPort, workerData } from 'node:worker_threads'

const { code, cachedData, steps, instrumenter, wantsCache } = workerData

/** The instrumented source reads the active mutant here, and records its coverage. */
const stryker = (globalThis.__stryker__ = instrumenter)

// The runner has its own time limits.
const config = { root: '.', setupFiles: [], testTimeout: 0, hookTimeout: 0, maxConcurrency: 1 }
Object.assign(config, { sequence: { hooks: 'stack' }, tags: [] })
globalThis.__vitest_worker__ = { config, providedContext: {}, environment: { name: 'node' } }

const post = (message) => parentPort.postMessage(message)
const fail = (error) => post({ failure: String(error?.message ?? error) })
process.on('unhandledRejection', fail).on('uncaughtException', fail)

function begin(id) {
  stryker.currentTestId = id
  post({ started: id })
}

const script = new Script(code, { cachedData })
const bundle = { exports: {} }
script.runInThisContext()(bundle, createRequire(resolve('package.json')))
const { startTests, suites } = bundle.exports

async function run({ suite, file, only }) {
  begin('load')
  const [{ result }] = await startTests([file], {
    config,
    trace: (_name, attributes, run = attributes) => run(),
    importFile: suites[file],
    onBeforeRunTask(test) {
      const id = `${suite} ${test.id}`
      if (only && !only.includes(id)) test.mode = 'skip'
      else begin(id)
    },
    onAfterRunTask({ name, result: { state, errors } }) {
      if (state === 'fail') fail(`${name}: ${errors[0].message}`)
    },
  })
  if (result.errors) fail(result.errors[0])
  // Lets an unhandled rejection be reported.
  await nextTurn()
}

try {
  for (const step of steps) await run(step)
  post({ coverage: stryker.mutantCoverage, cache: wantsCache && script.createCachedData() })
} catch (error) {
  // Vitest reports what a test throws, so this is an error of the runner.
  post({ crash: String(error) })
}
