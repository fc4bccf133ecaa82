// Tracks one call of `toEffect`: its context, its running inner calls, and how long to refuse new ones.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Equal from 'effect/Equal'
import * as Tracer from 'effect/Tracer'
import { isThenable } from '../../../core/thenable.js'
import type { UnknownEffect } from '../options.js'
import { exitOf, type UnknownExit } from '../running/exit.js'
import { interrupt, poll, stop, type UnknownFiber } from '../running/fiber.js'
import type { Carrier, Services, Wait } from './carrier.js'
import { warnOfOutlivingCall } from './messages.js'
import { ORIGIN } from './origin.js'
import { BOOKKEEPING, SCHEDULER } from './private-api.js'
import { callUnder, type Callers } from './store.js'

/**
 * The sibling of an interrupted call must not write after the rollback. But a timer or a socket that
 * the same request opened must not stay dead for good. Nothing tells the two apart, so this expires.
 */
const REFUSAL_MS = 10_000

export interface Snapshot {
  readonly context: Services
  readonly fiberRefs?: unknown
  /** Whether its span is OpenTelemetry's active one. */
  readonly usesOtel?: boolean
}

/** Timers and sockets may hold on to one long after it has ended. All copies of the bridge see it. */
export class Caller {
  /** The fibers of its inner calls that are running, once there has been one. */
  private fibers: Set<UnknownFiber> | undefined
  private refusesUntil = 0
  wasInterrupted = false

  constructor(
    readonly carrier: Carrier,
    private readonly isStrict: boolean,
    /** Its context, while it waits. */
    public snapshot: Snapshot | undefined,
    /** Set for a wrapper without a runtime: the caller that it runs under. */
    readonly outer: Caller | undefined,
  ) {}

  isWaiting(): boolean {
    return !!this.snapshot && (this.outer?.isWaiting() ?? true)
  }

  isRefusing(): boolean {
    return this.refusesUntil > 0 && performance.now() < this.refusesUntil
  }

  adopt(fiber: UnknownFiber): void {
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
    const startCountdown = (): void => {
      this.refusesUntil = performance.now() + REFUSAL_MS
    }
    this.refusesUntil = Infinity
    if (wasInterrupted && isThenable(returned)) void returned.then(startCountdown, startCountdown)
    else startCountdown()
    return running
  }

  /**
   * Lets a fiber without a runtime add its services to those of the waiting callers, while it waits.
   * Gives `undefined` if it has none, or if it is of the other Effect major, as it may be in a
   * monorepo. This is a method so that `/effect` need not bundle it.
   */
  nest<Args extends unknown[]>(
    callers: Callers,
    services: Services,
    wait: Wait<Args>,
    call: (...args: Args) => unknown,
  ): UnknownEffect | undefined {
    if (!Context.isContext(services)) return undefined
    const context = servicesToHandOn(services)
    if (Equal.equals(context, Context.empty())) return undefined
    const nested = callers
      .filter(({ outer, snapshot }) => !outer && Context.isContext(snapshot?.context))
      .map((outer) => new Caller(outer.carrier, outer.isStrict, { context }, outer))
    return waitAs(nested, callers, wait, call)
  }
}

/** Inner calls keep the caller's span and log annotations. This fiber started without them. */
const servicesToHandOn = (services: Services): Services =>
  Context.omit(ORIGIN, SCHEDULER, Tracer.ParentSpan, ...BOOKKEEPING)(services)

/** Makes the call under new callers, which end when the wait does. */
export function waitAs<Args extends unknown[]>(
  added: Callers,
  inherited: Callers,
  wait: Wait<Args>,
  call: (...args: Args) => unknown,
): UnknownEffect {
  // Without the filter, a timer that schedules itself would pile up callers that have ended.
  const kept = inherited.filter((each) => each.isWaiting() || each.isRefusing())
  const callers = kept.length ? [...kept, ...added] : added
  let returned: unknown
  const waiting = wait((...args) => (returned = callUnder(callers, () => call(...args))))
  return Effect.onExit(waiting, (exit) => {
    // The wait gives every outcome of the call as a value, so it fails only by interruption.
    const running: UnknownFiber[] = []
    for (const caller of added) running.push(...caller.release(exit._tag === 'Failure', returned))
    return running.length ? interruptAndWait(running, exit) : Effect.void
  })
}

/**
 * A caller waits for the inner calls that it stops, as it would for an Effect. Otherwise their
 * finalizers would run after the rollback, on a connection that someone else may have by then.
 */
function interruptAndWait(running: UnknownFiber[], waited: UnknownExit): Effect.Effect<void> {
  if (waited._tag === 'Failure') return stop(running)
  // A finalizer's defect joins the function's own failure, and does not replace it.
  return Effect.flatMap(Effect.exit(stop(running)), (stopped) =>
    stopped._tag === 'Success' ? stopped : Effect.ensuring(exitOf(waited.value), stopped),
  ) as Effect.Effect<void>
}
