import { err, ok, ResultAsync } from 'neverthrow'
import type { Gateway, Pay } from '../domain.js'

export const createPay =
  (gateway: Gateway): Pay =>
  (order, cents) =>
    ResultAsync.fromPromise(gateway.charge(order, cents), () => 'GATEWAY_DOWN' as const).andThen(
      ({ approved }) => (approved ? ok({ orderId: order.id, cents }) : err('DECLINED' as const)),
    )
