import { Context, Effect, Layer, ManagedRuntime, Schedule } from 'effect'
import type { Gateway, Order } from '../domain.js'

export class CardGateway extends Context.Service<CardGateway, Gateway>()('CardGateway') {}

export const createRuntime = (gateway: Gateway) =>
  ManagedRuntime.make(Layer.succeed(CardGateway, gateway))

export const pay = (order: Order, cents: number) =>
  Effect.gen(function* () {
    const gateway = yield* CardGateway
    const { approved } = yield* Effect.tryPromise((signal) =>
      gateway.charge(order, cents, signal),
    ).pipe(
      Effect.timeout('200 millis'),
      Effect.retry({ times: 2, schedule: Schedule.exponential('5 millis') }),
      Effect.mapError(() => 'GATEWAY_DOWN' as const),
    )
    return approved ? { orderId: order.id, cents } : yield* Effect.fail('DECLINED' as const)
  })
