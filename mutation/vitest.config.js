// The suite as Stryker runs it, once for each mutant: without the tests that run the compiler.
import { BaseSequencer } from 'vitest/node'
import { project } from '../vitest.config.ts'

const HEAVY = /conformance|seams|ways-in|strangers/

/** A run ends at its first failure, so the quick files go first. */
class QuickFirst extends BaseSequencer {
  async sort(files) {
    const weight = ({ moduleId, project }) =>
      Number(HEAVY.test(moduleId)) + 2 * Number(project.name === 'effect3')
    return (await super.sort(files)).toSorted((a, b) => weight(a) - weight(b))
  }
}

/** Stryker sees only failed tests. A mutant that stops a test file from loading is noticed too. */
class LoadErrors {
  onInit(vitest) {
    this.state = vitest.state
  }

  onTestModuleEnd(file) {
    for (const error of file.errors()) this.state.catchError(error, 'Load error')
  }
}

const inOneWorker = ({ resolve, test }) => ({
  resolve,
  test: { ...test, testTimeout: 5000 },
})

export default {
  test: {
    reporters: [new LoadErrors()],
    sequence: { sequencer: QuickFirst },
    projects: [
      project('effect4', 'effect', 'effect3', [
        'test/*.test.ts',
        'test/{core,chain,adapters}/**/*.test.ts',
      ]),
      project('effect3', 'effect3', 'effect', ['test/adapters/effect/*.test.ts']),
    ].map(inOneWorker),
  },
}
