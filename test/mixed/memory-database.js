// A database in memory, so that `npm test` needs no server. `compat` runs programs on PostgreSQL.
import { Context, Effect, Exit } from 'effect'

/** It has the key of Effect's SQL client, so that a call which leaves a transaction is refused. */
const tag = Context.GenericTag
  ? Context.GenericTag('@effect/sql/SqlClient/TransactionConnection')
  : Context.Service('effect/sql/SqlClient/TransactionConnection/0')

export function memoryDatabase() {
  const committed = []
  const begin = () => ({ rows: [] })
  function end(tx, mustCommit) {
    if (mustCommit) committed.push(...tx.rows)
    // As on a pool, the connection now commits whatever it is given.
    tx.rows = committed
  }
  async function transaction(work) {
    const tx = begin()
    let hasSucceeded = false
    try {
      const value = await work(tx)
      hasSucceeded = true
      return value
    } finally {
      end(tx, hasSucceeded)
    }
  }
  return {
    driver: { tag, transaction },
    insert: (run, node) =>
      Effect.map(Effect.serviceOption(tag), ({ value: tx }) =>
        (tx?.rows ?? committed).push({ run, node }),
      ),
    transaction: (work) =>
      Effect.acquireUseRelease(
        Effect.sync(begin),
        (tx) => Effect.provideService(work, tag, tx),
        (tx, exit) => Effect.sync(() => end(tx, Exit.isSuccess(exit))),
      ),
    takeRows: async () => committed.splice(0),
  }
}
