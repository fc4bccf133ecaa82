// A half-migrated application in small. `Conn` stands for the connection that work runs on.
import { Effect, Layer, ManagedRuntime } from 'effect'
import { fromEffect, toEffect, wrapEffect } from 'result-bridge/effect'
import { carryContext } from 'result-bridge/effect/carry'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { service } from './effect.js'

export const Conn = service('Conn')
export const conn = Effect.map(Conn, (name) => name)
export const inTransaction = (name) => Effect.provideService(Conn, name)
export const poolLayer = (carry = carryContext()) => Layer.merge(Layer.succeed(Conn, 'pool'), carry)

export function application(layer = poolLayer()) {
  const runtime = ManagedRuntime.make(layer)
  return {
    runtime,
    inner: (effect, options) => fromEffect(effect, { runtime, ...options }),
    whichConn: wrapEffect(() => conn, { runtime, to: toNeverthrow }),
    /** Runs other code under a caller that has the connection `name`. */
    under: (name, fn) => runtime.runPromise(toEffect(fn).pipe(inTransaction(name))),
  }
}

/** A promise, and the function that resolves it. */
export function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { open, opened }
}
