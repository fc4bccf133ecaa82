// Stage 3: the services are ported too. Callers that still use Effect get their old service back.
import { Layer } from 'effect'
import { toEffect } from 'result-bridge/effect'
import { checkoutWith, Payments } from '../1-all-effect/checkout.js'
import { createPay } from '../2-workflow-calls-effect/workflow.js'
import type { Outside } from '../domain.js'
import { createServices } from './services.js'

export function createCheckout(outside: Outside) {
  const pay = createPay(createServices(outside))
  return checkoutWith(
    // The signal aborts when the Effect is interrupted, so `Effect.timeout` still stops the charge.
    Layer.succeed(Payments, { pay: (payment) => toEffect((signal) => pay(payment, signal)) }),
  )
}
