// What happens where the two libraries meet, decided once. Defects and interruptions are thrown, as
// they were in stage 1, so there is no handler. Context is carried.
import { Effect, Layer, ManagedRuntime } from 'effect'
import { viaThrow } from 'result-bridge'
import { fromEffect, toEffect } from 'result-bridge/effect'
import { carryContext } from 'result-bridge/effect/carry'
import { toNeverthrow } from 'result-bridge/neverthrow'
import type { Connection, Outside, Transaction } from '../domain.js'
import { Db, paymentsLayer, type PaymentService } from './payments.js'

export function createSeam({ gateway, db }: Outside) {
  // Without `orDie`, ConfigError would join the error type of every wrapper.
  const payments = Layer.orDie(paymentsLayer(gateway))
  const runtime = ManagedRuntime.make(
    Layer.mergeAll(payments, Layer.succeed(Db, db), carryContext()),
  )

  /** Runs an Effect in a transaction, which every wrapper that it reaches joins. */
  const atomically = <A, E>(work: Effect.Effect<A, E, Db | PaymentService>) =>
    viaThrow(
      (tx: Connection) => fromEffect(Effect.provideService(work, Db, tx), { runtime }),
      (run) => db.transaction(run),
    )
  const transaction: Transaction = (work) => toNeverthrow(atomically(toEffect(work)))

  return { runtime, atomically, transaction }
}

export type Seam = ReturnType<typeof createSeam>
