// Stage 2: `pay` is a workflow. Its dependencies are still the Effect services of stage 1.
import { Effect, ManagedRuntime } from 'effect'
import { fromEffect, wrapAllEffects } from 'result-bridge/effect'
import { Ledger, Provider, servicesLayer } from '../1-all-effect/services.js'
import type { Outside, Payment } from '../domain.js'
import { createPay } from './workflow.js'

const charge = (payment: Payment) =>
  Effect.flatMap(Provider, (provider) => provider.charge(payment))

export function createCheckout(outside: Outside) {
  const runtime = ManagedRuntime.make(servicesLayer(outside))
  return createPay({
    ...wrapAllEffects(Ledger, { runtime, keys: ['find', 'record'] }),
    charge: (payment, signal) => fromEffect(charge(payment), { runtime, signal }),
  })
}
