// Recognises the client and the transactions of Effect's SQL packages by their keys. `compat` checks
// these against the oldest and the newest release.
import * as Effect from 'effect/Effect'
import { entriesOf, getService } from '../base/services.js'
import type { Services, UnknownEffect } from '../base/types.js'
import { IS_EFFECT_4 } from '../majors/fiber.js'

const CLIENT_KEY = IS_EFFECT_4 ? 'effect/sql/SqlClient' : '@effect/sql/SqlClient'

/** All clients of Effect 3 share this key. On Effect 4, each client adds its number to it. */
const TRANSACTION_KEY = CLIENT_KEY + '/TransactionConnection'

const CLIENT = { key: CLIENT_KEY } as never

export const clientIn = (services: Services): { transactionService: never } | undefined =>
  getService(services, CLIENT) as never

const transactions = /* @__PURE__ */ new WeakMap<Services, unknown>()

/** The service of the innermost transaction, or `false` outside one. */
export function transactionIn(services: Services): unknown {
  let transaction = transactions.get(services)
  if (transaction === undefined) {
    transaction = false
    for (const [key, service] of entriesOf(services))
      if (key.startsWith(TRANSACTION_KEY)) transaction = service
    transactions.set(services, transaction)
  }
  return transaction
}

/** Whether `own` is in a transaction, and `added` has an SQL client that did not open it. */
export function hasOtherClient(added: Services, own: Services): boolean {
  if (!transactionIn(own)) return false
  const [client, ownClient] = [added, own].map(clientIn)
  if (!client || client === ownClient) return false
  return IS_EFFECT_4 ? !getService(own, client.transactionService) : !!ownClient
}

/**
 * Whether a runtime that joins a caller has services that may use another client. The caller's own
 * services win, so only those that it lacks count. Effect 3's clients all use the open transaction.
 */
export const bypassesTransaction = (added: Services, own: Services): boolean =>
  IS_EFFECT_4 &&
  hasOtherClient(added, own) &&
  [...entriesOf(added).keys()].some((key) => key !== 'effect/Scheduler' && !entriesOf(own).has(key))

/**
 * On Effect 3, hides the transaction from another client, which would otherwise use its connection.
 * The majors have no common way to remove a service, so it is deleted from a copy of the context.
 */
export function outsideTransaction(effect: UnknownEffect): UnknownEffect {
  if (IS_EFFECT_4) return effect
  const onCopy = Effect.flatMap(Effect.context(), (copy) => {
    entriesOf(copy).delete(TRANSACTION_KEY)
    return effect
  })
  return Effect.provideService(onCopy, { key: TRANSACTION_KEY } as never, undefined as never)
}

export function refuseOtherClient(): never {
  throw new TypeError(
    "This wrapper's runtime has a different SQL client from the one that opened the transaction, so a rollback would not undo the call. Use one client, and remove the runtime option or run the caller on that runtime. To leave the transaction on purpose, pass a Context as the runtime.",
  )
}
