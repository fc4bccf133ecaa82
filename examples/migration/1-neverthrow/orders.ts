import type { Catalog, Payments, Shop, Transaction } from '../domain.js'

export const createShop = (
  catalog: Catalog,
  payments: Payments,
  transaction: Transaction,
): Shop => ({
  placeOrder: (order) =>
    transaction(() =>
      payments
        .checkCard(order.card)
        .andThen(() => catalog.priceOf(order.item))
        .asyncAndThen((cents) => payments.pay(order, cents))
        .andThrough(() => catalog.ship(order.item)),
    ),
  receiptOf: payments.receiptOf,
})
