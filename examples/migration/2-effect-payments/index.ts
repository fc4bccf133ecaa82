// Stage 2: payment is ported to Effect. One wrapper keeps its old type, so orders.ts is untouched.
import { wrapEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { createPlaceOrder } from '../1-neverthrow/orders.js'
import type { Catalog, Gateway, PlaceOrder } from '../domain.js'
import { createRuntime, pay } from './payments.js'

export const createService = (catalog: Catalog, gateway: Gateway): PlaceOrder =>
  createPlaceOrder(catalog, wrapEffect(pay, { runtime: createRuntime(gateway), to: toNeverthrow }))
