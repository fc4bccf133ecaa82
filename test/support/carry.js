// A half-migrated application in small. `Conn` stands for the connection that work runs on.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Effect, Layer, ManagedRuntime } from 'effect'
import { fromEffect, toEffect, wrapEffect } from 'result-bridge/effect'
import { carryContext } from 'result-bridge/effect/carry'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { major, service } from './effect.js'

export const Conn = service('Conn')
export const conn = Effect.map(Conn, (name) => name)
export const inTransaction = (name) => Effect.provideService(Conn, name)
export const poolLayer = (carry = carryContext()) => Layer.merge(Layer.succeed(Conn, 'pool'), carry)

export const strictLayer = () => poolLayer(carryContext({ strict: true }))

export function application(layer = poolLayer()) {
  const runtime = ManagedRuntime.make(layer)
  return {
    runtime,
    inner: (effect, options) => fromEffect(effect, { runtime, ...options }),
    whichConn: wrapEffect(() => conn, { runtime, to: toNeverthrow }),
    /** Runs other code under a caller that has the connection `name`. */
    under: (name, fn) => runtime.runPromise(toEffect(fn).pipe(inTransaction(name))),
    /** Runs other code under a caller, and interrupts that. `rollback` runs when the caller has ended. */
    async interrupted(fn, rollback = Effect.void) {
      const [controller, called] = [new AbortController(), gate()]
      const caller = toEffect(() => (called.open(), fn()))
      const exit = runtime.runPromiseExit(
        caller.pipe(Effect.ensuring(rollback), inTransaction('tx')),
        { signal: controller.signal },
      )
      await called.opened.then(() => nextTurn())
      controller.abort()
      return exit
    },
    /** The runtime's services, as a `runtime` option that joins no caller. */
    services: () => (major === 4 ? runtime.context() : runtime.runtime()),
  }
}

export const logging = (log, entry) => Effect.sync(() => log.push(entry))
export const after = ({ opened }, effect) =>
  Effect.andThen(
    Effect.promise(() => opened),
    effect,
  )
export const afterATurn = (effect) =>
  Effect.andThen(
    Effect.promise(() => nextTurn()),
    effect,
  )
export const never = () => new Promise(() => {})

/** A promise, and the function that resolves it. */
export function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { open, opened }
}
