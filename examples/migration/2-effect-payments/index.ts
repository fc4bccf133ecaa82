// Stage 2: payments are an Effect service. Wrappers keep its old type, so orders.ts is untouched.
import { asPromise } from 'result-bridge'
import { wrapAllEffects, wrapEffectSync } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { createShop } from '../1-neverthrow/orders.js'
import type { Outside, Payments, Shop } from '../domain.js'
import { checkCard, PaymentService } from './payments.js'
import { createSeam, type Seam } from './seam.js'

export const oldPayments = ({ runtime }: Seam): Payments => ({
  ...wrapAllEffects(PaymentService, { runtime, keys: ['pay'], to: toNeverthrow }),
  ...wrapAllEffects(PaymentService, { runtime, keys: ['receiptOf'], to: asPromise(toNeverthrow) }),
  checkCard: wrapEffectSync(checkCard, { to: toNeverthrow }),
})

export function createService(outside: Outside): Shop {
  const seam = createSeam(outside)
  return createShop(outside.catalog, oldPayments(seam), seam.transaction)
}
