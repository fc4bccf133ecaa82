// Stage 2: payments are an Effect service. Wrappers keep its old type, so orders.ts is untouched.
import { asPromise } from 'result-bridge'
import { wrapAllEffects } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { createShop } from '../1-neverthrow/orders.js'
import type { Catalog, Gateway, Payments, Shop } from '../domain.js'
import { createRuntime, PaymentService } from './payments.js'

export const oldPayments = (runtime: ReturnType<typeof createRuntime>): Payments => ({
  ...wrapAllEffects(PaymentService, { runtime, keys: ['pay'], to: toNeverthrow }),
  ...wrapAllEffects(PaymentService, { runtime, keys: ['receiptOf'], to: asPromise(toNeverthrow) }),
})

export const createService = (catalog: Catalog, gateway: Gateway): Shop =>
  createShop(catalog, oldPayments(createRuntime(gateway)))
