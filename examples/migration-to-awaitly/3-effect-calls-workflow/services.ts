// The services of stage 1, ported to awaitly.
import type { Transaction } from '@electric-sql/pglite'
import { err, ok } from 'awaitly'
import { viaThrow } from 'result-bridge'
import type { Deps } from '../2-workflow-calls-effect/workflow.js'
import type { NoAccount, Outside, Payment, Receipt } from '../domain.js'

async function write(tx: Transaction, { account, cents }: Payment, receipt: Receipt) {
  await tx.sql`insert into receipt values (${receipt.key}, ${receipt.chargeId})`
  const { affectedRows } =
    await tx.sql`update account set cents = cents + ${cents} where name = ${account}`
  return affectedRows ? ok(receipt) : err<NoAccount>({ type: 'NO_ACCOUNT' })
}

export const createServices = ({ client, db }: Outside): Deps => ({
  async find(key) {
    const { rows } = await db.sql<Receipt>`select * from receipt where key = ${key}`
    return ok(rows[0])
  },
  async charge(payment, signal) {
    let reply
    try {
      reply = await client.charge(payment, signal)
    } catch {
      // A request that we aborted does not mean that the provider is down.
      signal?.throwIfAborted()
      return err({ type: 'PROVIDER_DOWN' })
    }
    return reply.approved ? ok({ key: payment.key, chargeId: reply.id }) : err({ type: 'DECLINED' })
  },
  record: (payment, receipt) =>
    viaThrow(
      (tx: Transaction) => write(tx, payment, receipt),
      (run) => db.transaction(run),
    ),
})
