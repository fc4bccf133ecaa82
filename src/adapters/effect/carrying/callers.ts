/// <reference types="node" />
// The carrier itself: which fiber waits for the running code, and what its inner calls get of it.
import { AsyncLocalStorage } from 'node:async_hooks'
import * as Effect from 'effect/Effect'
import { isThenable } from '../../../core/thenable.js'
import { servicesOf, type Carrier, type FiberRuntime } from './carrier.js'
import { interrupt, stop, type UnknownFiber } from '../running/fiber.js'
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

export function makeCarrier(): Carrier {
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
