// The Effect code that uses the payment service. It is the same in stages 1 to 3.
import type { PGlite } from '@electric-sql/pglite'
import { Context, Effect, type Layer } from 'effect'
import type { Payment, PaymentError, Receipt } from '../domain.js'
import { transaction } from './transaction.js'

export class Payments extends Context.Service<
  Payments,
  { pay: (payment: Payment) => Effect.Effect<Receipt, PaymentError> }
>()('Payments') {}

export const checkoutWith = (layer: Layer.Layer<Payments>) => (payment: Payment) =>
  Effect.flatMap(Payments, ({ pay }) => pay(payment)).pipe(Effect.provide(layer))

/** Records all of the payments, or none. */
export const batchWith = (layer: Layer.Layer<Payments>, db: PGlite) => (payments: Payment[]) =>
  Effect.flatMap(Payments, ({ pay }) => transaction(db, Effect.forEach(payments, pay))).pipe(
    Effect.provide(layer),
  )
