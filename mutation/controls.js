// A control runs the tests that killed a mutant again, without the mutant. If they fail then too, the
// kill proves nothing. The runners report this in the status's text, where `main.js` counts it.
import { MutantRunStatus } from '@stryker-mutator/api/test-runner'

export const CONTROL_PASSED = '[control passed]'
export const CONTROL_FAILED = '[control failed]'

/** The result for a mutant whose test failed. `control` is the outcome of its control run, if it had one. */
export function killOf(failure, control) {
  if (control?.failure)
    return { status: MutantRunStatus.Error, errorMessage: `${CONTROL_FAILED} ${control.failure}` }
  const failureMessage = `${control ? CONTROL_PASSED : ''} ${failure.slice(0, 200)}`
  return { status: MutantRunStatus.Killed, killedBy: [], failureMessage, nrOfTests: 1 }
}
