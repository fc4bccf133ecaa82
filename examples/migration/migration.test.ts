import { PGlite } from '@electric-sql/pglite'
import { err, ok, ResultAsync } from 'neverthrow'
import { isInterrupted } from 'result-bridge'
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest'
import * as stage1 from './1-neverthrow/index.js'
import * as stage2 from './2-effect-payments/index.js'
import * as stage3 from './3-awaitly-workflow/index.js'
import * as stage4 from './4-all-effect/index.js'
import { SCHEMA } from './domain.js'
import { outcomeOf } from './outcome-of.js'

const db = await PGlite.create()
await db.exec(SCHEMA)
beforeEach(() => db.exec('delete from receipt'))
afterAll(() => db.close())

const catalog = {
  priceOf: (item) => (item === 'lamp' ? err('SOLD_OUT') : ok(1250)),
  ship: (item) => (item === 'piano' ? err('NO_COURIER') : ok()),
}
const stages = [stage1, stage2, stage3, stage4].map(({ createService }, index) => ({
  stage: index + 1,
  shopWith: (charge) => createService({ catalog, gateway: { charge }, db }),
}))

const order = { id: 'o1', item: 'book', card: 'valid' }
const paid = { ok: true, value: { orderId: 'o1', cents: 1250 } }
const failed = (error) => ({ ok: false, error })

const working = () => vi.fn(async ({ card }) => ({ approved: card === 'valid' }))
const signalsOf = (charge) => charge.mock.calls.map(([, , signal]) => signal.aborted)

describe.each(stages)('the same assertions hold in stage $stage', ({ shopWith }) => {
  test('an order is charged once, and has a receipt from then on', async () => {
    const charge = working()
    const shop = shopWith(charge)
    expect(await outcomeOf(shop.receiptOf('o1'))).toEqual(failed('NOT_PAID'))
    expect(await outcomeOf(shop.placeOrder(order))).toEqual(paid)
    expect(await outcomeOf(shop.receiptOf('o1'))).toEqual(paid)
    expect(charge).toHaveBeenCalledTimes(1)
  })

  test('an order that cannot be shipped leaves no receipt', async () => {
    const shop = shopWith(working())
    const placed = shop.placeOrder({ ...order, item: 'piano' })
    expect(await outcomeOf(placed)).toEqual(failed('NO_COURIER'))
    expect(await outcomeOf(shop.receiptOf('o1'))).toEqual(failed('NOT_PAID'))
  })

  test.each([
    [{ item: 'lamp' }, 'SOLD_OUT', 0],
    [{ card: '' }, 'DECLINED', 0],
    [{ card: 'old' }, 'DECLINED', 1],
  ])('an order with %j fails with %s, after %i charges', async (change, error, charges) => {
    const charge = working()
    const placed = shopWith(charge).placeOrder({ ...order, ...change })
    expect(await outcomeOf(placed)).toEqual(failed(error))
    expect(charge).toHaveBeenCalledTimes(charges)
  })

  test('a gateway that is down is an error', async () => {
    const shop = shopWith(() => Promise.reject(new Error('503')))
    expect(await outcomeOf(shop.placeOrder(order))).toEqual(failed('GATEWAY_DOWN'))
  })

  test('a bug rejects', async () => {
    const shop = shopWith(async () => undefined)
    await expect(outcomeOf(shop.placeOrder(order))).rejects.toThrow(TypeError)
  })
})

test.each(stages.slice(0, 3))(
  'old callers get the old types in stage $stage',
  async ({ shopWith }) => {
    const shop = shopWith(working())
    const placed = shop.placeOrder(order)
    expect([placed instanceof ResultAsync, await placed]).toStrictEqual([true, ok(paid.value)])
    const found = shop.receiptOf('o1')
    expect([found instanceof Promise, await found]).toStrictEqual([true, ok(paid.value)])
  },
)

describe.each(stages.slice(1))('what stage $stage has gained from Effect', ({ shopWith }) => {
  test('a short outage is retried', async () => {
    const charge = working().mockRejectedValueOnce(new Error('503'))
    expect(await outcomeOf(shopWith(charge).placeOrder(order))).toEqual(paid)
  })

  test('a hanging request is aborted at its time-out', async () => {
    const charge = vi.fn(() => new Promise(() => {}))
    expect(await outcomeOf(shopWith(charge).placeOrder(order))).toEqual(failed('GATEWAY_DOWN'))
    expect(signalsOf(charge)).toEqual([true, true, true])
  })
})

test('stage 3 stops the payment when its caller goes away', async () => {
  const caller = new AbortController()
  const charge = vi.fn(() => {
    setTimeout(() => caller.abort())
    return new Promise(() => {})
  })
  const placed = stages[2].shopWith(charge).placeOrder(order, caller.signal)
  await expect(outcomeOf(placed)).rejects.toSatisfy(isInterrupted)
  expect(signalsOf(charge)).toEqual([true])
})
