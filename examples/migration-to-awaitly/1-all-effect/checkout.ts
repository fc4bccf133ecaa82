// The Effect code that uses the payment service. It is the same in stages 1 and 3.
import { Context, Effect, type Layer } from 'effect'
import type { Payment, PaymentError, Receipt } from '../domain.js'

export class Payments extends Context.Service<
  Payments,
  { pay: (payment: Payment) => Effect.Effect<Receipt, PaymentError> }
>()('Payments') {}

export const checkoutWith = (layer: Layer.Layer<Payments>) => (payment: Payment) =>
  Effect.flatMap(Payments, ({ pay }) => pay(payment)).pipe(Effect.provide(layer))
