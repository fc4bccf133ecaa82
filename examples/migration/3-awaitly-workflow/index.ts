// Stage 3: a workflow takes the place of orders.ts, and stops when its caller goes away.
import { createWorkflow } from 'awaitly/workflow'
import { wrapAll } from 'result-bridge'
import { fromWorkflow, toAwaitly } from 'result-bridge/awaitly'
import { wrapAllEffects, wrapEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { oldPayments } from '../2-effect-payments/index.js'
import { checkCard, PaymentService } from '../2-effect-payments/payments.js'
import { createSeam } from '../2-effect-payments/seam.js'
import type { Order, Outside, Shop } from '../domain.js'

export function createService(outside: Outside): Shop {
  const seam = createSeam(outside)

  function runWorkflow(order: Order, signal: AbortSignal) {
    const options = { runtime: seam.runtime, signal }
    const workflow = createWorkflow(
      'placeOrder',
      {
        ...wrapAll(outside.catalog, toAwaitly),
        ...wrapAllEffects(PaymentService, { ...options, keys: ['pay'] }),
        checkCard: wrapEffect(checkCard, options),
      },
      { signal },
    )
    const outcome = workflow.run(async ({ step, deps }) => {
      await step('card', () => deps.checkCard(order.card))
      const cents = await step('price', () => deps.priceOf(order.item))
      const receipt = await step('pay', () => deps.pay(order, cents))
      await step('ship', () => deps.ship(order.item))
      return receipt
    })

    // A workflow reports a bug and a cancellation as errors. Our callers expect them to be thrown.
    return toNeverthrow(fromWorkflow(outcome))
  }

  return {
    placeOrder: (order, signal = new AbortController().signal) =>
      seam.transaction(() => runWorkflow(order, signal)),
    receiptOf: oldPayments(seam).receiptOf,
  }
}
