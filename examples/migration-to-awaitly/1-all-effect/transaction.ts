import type { PGlite } from '@electric-sql/pglite'
import { Context, Effect, Exit, Option } from 'effect'

class OpenTransaction extends Context.Service<OpenTransaction, true>()('OpenTransaction') {}

/** Runs the work in the transaction that is open, or else in a new one. */
export const transaction = <A, E>(db: PGlite, work: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.flatMap(Effect.serviceOption(OpenTransaction), (open) => {
    if (Option.isSome(open)) return work
    return Effect.acquireUseRelease(
      Effect.promise(() => db.exec('begin')),
      () => Effect.provideService(work, OpenTransaction, true),
      (_begun, exit) => Effect.promise(() => db.exec(Exit.isSuccess(exit) ? 'commit' : 'rollback')),
    )
  })
