import type { PGlite } from '@electric-sql/pglite'
import { Context, Effect, Layer } from 'effect'
import type {
  ChargeError,
  NoAccount,
  Outside,
  Payment,
  ProviderClient,
  Receipt,
} from '../domain.js'
import { transaction } from './transaction.js'

const makeProvider = (client: ProviderClient) => ({
  charge: (payment: Payment): Effect.Effect<Receipt, ChargeError> =>
    Effect.gen(function* () {
      const reply = yield* Effect.tryPromise({
        try: (signal) => client.charge(payment, signal),
        catch: (): ChargeError => ({ type: 'PROVIDER_DOWN' }),
      })
      if (!reply.approved) return yield* Effect.fail<ChargeError>({ type: 'DECLINED' })
      return { key: payment.key, chargeId: reply.id }
    }),
})

const makeLedger = (db: PGlite) => ({
  find: (key: string): Effect.Effect<Receipt | undefined> =>
    Effect.map(
      Effect.promise(() => db.sql<Receipt>`select * from receipt where key = ${key}`),
      ({ rows }) => rows[0],
    ),
  record: ({ account, cents }: Payment, receipt: Receipt): Effect.Effect<Receipt, NoAccount> =>
    transaction(
      db,
      Effect.gen(function* () {
        yield* Effect.promise(
          () => db.sql`insert into receipt values (${receipt.key}, ${receipt.chargeId})`,
        )
        const { affectedRows } = yield* Effect.promise(
          () => db.sql`update account set cents = cents + ${cents} where name = ${account}`,
        )
        return affectedRows ? receipt : yield* Effect.fail<NoAccount>({ type: 'NO_ACCOUNT' })
      }),
    ),
})

export class Provider extends Context.Service<Provider, ReturnType<typeof makeProvider>>()(
  'Provider',
) {}
export class Ledger extends Context.Service<Ledger, ReturnType<typeof makeLedger>>()('Ledger') {}

export const servicesLayer = ({ client, db }: Outside) =>
  Layer.merge(Layer.succeed(Provider, makeProvider(client)), Layer.succeed(Ledger, makeLedger(db)))
