// Stage 1: all neverthrow.
import type { Catalog, Gateway, PlaceOrder } from '../domain.js'
import { createPlaceOrder } from './orders.js'
import { createPay } from './payments.js'

export const createService = (catalog: Catalog, gateway: Gateway): PlaceOrder =>
  createPlaceOrder(catalog, createPay(gateway))
