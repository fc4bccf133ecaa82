// Stage 3: a workflow takes the place of orders.ts, and stops when its caller goes away.
import { isUnexpectedError } from 'awaitly'
import { createWorkflow } from 'awaitly/workflow'
import { wrapAll } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { chain } from 'result-bridge/chain'
import { wrapAllEffects } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { oldPayments } from '../2-effect-payments/index.js'
import { createRuntime, PaymentService } from '../2-effect-payments/payments.js'
import type { Catalog, Gateway, PlaceOrder, Shop } from '../domain.js'

export function createService(catalog: Catalog, gateway: Gateway): Shop {
  const runtime = createRuntime(gateway)

  const placeOrder: PlaceOrder = (order, signal = new AbortController().signal) => {
    const workflow = createWorkflow(
      'placeOrder',
      {
        ...wrapAll(catalog, toAwaitly),
        ...wrapAllEffects(PaymentService, { runtime, signal, keys: ['pay'] }),
      },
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

  return { placeOrder, receiptOf: oldPayments(runtime).receiptOf }
}
