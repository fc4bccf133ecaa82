import { Context, Effect, Layer, ManagedRuntime, Schedule } from 'effect'
import type { Gateway, Order, PaymentError, Receipt } from '../domain.js'

interface Shape {
  pay: (order: Order, cents: number) => Effect.Effect<Receipt, PaymentError>
  receiptOf: (orderId: string) => Effect.Effect<Receipt, 'NOT_PAID'>
}

export class PaymentService extends Context.Service<PaymentService, Shape>()('PaymentService') {}

function make(gateway: Gateway): Shape {
  const receipts = new Map<string, Receipt>()
  return {
    pay: (order, cents) =>
      Effect.gen(function* () {
        const { approved } = yield* Effect.tryPromise((signal) =>
          gateway.charge(order, cents, signal),
        ).pipe(
          Effect.timeout('200 millis'),
          Effect.retry({ times: 2, schedule: Schedule.exponential('5 millis') }),
          Effect.mapError(() => 'GATEWAY_DOWN' as const),
        )
        if (!approved) return yield* Effect.fail('DECLINED' as const)
        const receipt = { orderId: order.id, cents }
        receipts.set(order.id, receipt)
        return receipt
      }),
    receiptOf: (orderId) =>
      Effect.suspend(() => {
        const receipt = receipts.get(orderId)
        return receipt ? Effect.succeed(receipt) : Effect.fail('NOT_PAID' as const)
      }),
  }
}

export const createRuntime = (gateway: Gateway) =>
  ManagedRuntime.make(Layer.sync(PaymentService, () => make(gateway)))
