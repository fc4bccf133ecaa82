import type { Catalog, Pay, PlaceOrder } from '../domain.js'

export const createPlaceOrder =
  (catalog: Catalog, pay: Pay): PlaceOrder =>
  (order) =>
    catalog.priceOf(order.item).asyncAndThen((cents) => pay(order, cents))
