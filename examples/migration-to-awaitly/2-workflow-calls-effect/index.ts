// Stage 2: `pay` is a workflow. Its callers and its dependencies still use Effect.
import { Effect, Layer } from 'effect'
import { fromEffect, toEffect, wrapAllEffects } from 'result-bridge/effect'
import { carryContext } from 'result-bridge/effect/carry'
import { batchWith, checkoutWith, Payments } from '../1-all-effect/checkout.js'
import { Ledger, Provider, servicesLayer } from '../1-all-effect/services.js'
import type { Outside, Payment } from '../domain.js'
import { createPay } from './workflow.js'

const makePayments = Effect.gen(function* () {
  const [provider, ledger] = [yield* Provider, yield* Ledger]

  const workflow = createPay({
    ...wrapAllEffects(ledger),
    charge: (payment, signal) => fromEffect(provider.charge(payment), { signal }),
  })

  // With `carryContext()`, the ledger writes in the transaction of whoever calls `pay`.
  const pay = (payment: Payment) =>
    toEffect((signal) => workflow(payment, signal)).pipe(Effect.provide(carryContext()))

  return { pay }
})

const paymentsLayer = (outside: Outside) =>
  Layer.provide(Layer.effect(Payments, makePayments), servicesLayer(outside))

export const createCheckout = (outside: Outside) => checkoutWith(paymentsLayer(outside))
export const createBatch = (outside: Outside) => batchWith(paymentsLayer(outside), outside.db)
