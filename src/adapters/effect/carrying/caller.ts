// Tracks one call of `toEffect`: its context, its running inner calls, and how long to refuse new ones.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Equal from 'effect/Equal'
import { isThenable } from '../../../core/thenable.js'
import { exitOf } from '../base/exit.js'
import { interrupt, interruptAndWait } from '../base/interrupt.js'
import { callWithCallers } from '../base/store.js'
import type { Call, Caller, Callers, Carrier, Services, UnknownEffect } from '../base/types.js'
import type { UnknownExit, UnknownFiber, Wait } from '../base/types.js'
import { poll } from '../majors/fiber.js'
import { providedServices } from '../majors/inherit.js'
import { warnOfOutlivingCall } from './messages.js'

/**
 * Code that goes on after an interruption must not write after the rollback. But a timer or a socket
 * that the same request opened must not be blocked forever. We cannot tell these apart,
 * so new calls are refused only for this long.
 */
const REFUSAL_MS = 10_000

export interface Snapshot {
  readonly context: Services
  readonly fiberRefs?: unknown
  /** Whether its span is OpenTelemetry's active one. */
  readonly usesOtel?: boolean
}

/** A timer or a socket can keep a caller in memory after it ends, so `release` clears its context. */
export class TrackedCaller implements Caller {
  /** The fibers of its inner calls that are running, once there has been one. */
  private fibers: Set<UnknownFiber> | undefined
  private refusesUntil = 0
  wasInterrupted = false

  // None of these is `#private`, because `nest` also reads them on the callers of another copy.
  constructor(
    readonly carrier: Carrier,
    private readonly isStrict: boolean,
    /** Its context, while it waits. */
    public snapshot: Snapshot | undefined,
    /** Set for a wrapper without a runtime: the caller that it runs under. */
    readonly outer: TrackedCaller | undefined,
  ) {}

  isWaiting(): boolean {
    return !!this.snapshot && (this.outer?.isWaiting() ?? true)
  }

  isRefusing(): boolean {
    return this.refusesUntil > 0 && performance.now() < this.refusesUntil
  }

  /** Tracks an inner call until it ends. */
  trackInnerCall(fiber: UnknownFiber): void {
    if (poll(fiber)) return
    const fibers = (this.fibers ??= new Set()).add(fiber)
    fiber.addObserver(() => fibers.delete(fiber))
    // The Effect's first steps may have interrupted its own caller.
    if (this.isRefusing()) interrupt(fiber)
  }

  /** Ends the wait for `returned`, and gives the inner calls that must be stopped. */
  release(wasInterrupted: boolean, returned: unknown): UnknownFiber[] {
    const running = this.fibers ? [...this.fibers] : []
    this.fibers = undefined
    this.snapshot = undefined
    this.wasInterrupted = wasInterrupted
    if (!this.isStrict && (!wasInterrupted || this.outer)) {
      // The outer caller tracks the same calls, and may yet wait for them.
      if (running.length && !this.outer) warnOfOutlivingCall()
      return []
    }
    const startCountdown = (): number => (this.refusesUntil = performance.now() + REFUSAL_MS)
    this.refusesUntil = Infinity
    if (wasInterrupted && isThenable(returned)) void returned.then(startCountdown, startCountdown)
    else startCountdown()
    return running
  }

  // This is a method so that `/effect` need not bundle it.
  nest(callers: Tracked, services: Services, wait: Wait, call: Call): UnknownEffect | undefined {
    // In a monorepo, the services may belong to the other Effect major.
    if (!Context.isContext(services)) return undefined
    const context = providedServices(services)
    if (Equal.equals(context, Context.empty())) return undefined
    const nested = callers
      .filter(({ outer, snapshot }) => !outer && Context.isContext(snapshot?.context))
      .map((outer) => new TrackedCaller(outer.carrier, outer.isStrict, { context }, outer))
    return callAndRelease(nested, callers, wait, call)
  }
}

export type Tracked = readonly TrackedCaller[]

/** Makes the call under the `added` callers, and releases them when the wait ends. */
export function callAndRelease(
  added: Tracked,
  inherited: Callers,
  wait: Wait,
  call: Call,
): UnknownEffect {
  // Without the filter, a timer that schedules itself would pile up callers that have ended.
  const kept = inherited.filter((each) => each.isWaiting() || each.isRefusing())
  const callers = kept.length ? [...kept, ...added] : added
  let returned: unknown
  const waiting = wait((...args) => (returned = callWithCallers(callers, () => call(...args))))
  return Effect.onExit(waiting, (exit) => {
    // The wait gives every outcome of the call as a value, so it fails only by interruption.
    const running: UnknownFiber[] = []
    for (const caller of added) running.push(...caller.release(exit._tag === 'Failure', returned))
    return running.length ? stopInnerCalls(running, exit) : Effect.void
  })
}

/**
 * A caller waits for the inner calls that it stops, as it would for an Effect. Otherwise their
 * finalizers would run after the rollback, on a connection that someone else may have by then.
 */
function stopInnerCalls(running: UnknownFiber[], waited: UnknownExit): Effect.Effect<void> {
  if (waited._tag === 'Failure') return interruptAndWait(running)
  // A finalizer's defect joins the function's own failure, and does not replace it.
  return Effect.flatMap(Effect.exit(interruptAndWait(running)), (stopped) =>
    stopped._tag === 'Success' ? stopped : Effect.ensuring(exitOf(waited.value), stopped),
  ) as Effect.Effect<void>
}
