// An order service whose steps return results. A step that fails undoes those before it.
import type { PGlite, Transaction } from '@electric-sql/pglite'
import { err, ok, ResultAsync, safeTry } from 'neverthrow'
import { viaThrow } from 'result-bridge'
import { toNeverthrow } from 'result-bridge/neverthrow'

export const SCHEMA = `
  create table stock (item text primary key, count int not null);
  create table orders (id serial primary key, item text not null);`

export type Charge = (orderId: number) => ResultAsync<unknown, 'DECLINED'>

const reserve = (tx: Transaction, item: string) =>
  ResultAsync.fromSafePromise(
    tx.sql`update stock set count = count - 1 where item = ${item} and count > 0`,
  ).andThen(({ affectedRows }) => (affectedRows ? ok() : err('SOLD_OUT')))

const record = (tx: Transaction, item: string) =>
  ResultAsync.fromSafePromise(
    tx.sql<{ id: number }>`insert into orders (item) values (${item}) returning id`,
  ).map(({ rows }) => Number(rows[0]?.id))

export function orderService(db: PGlite, charge: Charge) {
  // Written once. Its callers get `tx` typed, and their errors back.
  const transaction = <T, E>(work: (tx: Transaction) => ResultAsync<T, E>): ResultAsync<T, E> =>
    toNeverthrow(viaThrow(work, (run) => db.transaction(run)))

  const place = (item: string): ResultAsync<number, 'SOLD_OUT' | 'DECLINED'> =>
    transaction((tx) =>
      safeTry(async function* () {
        const id = yield* record(tx, item)
        yield* reserve(tx, item)
        yield* charge(id)
        return ok(id)
      }),
    )

  return { place }
}
