import { err, ok, ResultAsync } from 'neverthrow'
import type { Connection, Gateway, Payments, Receipt } from '../domain.js'

export const createPayments = (gateway: Gateway, connection: () => Connection): Payments => ({
  pay: (order, cents) =>
    ResultAsync.fromPromise(gateway.charge(order, cents), () => 'GATEWAY_DOWN' as const)
      .andThen(({ approved }) => (approved ? ok() : err('DECLINED' as const)))
      .map(() => connection().sql`insert into receipt values (${order.id}, ${cents})`)
      .map(() => ({ orderId: order.id, cents })),
  async receiptOf(orderId) {
    const { rows } = await connection()
      .sql<Receipt>`select * from receipt where "orderId" = ${orderId}`
    return rows[0] ? ok(rows[0]) : err('NOT_PAID')
  },
  checkCard: (card) => (card ? ok(card) : err('DECLINED')),
})
