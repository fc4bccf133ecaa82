import { PGlite } from '@electric-sql/pglite'
import { err, errAsync, ok, okAsync } from 'neverthrow'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { orderService, SCHEMA } from './orders.js'

const db = await PGlite.create()
await db.exec(SCHEMA)
beforeEach(() => db.exec("truncate stock, orders; insert into stock values ('lamp', 1)"))
afterAll(() => db.close())

const tables = async () =>
  (await db.sql`select count as stock, (select count(*) from orders) as orders from stock`).rows[0]

test('an order is kept once it is paid, and the next finds the item sold out', async () => {
  const { place } = orderService(db, okAsync)
  expect(await place('lamp')).toEqual(ok(expect.any(Number)))
  expect(await place('lamp')).toEqual(err('SOLD_OUT'))
  expect(await tables()).toEqual({ stock: 0, orders: 1 })
})

test('a declined payment undoes the order and the reservation', async () => {
  const { place } = orderService(db, () => errAsync('DECLINED'))
  expect(await place('lamp')).toEqual(err('DECLINED'))
  expect(await tables()).toEqual({ stock: 1, orders: 0 })
})

test('a bug undoes them too, and stays a rejection', async () => {
  const { place } = orderService(db, () => okAsync().map(() => JSON.parse('{')))
  await expect(place('lamp')).rejects.toThrow(SyntaxError)
  expect(await tables()).toEqual({ stock: 1, orders: 0 })
})
