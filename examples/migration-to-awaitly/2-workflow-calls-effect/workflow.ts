// The ported `pay`. It is the same in stages 2 to 4.
import type { AsyncResult } from 'awaitly'
import { createWorkflow } from 'awaitly/workflow'
import { fromWorkflow } from 'result-bridge/awaitly'
import { ATTEMPTS, isTemporary, TIMEOUT_MS } from '../domain.js'
import type { ChargeError, NoAccount, Payment, Receipt, TimedOut } from '../domain.js'

export type Deps = {
  find: (key: string) => AsyncResult<Receipt | undefined, never>
  charge: (payment: Payment, signal?: AbortSignal) => AsyncResult<Receipt, ChargeError>
  record: (payment: Payment, receipt: Receipt) => AsyncResult<Receipt, NoAccount>
}

export const createPay = (services: Deps) => (payment: Payment, signal: AbortSignal) => {
  const workflow = createWorkflow('pay', services, { signal })
  // awaitly does not infer the error of a timeout, so the second type argument declares it.
  const outcome = workflow.run<Receipt, TimedOut>(async ({ step, deps }) => {
    const earlier = await step('find', () => deps.find(payment.key))
    if (earlier) return earlier
    // The step's signal aborts at the timeout, and also when the workflow is cancelled.
    const charge = (stepSignal?: AbortSignal) => deps.charge(payment, stepSignal)
    const receipt = await step.retry('charge', charge, {
      attempts: ATTEMPTS,
      initialDelay: 0,
      // Without this, awaitly 1 retries a bug and a cancellation too.
      shouldRetry: isTemporary,
      timeout: { ms: TIMEOUT_MS, signal: true, error: { type: 'TIMED_OUT' } },
    })
    return step('record', () => deps.record(payment, receipt))
  })
  return fromWorkflow(outcome)
}
