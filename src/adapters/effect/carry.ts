/// <reference types="node" />
import { AsyncLocalStorage } from 'node:async_hooks'
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Layer from 'effect/Layer'
import { isThenable } from '../../core/thenable.js'
import { CARRIER, servicesOf, type Carrier, type FiberRuntime } from './carrier.js'
import { interrupt, stop, type UnknownFiber } from './fiber.js'
import { major } from './majors.js'

/** A fiber that waits for other code. Timers and sockets may hold on to this long afterwards. */
interface Caller {
  /** Its context, while it waits. */
  snapshot: FiberRuntime | undefined
  isInterrupted: boolean
  /** The fibers of its inner calls that are running. */
  readonly fibers: Set<UnknownFiber>
}

/**
 * An interrupted caller waits for its inner calls to wind down, as it would for an Effect. Otherwise
 * their finalizers would run after the rollback, on a connection that someone else may have by then.
 */
function release(caller: Caller, isInterrupted: boolean): Effect.Effect<void> {
  const fibers = [...caller.fibers]
  caller.fibers.clear()
  caller.snapshot = undefined
  caller.isInterrupted = isInterrupted
  return isInterrupted ? stop(fibers) : Effect.void
}

function makeCarrier(): Carrier {
  const storage = new AsyncLocalStorage<Caller | undefined>()
  const outside = <T>(fn: () => T): T => storage.run(undefined, fn)

  return {
    outside,
    asCaller(fiber, wait, call) {
      const snapshot = { context: servicesOf(fiber), fiberRefs: fiber.getFiberRefs?.() }
      const caller: Caller = { snapshot, isInterrupted: false, fibers: new Set() }
      const waiting = wait((...args) =>
        storage.run(caller, () => {
          const source = call(...args)
          // A lazy thenable does its work when it is awaited, so that must happen in here too.
          return isThenable(source) ? Promise.resolve(source) : source
        }),
      )
      // The wait gives every outcome of the call as a value, so it fails only by interruption.
      return Effect.onExit(waiting, (exit) => release(caller, exit._tag === 'Failure'))
    },
    isCallerInterrupted: () => !!storage.getStore()?.isInterrupted,
    start(effect, runtime, method) {
      const caller = storage.getStore()
      const snapshot = caller?.snapshot
      if (!snapshot)
        return outside(() => runtime[method](caller?.isInterrupted ? Effect.interrupt : effect))

      const started = outside(() => major.start(effect, runtime, method, snapshot))
      if (method === 'runFork') adopt(caller, started as UnknownFiber)
      return started
    },
  }
}

function adopt(caller: Caller, fiber: UnknownFiber): void {
  caller.fibers.add(fiber)
  fiber.addObserver(() => caller.fibers.delete(fiber))
  // The Effect's first steps may have interrupted its own caller.
  if (caller.isInterrupted) interrupt(fiber)
}

/**
 * A layer that carries an Effect's context across other code. With it in the `runtime`, a wrapped
 * Effect stays in the transaction, span and time-out of the Effect that waits for it in `toEffect`.
 *
 * @example
 * ```ts
 * import { Effect, ManagedRuntime } from 'effect'
 * import { fromEffect, toEffect } from 'result-bridge/effect'
 * const runtime = ManagedRuntime.make(carryContext())
 * const oldCode = () => fromEffect(Effect.currentSpan, { runtime })
 * const { name } = await runtime.runPromise(toEffect(oldCode).pipe(Effect.withSpan('checkout')))
 * name // => 'checkout'
 * ```
 */
export function carryContext(): Layer.Layer<never> {
  const carrier = makeCarrier()
  return major.confine(
    Layer.succeedContext(Context.add(Context.empty(), CARRIER, carrier as never)),
    carrier,
  )
}
