// The types that the folders of this adapter share. Two terms come up often:
//
// - A "caller" is a fiber that is waiting in `toEffect(fn)`, and has `carryContext()` or a transaction.
// - An "inner call" is an Effect that `fn` runs through the bridge, and that joins the caller.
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

/** Effect 3's `Runtime`. Its FiberRefs hold a fiber's logger, clock and config. @inferred */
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
  getFiberRefs?(): FiberRefs
}

/** A call of the function in `toEffect`. */
export type Call = () => unknown

/** Makes an Effect that makes the call and waits for its outcome. */
export type Wait = (call: Call) => UnknownEffect

/** The service that `carryContext()` provides. */
export interface Carrier {
  readonly isEffect4: boolean
  /** Its own `carryContext()` layer, and then those that it was provided inside. */
  readonly layers: readonly unknown[]
  /** Makes the call with the fiber as its caller, and ends as the call's result does. */
  callFrom(fiber: RunningFiber, wait: Wait, call: Call): UnknownEffect
}

/** What decides whether a runtime belongs with a caller. Both have these. */
export interface SetUp {
  readonly carrier?: Carrier | undefined
  /** Effect's SQL client, if there is one. */
  readonly client?: unknown
}

/** What is known about a call's `runtime` option. */
export interface RuntimeInfo extends SetUp {
  readonly managed?: Managed
  readonly built?: Built
  /** Whether it is a ManagedRuntime that we have not yet seen built. The rest is unknown till then. */
  readonly needsBuild?: boolean
  readonly services?: Services
}

export interface Caller extends SetUp {
  /** The service of the SQL transaction that it is in, or `false`. */
  readonly transaction: unknown
  readonly isWaiting: boolean
  /** Whether it stands for a `Context` as the runtime, and hides the callers behind it. */
  readonly isBoundary?: boolean
  /** Whether it has ended, and new calls must not start. */
  isRefusing(): boolean
}

/** A caller that has the layer, so that calls can join it. */
export interface CarriedCaller extends Caller {
  /** Runs an Effect in this caller's context. Returns the new fiber, or for a sync run its Exit. */
  start(effect: UnknownEffect, runtime: RuntimeInfo, method: StartMethod): unknown
  /** Counts a call as running while its runtime is built, since it may join after that. */
  waitForBuild(building: UnknownFiber): void
  /** Why it has stopped its calls, unless it was interrupted itself. */
  interruptionReason(): Error | undefined
  /** Prevents an unhandled rejection from a call that this caller has stopped or refused. */
  ignoreIfStopped(thrown: unknown, getReturned: () => unknown): void
}

/** The nearest caller comes first. */
export type Callers = readonly Caller[]

/** An `AsyncLocalStorage`. */
export interface Store {
  getStore(): Callers | undefined
  run<T>(callers: Callers | undefined, fn: () => T): T
}
