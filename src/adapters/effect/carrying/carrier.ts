// What `/effect` knows of `carryContext()`. It finds the carrier by key, and so needs no Node built-in.
import * as Context from 'effect/Context'
import type { ManagedRuntime } from 'effect/ManagedRuntime'
import type { UnknownEffect } from '../options.js'
import type { RunningFiber } from './private-api.js'

export type Services = Context.Context<never>
export type Managed = ManagedRuntime<never, unknown>
export type StartMethod = 'runFork' | 'runSyncExit'

/** Makes the Effect that makes a call, and waits for its outcome. */
export type Wait<Args extends unknown[]> = (call: (...args: Args) => unknown) => UnknownEffect

/** Effect 3's `Runtime`, which holds a fiber's logger, clock and config beside its services. */
export interface FiberRuntime {
  readonly context: Services
  readonly fiberRefs: unknown
}

/**
 * Keeps track of which fiber waits for the code that is running now: that code's caller. Another
 * release of the bridge may have made it, so its methods keep their names, and newer ones are optional.
 */
export interface Carrier {
  /** Makes the running fiber a caller for as long as it waits. */
  asCaller<Args extends unknown[]>(
    fiber: RunningFiber,
    wait: Wait<Args>,
    call: (...args: Args) => unknown,
  ): UnknownEffect
  /** Whether a call that starts now is refused. With `strict`, a finished caller refuses too. */
  isCallerInterrupted(): boolean
  /** The reason to give for a call that was interrupted because its caller had finished. */
  interruptionReason?(): Error | undefined
  /** Runs an Effect on a new fiber, which follows the caller if there is one. */
  start(effect: UnknownEffect, runtime: Managed, method: StartMethod): unknown
  /** Calls a function where this carrier sees no caller. */
  outside<T>(fn: () => T): T
}

/** The majors make keys by different names, but both look only at `key`. */
export const CARRIER = { key: 'result-bridge/Carrier' } as never

export const serviceIn = (services: Services | undefined, key: never): unknown =>
  services && (Context.getOption(services, key) as { value?: unknown }).value

export const carrierIn = (services: Services | undefined): Carrier | undefined =>
  serviceIn(services, CARRIER) as Carrier | undefined
