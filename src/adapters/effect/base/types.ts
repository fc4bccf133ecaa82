// The types that the folders of this adapter share. Two terms come from `carryContext()`:
//
// - A "caller" is a fiber with that layer which is waiting in `toEffect(fn)`.
// - An "inner call" is an Effect that `fn` runs through the bridge, on a runtime with the same layer.
import type { Context } from 'effect/Context'
import type { Effect, runFork } from 'effect/Effect'
import type { Exit } from 'effect/Exit'
import type { ManagedRuntime } from 'effect/ManagedRuntime'

export type UnknownEffect = Effect<unknown, unknown>
export type UnknownExit = Exit<unknown, unknown>
export type UnknownFiber = ReturnType<typeof runFork<unknown, unknown>>
export type Services = Context<never>
export type Managed = ManagedRuntime<never, unknown>
export type StartMethod = 'runFork' | 'runSyncExit'

/** Effect 3's `Runtime`. Its FiberRefs hold a fiber's logger, clock and config. */
export interface FiberRuntime<Provided = never> {
  readonly context: Context<Provided>
  readonly fiberRefs: unknown
}

/** Services that are built already. */
export type Built = Services | FiberRuntime

/** For each FiberRef of Effect 3, the fibers that have set it and their values, the newest first. */
export interface FiberRefs {
  readonly locals: ReadonlyMap<unknown, readonly (readonly [id: object, value: unknown])[]>
}

/** A fiber while it runs. The first member is public in Effect 4, and the others in 3. */
export interface RunningFiber {
  readonly context?: Services
  readonly currentContext?: Services
  readonly currentScheduler?: unknown
  getFiberRefs?(): FiberRefs
}

/** A call of the function in `toEffect`. It is given an AbortSignal, or nothing. */
export type Call = (signal?: AbortSignal) => unknown

/** Makes an Effect that makes the call and waits for its outcome. */
export type Wait = (call: Call) => UnknownEffect

/** The service that `carryContext()` provides. It knows which fiber is waiting for the running code. */
export interface Carrier {
  /** Makes the running fiber a caller for as long as it waits. */
  asCaller(fiber: RunningFiber, wait: Wait, call: Call): UnknownEffect
  /** Whether a call that starts now is refused. With `strict`, that includes after the caller finished. */
  isCallerInterrupted(): boolean
  /** The reason to give for a call that was interrupted because its caller had finished. */
  interruptionReason(): Error | undefined
  /** Runs an Effect on a new fiber, in the caller's context if there is a caller. */
  start(effect: UnknownEffect, runtime: Managed, method: StartMethod): unknown
  /** Calls a function so that this carrier sees no caller. */
  outside<T>(fn: () => T): T
}

export interface Caller {
  readonly carrier: Carrier
  isWaiting(): boolean
  /** Whether it has ended, and new inner calls must not start. */
  isRefusing(): boolean
  /** Makes the call with `services` added to those of the callers. `undefined` if there are none to add. */
  nest(callers: Callers, services: Services, wait: Wait, call: Call): UnknownEffect | undefined
}

/** The outermost caller comes first. */
export type Callers = readonly Caller[]

/** How the bridge started a fiber. */
export interface Origin {
  readonly callers: Callers
  readonly hasRuntime: boolean
  hasEnded?: boolean
}
