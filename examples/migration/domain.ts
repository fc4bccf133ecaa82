// What stays the same through all three stages.
import type { Result, ResultAsync } from 'neverthrow'

export interface Order {
  id: string
  item: string
  card: string
}

export interface Receipt {
  orderId: string
  cents: number
}

export type PaymentError = 'DECLINED' | 'GATEWAY_DOWN'

export interface Catalog {
  priceOf: (item: string) => Result<number, 'SOLD_OUT'>
}

/** The card processor. It rejects when it is down, and charges once per order id. */
export interface Gateway {
  charge: (order: Order, cents: number, signal?: AbortSignal) => Promise<{ approved: boolean }>
}

/** The service that is ported. Its methods were written in two styles. */
export interface Payments {
  pay: (order: Order, cents: number) => ResultAsync<Receipt, PaymentError>
  receiptOf: (orderId: string) => Promise<Result<Receipt, 'NOT_PAID'>>
}

/** What callers see. Only the last stage makes use of `signal`. */
export type PlaceOrder = (
  order: Order,
  signal?: AbortSignal,
) => ResultAsync<Receipt, 'SOLD_OUT' | PaymentError>

export interface Shop {
  placeOrder: PlaceOrder
  receiptOf: Payments['receiptOf']
}
