// A Stryker runner for the library's tests. Each mutant runs in a new worker thread, which loads the
// source and the libraries again, so that no state passes from one mutant to the next.
import { readFileSync, writeFileSync } from 'node:fs'
import { Worker } from 'node:worker_threads'
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin'
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner'
import { bundleFor, suitesOf } from './bundle.js'
import { killOf } from './controls.js'

const MAJORS = [4, 3]

/** The dry run leaves the bundles, their code caches and each test's time here, for all runners. */
const fileOf = (name) => `.mutation-${name}`
const readSaved = (name) => readFileSync(fileOf(name))

/** One kill in ten gets a control run, and so does each timeout. */
const CONTROL_EVERY = 10

/** Tests that take longer run only if the others have not killed the mutant. */
const SLOW_MS = 400

/** Node's exit code when a test waits for something that can never happen. */
const UNSETTLED_AWAIT = 13

const suitesIn = (major) =>
  suitesOf(major).map((file) => ({ major, file, suite: `${major} ${file}` }))

class LibraryRunner {
  #bundles = {}
  #durations = {}
  #kills = 0
  /** The suites that have killed mutants, the latest last. Neighbours often fall to the same ones. */
  #killers = []

  capabilities() {
    return { reloadEnvironment: true }
  }

  /** Resolves when the steps have run, a test has failed or a test hangs. Rejects if the worker breaks. */
  #runInWorker(major, steps, instrumenter, wantsCache = false) {
    const workerData = { ...this.#bundles[major], steps, instrumenter, wantsCache }
    const options = { workerData, stdout: true, stderr: true }
    const worker = new Worker(new URL('library-worker.js', import.meta.url), options)
    const started = []
    let timer
    return new Promise((resolve, reject) => {
      worker.on('message', ({ started: id, crash, ...outcome }) => {
        clearTimeout(timer)
        if (crash) return reject(new Error(crash))
        if (!id) return resolve({ ...outcome, started, endedAt: performance.now() })
        started.push({ id, at: performance.now() })
        const limit = id in this.#durations ? 2000 + 5 * this.#durations[id] : 60_000
        timer = setTimeout(resolve, limit, { failure: `${id} hangs`, hangs: true, started })
      })
      worker.on('exit', (code) => {
        if (code === UNSETTLED_AWAIT)
          resolve({ failure: 'A test never ends', hangs: true, started })
        else reject(new Error(`The worker exited with code ${code}`))
      })
      worker.on('error', reject)
    }).finally(() => (clearTimeout(timer), worker.terminate()))
  }

  async dryRun() {
    const mutantCoverage = { static: {}, perTest: {} }
    const durations = {}
    for (const major of MAJORS) {
      const code = `(function (module, require) {${await bundleFor(major)}\n})`
      this.#bundles[major] = { code }
      const run = await this.#runInWorker(major, suitesIn(major), {}, true)
      if (run.failure) return { status: DryRunStatus.Error, errorMessage: run.failure }
      for (const [index, { id, at }] of run.started.entries())
        durations[id] = (durations[id] ?? 0) + (run.started[index + 1]?.at ?? run.endedAt) - at
      for (const [id, hits] of Object.entries(run.coverage.perTest))
        mutantCoverage.perTest[id] = { ...mutantCoverage.perTest[id], ...hits }
      writeFileSync(fileOf(`code-${major}`), code)
      writeFileSync(fileOf(`cache-${major}`), run.cache)
    }
    // Code that runs while a suite loads can affect any test, so `load` stands for all of them.
    durations.load = Object.values(durations).reduce((sum, each) => sum + each)
    writeFileSync(fileOf('durations'), JSON.stringify(durations))
    const status = TestStatus.Success
    const tests = Object.entries(durations).map(([id, timeSpentMs]) => ({
      id,
      name: id,
      status,
      timeSpentMs,
    }))
    return { status: DryRunStatus.Complete, tests, mutantCoverage }
  }

  /** The tests that cover a mutant, as one list of steps per worker. The likeliest killers come first. */
  #batchesFor(testFilter) {
    const rank = ({ suite }) => this.#killers.lastIndexOf(suite)
    const all = MAJORS.flatMap(suitesIn).sort((a, b) => rank(b) - rank(a))
    const stepsFor = (ids) =>
      all
        .map((step) => ({ ...step, only: ids.filter((id) => id.startsWith(step.suite)) }))
        .filter(({ only }) => only.length)
    const isQuick = (id) => this.#durations[id] < SLOW_MS
    const others = Object.keys(this.#durations).filter((id) => !testFilter.includes(id))
    const ids = testFilter.includes('load') ? [...testFilter, ...others] : testFilter
    const rounds = [
      testFilter.filter(isQuick),
      ids.slice(testFilter.length).filter(isQuick),
      ids.filter((id) => !isQuick(id)),
    ]
    return rounds
      .map(stepsFor)
      .flatMap((steps) =>
        [...new Set(steps.map(({ major }) => major))].map((major) =>
          steps.filter((step) => step.major === major),
        ),
      )
  }

  #loadSaved() {
    this.#durations = JSON.parse(readSaved('durations'))
    for (const major of MAJORS) {
      const [code, cachedData] = [readSaved(`code-${major}`), readSaved(`cache-${major}`)]
      this.#bundles[major] = { code: String(code), cachedData }
    }
  }

  async mutantRun({ activeMutant, testFilter = ['load'], hitLimit }) {
    if (!this.#durations.load) this.#loadSaved()
    for (const steps of this.#batchesFor(testFilter)) {
      const [{ major }] = steps
      const instrumenter = { activeMutant: activeMutant.id, hitLimit, hitCount: 0 }
      const run = () => this.#runInWorker(major, steps, instrumenter)
      // A stall of the machine looks like a hang, so a hang counts only if it happens twice.
      const first = await run()
      const { failure, hangs, started } = first.hangs ? await run() : first
      if (!failure) continue
      if (!started.length) throw new Error(`The worker did not start: ${failure}`)

      const ran = steps.slice(0, started.filter(({ id }) => id === 'load').length)
      this.#killers.push(ran.at(-1).suite)
      const only = started.map(({ id }) => id)
      const needsControl = hangs || ++this.#kills % CONTROL_EVERY === 0
      const control =
        needsControl &&
        (await this.#runInWorker(
          major,
          ran.map((step) => ({ ...step, only })),
          {},
        ))
      return killOf(failure, control)
    }
    return { status: MutantRunStatus.Survived, nrOfTests: testFilter.length }
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'library', LibraryRunner)]
