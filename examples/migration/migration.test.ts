import { err, ok, ResultAsync } from 'neverthrow'
import { describe, expect, test, vi } from 'vitest'
import * as stage1 from './1-neverthrow/index.js'
import * as stage2 from './2-effect-payments/index.js'
import * as stage3 from './3-awaitly-workflow/index.js'

const stages = [stage1, stage2, stage3].map((stage, index) => ({ ...stage, stage: index + 1 }))

const catalog = { priceOf: (item) => (item === 'book' ? ok(1250) : err('SOLD_OUT')) }
const order = { id: 'o1', item: 'book', card: 'valid' }
const receipt = { orderId: 'o1', cents: 1250 }

const working = () => vi.fn(async ({ card }) => ({ approved: card === 'valid' }))
const hanging = () => vi.fn(() => new Promise(() => {}))
const signalsOf = (charge) => charge.mock.calls.map(([, , signal]) => signal.aborted)

describe.each(stages)('callers see the same in stage $stage', ({ createService }) => {
  test('an order is charged once, and gives a ResultAsync', async () => {
    const charge = working()
    const placed = createService(catalog, { charge }).placeOrder(order)
    expect(placed).toBeInstanceOf(ResultAsync)
    expect(await placed).toStrictEqual(ok(receipt))
    expect(charge).toHaveBeenCalledTimes(1)
  })

  test('a receipt comes as a real promise, once the order is paid', async () => {
    const shop = createService(catalog, { charge: working() })
    await expect(shop.receiptOf('o1')).resolves.toStrictEqual(err('NOT_PAID'))
    await shop.placeOrder(order)
    expect(shop.receiptOf('o1')).toBeInstanceOf(Promise)
    expect(await shop.receiptOf('o1')).toStrictEqual(ok(receipt))
  })

  test('a sold-out item is not charged', async () => {
    const charge = working()
    expect(
      await createService(catalog, { charge }).placeOrder({ ...order, item: 'lamp' }),
    ).toStrictEqual(err('SOLD_OUT'))
    expect(charge).not.toHaveBeenCalled()
  })

  test('a declined card is not tried again', async () => {
    const charge = working()
    expect(
      await createService(catalog, { charge }).placeOrder({ ...order, card: 'old' }),
    ).toStrictEqual(err('DECLINED'))
    expect(charge).toHaveBeenCalledTimes(1)
  })

  test('a gateway that is down is an error', async () => {
    const charge = () => Promise.reject(new Error('503'))
    expect(await createService(catalog, { charge }).placeOrder(order)).toStrictEqual(
      err('GATEWAY_DOWN'),
    )
  })

  test('a bug rejects', async () => {
    const charge = async () => undefined
    await expect(
      Promise.resolve(createService(catalog, { charge }).placeOrder(order)),
    ).rejects.toThrow(TypeError)
  })
})

describe.each(stages.slice(1))('what stage $stage has gained from Effect', ({ createService }) => {
  test('a short outage is retried', async () => {
    const charge = working().mockRejectedValueOnce(new Error('503'))
    expect(await createService(catalog, { charge }).placeOrder(order)).toStrictEqual(ok(receipt))
  })

  test('a hanging request is aborted at its time-out', async () => {
    const charge = hanging()
    expect(await createService(catalog, { charge }).placeOrder(order)).toStrictEqual(
      err('GATEWAY_DOWN'),
    )
    expect(signalsOf(charge)).toEqual([true, true, true])
  })
})

test('stage 3 stops the payment when its caller goes away', async () => {
  const caller = new AbortController()
  const reason = new Error('The caller went away')
  const charge = vi.fn(() => {
    setTimeout(() => caller.abort(reason))
    return new Promise(() => {})
  })
  const placed = stage3.createService(catalog, { charge }).placeOrder(order, caller.signal)
  await expect(Promise.resolve(placed)).rejects.toBe(reason)
  expect(signalsOf(charge)).toEqual([true])
})
