import { err, ok, ResultAsync } from 'neverthrow'
import type { Gateway, Payments, Receipt } from '../domain.js'

export function createPayments(gateway: Gateway): Payments {
  const receipts = new Map<string, Receipt>()
  return {
    pay: (order, cents) =>
      ResultAsync.fromPromise(gateway.charge(order, cents), () => 'GATEWAY_DOWN' as const)
        .andThen(({ approved }) =>
          approved ? ok({ orderId: order.id, cents }) : err('DECLINED' as const),
        )
        .andTee((receipt) => receipts.set(order.id, receipt)),
    receiptOf(orderId) {
      const receipt = receipts.get(orderId)
      return Promise.resolve(receipt ? ok(receipt) : err('NOT_PAID'))
    },
  }
}
