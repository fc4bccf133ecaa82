// Stage 1: all neverthrow.
import type { Catalog, Gateway, Shop } from '../domain.js'
import { createShop } from './orders.js'
import { createPayments } from './payments.js'

export const createService = (catalog: Catalog, gateway: Gateway): Shop =>
  createShop(catalog, createPayments(gateway))
