// What stays the same through the stages.
import type { PGlite } from '@electric-sql/pglite'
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

export const SCHEMA = 'create table receipt ("orderId" text primary key, cents int not null)'

/** The database, or a transaction of it. */
export type Connection = Pick<PGlite, 'sql'>

export type Transaction = <T, E>(work: () => ResultAsync<T, E>) => ResultAsync<T, E>

export type PaymentError = 'DECLINED' | 'GATEWAY_DOWN'
export type OrderError = 'SOLD_OUT' | 'NO_COURIER' | PaymentError

export interface Catalog {
  priceOf: (item: string) => Result<number, 'SOLD_OUT'>
  ship: (item: string) => Result<void, 'NO_COURIER'>
}

/** The card processor. It rejects when it is down, and charges once per order id. */
export interface Gateway {
  charge: (order: Order, cents: number, signal?: AbortSignal) => Promise<{ approved: boolean }>
}

export interface Outside {
  catalog: Catalog
  gateway: Gateway
  db: PGlite
}

/** The service that is ported. Its methods were written in three styles. */
export interface Payments {
  pay: (order: Order, cents: number) => ResultAsync<Receipt, PaymentError>
  receiptOf: (orderId: string) => Promise<Result<Receipt, 'NOT_PAID'>>
  checkCard: (card: string) => Result<string, 'DECLINED'>
}

/** What callers see. Only the third stage makes use of `signal`. */
export interface Shop {
  placeOrder: (order: Order, signal?: AbortSignal) => ResultAsync<Receipt, OrderError>
  receiptOf: Payments['receiptOf']
}
