// Stage 4: callers take Effects, and the wrappers are gone. The bridge stays only where other
// people's code begins: at the catalog, and at the database's transaction.
import { Effect } from 'effect'
import { toEffect } from 'result-bridge/effect'
import { checkCard, PaymentService } from '../2-effect-payments/payments.js'
import { createSeam } from '../2-effect-payments/seam.js'
import type { Order, Outside } from '../domain.js'

export function createService(outside: Outside) {
  const { catalog } = outside
  const { atomically } = createSeam(outside)

  const place = (order: Order) =>
    Effect.gen(function* () {
      yield* checkCard(order.card)
      const cents = yield* toEffect(() => catalog.priceOf(order.item))
      const receipt = yield* (yield* PaymentService).pay(order, cents)
      yield* toEffect(() => catalog.ship(order.item))
      return receipt
    })

  const find = (orderId: string) =>
    Effect.flatMap(PaymentService, ({ receiptOf }) => receiptOf(orderId))

  return {
    placeOrder: (order: Order) => toEffect(() => atomically(place(order))),
    receiptOf: (orderId: string) => toEffect(() => atomically(find(orderId))),
  }
}
