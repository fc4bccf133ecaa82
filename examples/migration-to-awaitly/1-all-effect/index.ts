// Stage 1: all Effect, with no bridge. The other stages must behave as this one does.
import { Effect, Layer } from 'effect'
import { ATTEMPTS, isTemporary, TIMEOUT_MS } from '../domain.js'
import type { Outside, Payment, TimedOut } from '../domain.js'
import { batchWith, checkoutWith, Payments } from './checkout.js'
import { Ledger, Provider, servicesLayer } from './services.js'

const makePayments = Effect.gen(function* () {
  const [provider, ledger] = [yield* Provider, yield* Ledger]

  const pay = (payment: Payment) =>
    Effect.gen(function* () {
      const earlier = yield* ledger.find(payment.key)
      if (earlier) return earlier
      const receipt = yield* provider.charge(payment).pipe(
        Effect.timeoutOrElse({
          duration: TIMEOUT_MS,
          orElse: () => Effect.fail<TimedOut>({ type: 'TIMED_OUT' }),
        }),
        Effect.retry({ times: ATTEMPTS - 1, while: isTemporary }),
      )
      return yield* ledger.record(payment, receipt)
    })

  return { pay }
})

const paymentsLayer = (outside: Outside) =>
  Layer.provide(Layer.effect(Payments, makePayments), servicesLayer(outside))

export const createCheckout = (outside: Outside) => checkoutWith(paymentsLayer(outside))
export const createBatch = (outside: Outside) => batchWith(paymentsLayer(outside), outside.db)
