// A Stryker runner for the lint plugin's tests. Under Vitest each mutant would get a new worker, and
// compile the cases again, which takes up to a minute. Here the plugin and its tests are evaluated anew
// for each mutant, and only the compiled cases are kept. The tests are sync, so nothing is left running.
// In case a mutant has damaged those cases, every kill gets a control run.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin'
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner'
import { buildSync } from 'esbuild'
import { expect } from 'vitest'
import { killOf } from './controls.js'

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
  /** When each test last killed a mutant. Neighbours often fall to the same test, so it goes first. */
  #lastKills = new Map()

  capabilities() {
    return { reloadEnvironment: true }
  }

  async init() {
    const compiler = await import(pathToFileURL('test/support/compiler.js'))
    this.compiler = {
      ...compiler,
      programOf: remembering(compiler.programOf),
      errorsIn: remembering(compiler.errorsIn),
    }
    this.evaluate = bundle()
    this.unmutated = this.collect()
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

  /** Runs the wanted tests up to the first failure. */
  run(collect, testFilter) {
    const wanted = testFilter && new Set(testFilter)
    let running
    try {
      const tests = collect().filter(({ id }) => wanted?.has(id) ?? true)
      const rank = ({ id }) => this.#lastKills.get(id) ?? 0
      for (running of tests.sort((a, b) => rank(b) - rank(a))) running.run()
      return {}
    } catch (error) {
      return { failure: String(error), killedBy: running ? [running.id] : [] }
    }
  }

  mutantRun({ activeMutant, testFilter, hitLimit }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 })
    const { failure, killedBy } = this.run(() => this.collect(), testFilter)
    Object.assign(stryker, { activeMutant: undefined, hitLimit: undefined })
    if (!failure) return { status: MutantRunStatus.Survived, nrOfTests: testFilter?.length ?? 0 }
    this.#lastKills.set(killedBy[0], performance.now())
    // If the mutant failed while the tests loaded, the control must load them again too.
    const collect = killedBy.length ? () => this.unmutated : () => this.collect()
    return killOf(failure, this.run(collect, killedBy))
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'plugin', PluginRunner)]
