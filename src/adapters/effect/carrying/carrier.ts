// What `/effect` knows of `carryContext()`. It finds the carrier by key, and so needs no Node built-in.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { ManagedRuntime } from 'effect/ManagedRuntime'
import type { Fields } from '../../../core/objects.js'
import type { UnknownEffect } from '../options.js'

export type Services = Context.Context<never>
export type Managed = ManagedRuntime<never, unknown>
export type StartMethod = 'runFork' | 'runSyncExit'

/** Makes the Effect that makes a call, and waits for its outcome. */
export type Wait<Args extends unknown[]> = (call: (...args: Args) => unknown) => UnknownEffect

/** A fiber while it runs, with its services by their name in Effect 4 and in 3. */
export interface RunningFiber {
  readonly context?: Services
  readonly currentContext?: Services
  getFiberRefs?(): unknown
}

const FIBER_KEY = /* @__PURE__ */ (() =>
  '~effect/Effect' in Effect.void ? '~effect/Fiber/currentFiber' : 'effect/FiberCurrent')()

/**
 * The fiber that is running, from where each major publishes it to all of its copies. Asking with
 * `Effect.context` would slow every call down by a third.
 */
export const currentFiber = (): RunningFiber => (globalThis as Fields)[FIBER_KEY] as RunningFiber

export const servicesOf = (fiber: RunningFiber): Services =>
  (fiber.currentContext ?? fiber.context) as Services

/** Keeps track of which fiber waits for the code that is running now: that code's caller. */
export interface Carrier {
  /** Makes the running fiber a caller for as long as it waits. */
  asCaller<Args extends unknown[]>(
    fiber: RunningFiber,
    wait: Wait<Args>,
    call: (...args: Args) => unknown,
  ): UnknownEffect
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
