// Stage 1: all neverthrow. An AsyncLocalStorage hands the transaction down.
import { AsyncLocalStorage } from 'node:async_hooks'
import { viaThrow } from 'result-bridge'
import { toNeverthrow } from 'result-bridge/neverthrow'
import type { Connection, Outside, Shop, Transaction } from '../domain.js'
import { createShop } from './orders.js'
import { createPayments } from './payments.js'

export function createService({ catalog, gateway, db }: Outside): Shop {
  const current = new AsyncLocalStorage<Connection>()
  const transaction: Transaction = (work) =>
    toNeverthrow(
      viaThrow(
        (tx: Connection) => current.run(tx, work),
        (run) => db.transaction(run),
      ),
    )
  return createShop(
    catalog,
    createPayments(gateway, () => current.getStore() ?? db),
    transaction,
  )
}
