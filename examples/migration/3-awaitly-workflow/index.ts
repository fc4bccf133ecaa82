// Stage 3: a workflow takes the place of orders.ts, and stops when its caller goes away.
import { isUnexpectedError } from 'awaitly'
import { createWorkflow } from 'awaitly/workflow'
import { wrapAll } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { chain } from 'result-bridge/chain'
import { wrapEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { createRuntime, pay } from '../2-effect-payments/payments.js'
import type { Catalog, Gateway, PlaceOrder } from '../domain.js'

export function createService(catalog: Catalog, gateway: Gateway): PlaceOrder {
  const runtime = createRuntime(gateway)

  return (order, signal = new AbortController().signal) => {
    const workflow = createWorkflow(
      'placeOrder',
      { ...wrapAll(catalog, toAwaitly), pay: wrapEffect(pay, { runtime, signal }) },
      { signal },
    )
    const outcome = workflow.run(async ({ step, deps }) => {
      const cents = await step('price', () => deps.priceOf(order.item))
      return step('pay', () => deps.pay(order, cents))
    })

    // awaitly reports defects and cancellation as errors; our callers expect them to be thrown.
    return chain(outcome)
      .mapErr((error) => {
        if (!isUnexpectedError(error)) return error
        signal.throwIfAborted()
        throw error.cause
      })
      .to(toNeverthrow)
  }
}
