// A Stryker runner for the library's tests. Vitest would load every library again for each mutant,
// for seconds. Here its test runner stays in one process, and only the project's modules are new.
import { readdirSync } from 'node:fs'
import { register } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin'
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner'
import { startTests } from '@vitest/runner'

/** What the instrumented code reads and writes. */
const stryker = (globalThis.__stryker__ ??= {})

const CONFIG = {
  ...{
    root: process.cwd(),
    setupFiles: [],
    testTimeout: 10_000,
    hookTimeout: 4000,
    maxConcurrency: 1,
  },
  ...{ sequence: { hooks: 'stack' }, tags: [], allowOnly: true },
}

/** Each file that needs no compiler, but for the long conformance table, as `major path`. The slow ones go last. */
function suites() {
  const files = readdirSync('test', { recursive: true })
    .filter((file) => /\.test\.ts$/.test(file) && !/^(compiled|eslint|docs|conformance)/.test(file))
    .map((file) => `test/${file}`)
  const onEffect3 = files.filter((file) => file.includes('adapters/effect/'))
  const isSlow = (suite) => Number(/seams|ways-in|strangers/.test(suite))
  return [...files.map((file) => `4 ${file}`), ...onEffect3.map((file) => `3 ${file}`)].sort(
    (a, b) => isSlow(a) - isSlow(b),
  )
}

class LibraryRunner {
  #runs = 0
  #failure
  /** The suites that killed the last mutants go first, since neighbours fall to the same ones. */
  #killers = []

  capabilities() {
    return { reloadEnvironment: true }
  }

  init() {
    register('./loader.js', import.meta.url)
    // `vi.waitFor` asks its worker for the config.
    globalThis.__vitest_worker__ = { config: CONFIG }
    for (const event of ['unhandledRejection', 'uncaughtException'])
      process.on(event, (error) => (this.#failure ??= { error }))
  }

  /** Runs a suite's wanted tests up to the first failure, and gives those that ran. */
  async runSuite(suite, isWanted) {
    const [major, file] = suite.split(' ')
    const load = (path) => import(`${pathToFileURL(path)}?major=${major}&run=${this.#runs}`)
    // What runs while a suite loads counts as a test of its own, which stands for the whole suite.
    const loading = (stryker.currentTestId = `${suite} load`)
    const ran = [{ id: loading, name: loading, status: TestStatus.Success, timeSpentMs: 0 }]
    const [{ result }] = await startTests([resolve(file)], {
      config: CONFIG,
      trace: (_name, attributes, run = attributes) => run(),
      importFile: (path) => load('test/support/setup.ts').then(() => load(path)),
      onBeforeRunTask: (test) => {
        stryker.currentTestId = `${suite} ${test.id}`
        if (this.#failure || ![stryker.currentTestId, loading].some(isWanted)) test.mode = 'skip'
      },
      onAfterRunTask: ({ name, result: { state, errors, duration } }) => {
        const id = stryker.currentTestId
        ran.push({ id, name, status: TestStatus.Success, timeSpentMs: duration })
        if (state === 'fail') this.#failure ??= { id, error: `${name}: ${errors[0].message}` }
      },
    })
    stryker.currentTestId = undefined
    if (result.errors) this.#failure ??= { error: `${file}: ${result.errors[0].message}` }
    return ran
  }

  async dryRun() {
    const mutantCoverage = Object.assign((stryker.mutantCoverage ??= {}), {
      static: {},
      perTest: {},
    })
    const tests = []
    for (const suite of suites()) {
      this.#runs++
      const ran = await this.runSuite(suite, () => true)
      ran[0].timeSpentMs = ran.reduce((sum, test) => sum + test.timeSpentMs, 0)
      tests.push(...ran)
    }
    if (this.#failure)
      return { status: DryRunStatus.Error, errorMessage: String(this.#failure.error) }
    return { status: DryRunStatus.Complete, tests, mutantCoverage }
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 })
    this.#runs++
    this.#failure = undefined
    const wanted = testFilter && new Set(testFilter)
    const rank = (suite) => this.#killers.slice(-5).lastIndexOf(suite)
    for (const suite of suites().sort((a, b) => rank(b) - rank(a))) {
      if (testFilter?.some((id) => id.startsWith(suite)) === false) continue
      await this.runSuite(suite, (id) => wanted?.has(id) ?? true)
      if (!this.#failure) continue
      this.#killers.push(suite)
      const { id, error } = this.#failure
      return {
        status: MutantRunStatus.Killed,
        killedBy: id ? [id] : [],
        failureMessage: String(error),
        nrOfTests: 1,
      }
    }
    return { status: MutantRunStatus.Survived, nrOfTests: wanted?.size ?? 0 }
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'library', LibraryRunner)]
