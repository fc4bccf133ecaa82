// A Stryker runner for the lint plugin's tests. Under Vitest each mutant would get a new worker, and
// compile the cases again, for seconds. Here the programs stay, and only the plugin and its tests are
// evaluated anew.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin'
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner'
import { buildSync } from 'esbuild'
import { expect } from 'vitest'

/** What the instrumented code reads and writes. */
const stryker = (globalThis.__stryker__ ??= {})

function remembering(fn) {
  const answers = new Map()
  return (...args) => {
    const key = JSON.stringify(args, (_, each) => (each instanceof Map ? [...each] : each))
    if (!answers.has(key)) answers.set(key, fn(...args))
    return answers.get(key)
  }
}

/** The tests and the plugin as one function of `require`. */
function bundle() {
  const files = readdirSync('test/eslint', { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  )
  const contents = files.map((file) => `import './test/eslint/${file}'`).join('\n')
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    ...{ bundle: true, write: false, platform: 'node', packages: 'external', logLevel: 'error' },
    // The package says that its files have no side effects, which a test file has.
    ignoreAnnotations: true,
    absWorkingDir: process.cwd(),
    external: ['*/compiler.js', '*/sources.js'],
    alias: { 'result-bridge/eslint': './src/eslint/index.ts' },
  }).outputFiles
  return new Function('require', text)
}

class PluginRunner {
  /** The tests that killed the last mutants go first, since neighbours fall to the same ones. */
  #killers = []

  capabilities() {
    return { reloadEnvironment: true }
  }

  async init() {
    const { programOf, errorsIn } = await import(pathToFileURL('test/support/compiler.js'))
    this.compiler = { programOf: remembering(programOf), errorsIn: remembering(errorsIn) }
    this.evaluate = bundle()
    for (const test of this.collect()) test.run()
  }

  collect() {
    const tests = []
    const test = (name, run) => tests.push({ id: String(tests.length), name, run })
    test.each = (rows) => (name, run) => {
      for (const row of rows) test(name, () => (Array.isArray(row) ? run(...row) : run(row)))
    }
    const vitest = { test, expect, describe: (_name, body) => body() }
    const require = createRequire(resolve('package.json'))
    this.evaluate((id) => {
      if (id.endsWith('/compiler.js')) return this.compiler
      // Only the number of its rows is used, by a test that never runs the plugin.
      if (id.endsWith('/sources.js')) return { sources: [] }
      return id === 'vitest' ? vitest : require(id)
    })
    return tests
  }

  dryRun() {
    const mutantCoverage = Object.assign((stryker.mutantCoverage ??= {}), {
      static: {},
      perTest: {},
    })
    const tests = this.collect().map(({ id, name, run }) => {
      stryker.currentTestId = id
      const start = performance.now()
      run()
      return { id, name, status: TestStatus.Success, timeSpentMs: performance.now() - start }
    })
    stryker.currentTestId = undefined
    return { status: DryRunStatus.Complete, tests, mutantCoverage }
  }

  mutantRun({ activeMutant, testFilter, hitLimit }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 })
    let running = { id: 'loading' }
    try {
      const tests = this.collect().filter(({ id }) => !testFilter || testFilter.includes(id))
      const rank = ({ id }) => this.#killers.lastIndexOf(id)
      for (running of tests.toSorted((a, b) => rank(b) - rank(a))) running.run()
      return { status: MutantRunStatus.Survived, nrOfTests: tests.length }
    } catch (error) {
      this.#killers.push(running.id)
      const killedBy = running.run ? [running.id] : []
      return {
        status: MutantRunStatus.Killed,
        killedBy,
        failureMessage: String(error),
        nrOfTests: 1,
      }
    }
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'plugin', PluginRunner)]
