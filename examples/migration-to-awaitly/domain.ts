// What stays the same through the stages.
import type { PGlite } from '@electric-sql/pglite'

export interface Payment {
  /** The idempotency key: a payment that is sent twice is charged once. */
  key: string
  account: string
  cents: number
}

export interface Receipt {
  key: string
  chargeId: string
}

export const SCHEMA = `
  create table receipt (key text primary key, "chargeId" text not null);
  create table account (name text primary key, cents int not null);`

export type ChargeError = { type: 'DECLINED' } | { type: 'PROVIDER_DOWN' }
export type TimedOut = { type: 'TIMED_OUT' }
export type NoAccount = { type: 'NO_ACCOUNT' }
export type PaymentError = ChargeError | TimedOut | NoAccount

export const ATTEMPTS = 3
export const TIMEOUT_MS = 50

/** Whether a charge may be tried again. awaitly also asks this about whatever a step has thrown. */
export function isTemporary(error: unknown): boolean {
  const type = (error as Partial<PaymentError> | undefined)?.type
  return type === 'PROVIDER_DOWN' || type === 'TIMED_OUT'
}

/** The provider's own client. It rejects when it is down, and a request that is aborted charges nothing. */
export interface ProviderClient {
  charge: (payment: Payment, signal?: AbortSignal) => Promise<{ approved: boolean; id: string }>
}

export interface Outside {
  client: ProviderClient
  db: PGlite
}
