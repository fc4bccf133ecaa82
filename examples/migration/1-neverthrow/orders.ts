import type { Catalog, Payments, Shop } from '../domain.js'

export const createShop = (catalog: Catalog, payments: Payments): Shop => ({
  placeOrder: (order) =>
    catalog.priceOf(order.item).asyncAndThen((cents) => payments.pay(order, cents)),
  receiptOf: payments.receiptOf,
})
