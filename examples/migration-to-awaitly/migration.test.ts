import { PGlite } from '@electric-sql/pglite'
import { Effect } from 'effect'
import { isInterrupted } from 'result-bridge'
import { fromEffect } from 'result-bridge/effect'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import * as stage1 from './1-all-effect/index.js'
import * as stage2 from './2-workflow-calls-effect/index.js'
import * as stage3 from './3-effect-calls-workflow/index.js'
import * as stage4 from './4-all-awaitly/index.js'
import { SCHEMA } from './domain.js'

const db = await PGlite.create()
await db.exec(SCHEMA)
beforeEach(() => db.exec("truncate receipt, account; insert into account values ('shop', 0)"))
afterAll(() => db.close())

const stored = async () =>
  (await db.sql`select (select count(*)::int from receipt) as receipts, cents from account`).rows[0]
const nothing = { receipts: 0, cents: 0 }

const approve = () => ({ approved: true, id: 'ch_1' })
const decline = () => ({ approved: false, id: '' })
const down = () => Promise.reject(new Error('503'))
const hang = () => new Promise(() => {})
const garbage = () => undefined

/** A provider that gives these replies in turn. Each request charges the card, unless it is aborted. */
function providerWith(...replies) {
  const signals = []
  const charge = (_payment, signal) =>
    new Promise((resolve, reject) => {
      const reply = replies[signals.length] ?? replies.at(-1)
      signals.push(signal)
      signal.addEventListener('abort', () => reject(signal.reason))
      Promise.resolve(reply()).then(resolve, reject)
    })
  const counts = () => ({
    requests: signals.length,
    charges: signals.filter((signal) => !signal.aborted).length,
  })
  return { charge, counts }
}

const payment = { key: 'k1', account: 'shop', cents: 1250 }
const paid = { ok: true, value: { key: 'k1', chargeId: 'ch_1' } }
const failed = (type) => ({ ok: false, error: { type } })

const stages = [stage1, stage2, stage3, stage4].map((exports, index) => ({
  stage: index + 1,
  ...exports,
}))

describe.each(stages)('the same assertions hold in stage $stage', ({ createCheckout }) => {
  /** Stages 1 to 3 give an Effect, and stage 4 takes a signal. */
  function pay(client, details = payment, signal = new AbortController().signal) {
    const paying = createCheckout({ client, db })(details, signal)
    return Effect.isEffect(paying) ? fromEffect(paying, { signal }) : paying
  }

  test('a payment that is sent twice is charged once', async () => {
    const provider = providerWith(approve)
    expect([await pay(provider), await pay(provider)]).toEqual([paid, paid])
    expect(provider.counts()).toEqual({ requests: 1, charges: 1 })
    expect(await stored()).toEqual({ receipts: 1, cents: 1250 })
  })

  test('a declined card is not tried again', async () => {
    const provider = providerWith(decline)
    expect(await pay(provider)).toMatchObject(failed('DECLINED'))
    expect(provider.counts().requests).toBe(1)
  })

  test('an outage is tried three times', async () => {
    expect(await pay(providerWith(down, down, down, approve))).toMatchObject(
      failed('PROVIDER_DOWN'),
    )
    expect(await pay(providerWith(down, down, approve))).toEqual(paid)
  })

  test('a failure in the transaction rolls the receipt back', async () => {
    const outcome = await pay(providerWith(approve), { ...payment, account: 'unknown' })
    expect(outcome).toMatchObject(failed('NO_ACCOUNT'))
    expect(await stored()).toEqual(nothing)
  })

  test('a timeout aborts its request, so only the retry is charged', async () => {
    const provider = providerWith(hang, approve)
    expect(await pay(provider)).toEqual(paid)
    expect(provider.counts()).toEqual({ requests: 2, charges: 1 })
  })

  test('three timeouts are a failure, and charge nothing', async () => {
    const provider = providerWith(hang)
    expect(await pay(provider)).toMatchObject(failed('TIMED_OUT'))
    expect(provider.counts()).toEqual({ requests: 3, charges: 0 })
  })

  test('a cancellation is an interruption, and charges nothing', async () => {
    const caller = new AbortController()
    const provider = providerWith(() => {
      queueMicrotask(() => caller.abort())
      return hang()
    })
    await expect(pay(provider, payment, caller.signal)).rejects.toSatisfy(isInterrupted)
    expect(provider.counts()).toEqual({ requests: 1, charges: 0 })
    expect(await stored()).toEqual(nothing)
  })

  test('a bug rejects, and is not charged a second time', async () => {
    const provider = providerWith(garbage)
    await expect(pay(provider)).rejects.toThrow(TypeError)
    expect(provider.counts()).toEqual({ requests: 1, charges: 1 })
  })
})

describe.each(stages.slice(0, 3))('for Effect code in stage $stage', ({ createCheckout }) => {
  test('losing a race, as to a timeout, stops the charge', async () => {
    let onRequest
    const requested = new Promise((resolve) => (onRequest = resolve))
    const client = providerWith(() => onRequest() ?? hang())
    const paying = createCheckout({ client, db })(payment)
    await Effect.runPromise(
      Effect.raceFirst(
        paying,
        Effect.promise(() => requested),
      ),
    )
    expect(client.counts()).toEqual({ requests: 1, charges: 0 })
  })

  test('a bug is neither retried nor replaced by a fallback', async () => {
    const client = providerWith(garbage)
    const paying = createCheckout({ client, db })(payment).pipe(
      Effect.retry({ times: 2 }),
      Effect.orElseSucceed(() => 'hidden'),
    )
    await expect(fromEffect(paying)).rejects.toThrow(TypeError)
    expect(client.counts().charges).toBe(1)
  })
})

describe.each(stages.slice(0, 2))('a transaction around pay in stage $stage', ({ createBatch }) => {
  const payWith = (second) =>
    fromEffect(createBatch({ client: providerWith(approve), db })([payment, second]))

  test('commits both payments', async () => {
    expect(await payWith({ ...payment, key: 'k2' })).toMatchObject({ ok: true })
    expect(await stored()).toEqual({ receipts: 2, cents: 2500 })
  })

  test('rolls the first payment back if the second fails', async () => {
    const outcome = await payWith({ ...payment, key: 'k2', account: 'unknown' })
    expect(outcome).toMatchObject(failed('NO_ACCOUNT'))
    expect(await stored()).toEqual(nothing)
  })
})
