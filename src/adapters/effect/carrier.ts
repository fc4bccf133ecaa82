// What `/effect` knows of `carryContext()`. It finds the carrier by key, and so needs no Node built-in.
import * as Context from 'effect/Context'
import type { ManagedRuntime } from 'effect/ManagedRuntime'
import type { UnknownEffect } from './options.js'

export type Services = Context.Context<never>
export type Managed = ManagedRuntime<never, unknown>
export type StartMethod = 'runFork' | 'runSyncExit'

/** Makes the Effect that waits for a call, given how each run's call is to be made. */
export type Waiting = (enter: (call: () => unknown) => unknown) => UnknownEffect

/** Keeps track of which fiber waits for the code that is running now: that code's caller. */
export interface Carrier {
  /** Makes the running fiber a caller for as long as it waits. */
  asCaller(services: Services, waiting: Waiting): UnknownEffect
  isCallerInterrupted(): boolean
  /** Runs an Effect on a new fiber, which follows the caller if there is one. */
  start(effect: UnknownEffect, runtime: Managed, method: StartMethod): unknown
  /** Calls a function where no caller is seen. */
  outside<T>(fn: () => T): T
}

/** The majors make keys by different names, but both look only at `key`. */
export const CARRIER = { key: 'result-bridge/Carrier' } as never

export const carrierIn = (services: Services | undefined): Carrier | undefined =>
  services && (Context.getOption(services, CARRIER) as { value?: Carrier }).value

/** Effect 3's `Runtime`, which holds a fiber's logger, clock and config beside its services. */
export interface FiberRuntime {
  readonly context: Services
  readonly fiberRefs: unknown
}

/** What a ManagedRuntime has built, by its name in Effect 4 and in 3. */
export interface Built {
  readonly cachedContext?: Services
  readonly cachedRuntime?: FiberRuntime
}

export const builtServices = ({ cachedContext, cachedRuntime }: Built): Services | undefined =>
  cachedContext ?? cachedRuntime?.context
