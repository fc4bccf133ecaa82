import { Config, Context, Effect, Layer, Schedule } from 'effect'
import type { Connection, Gateway, Order, Receipt } from '../domain.js'

export class Db extends Context.Service<Db, Connection>()('Db') {}

export const checkCard = (card: string): Effect.Effect<string, 'DECLINED'> =>
  card ? Effect.succeed(card) : Effect.fail('DECLINED')

const make = (gateway: Gateway, retries: number) => ({
  pay: (order: Order, cents: number) =>
    Effect.gen(function* () {
      const { approved } = yield* Effect.tryPromise((signal) =>
        gateway.charge(order, cents, signal),
      ).pipe(
        Effect.timeout('200 millis'),
        Effect.retry({ times: retries, schedule: Schedule.exponential('5 millis') }),
        Effect.mapError(() => 'GATEWAY_DOWN' as const),
      )
      if (!approved) return yield* Effect.fail('DECLINED' as const)
      const db = yield* Db
      yield* Effect.promise(() => db.sql`insert into receipt values (${order.id}, ${cents})`)
      return { orderId: order.id, cents }
    }),
  receiptOf: (orderId: string) =>
    Effect.gen(function* () {
      const db = yield* Db
      const { rows } = yield* Effect.promise(
        () => db.sql<Receipt>`select * from receipt where "orderId" = ${orderId}`,
      )
      return rows[0] ?? (yield* Effect.fail('NOT_PAID' as const))
    }),
})

export class PaymentService extends Context.Service<PaymentService, ReturnType<typeof make>>()(
  'PaymentService',
) {}

const retries = Config.Int('GATEWAY_RETRIES').pipe(Config.withDefault(2))

export const paymentsLayer = (gateway: Gateway) =>
  Layer.effect(
    PaymentService,
    Effect.map(retries, (times) => make(gateway, times)),
  )
