// Tracks one call of `toEffect`: its context, its running inner calls, and how long to refuse new ones.
import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import { isInterrupted } from '../../../core/interruption.js'
import { ignoreRejection, isThenable } from '../../../core/thenable.js'
import { logFailedCompensation } from '../base/compensation.js'
import { interrupt } from '../base/interrupt.js'
import type { CarriedCaller, Carrier, RunningFiber, RuntimeInfo, Services } from '../base/types.js'
import type { StartMethod, UnknownEffect, UnknownFiber } from '../base/types.js'
import { bypassesTransaction, clientIn, refuseOtherClient, transactionIn } from '../callers/sql.js'
import { poll, servicesOf } from '../majors/fiber.js'
import { runAlone, runIn } from '../majors/inherit.js'
import { usesOtel, withActiveSpan } from './open-telemetry.js'

/**
 * Code that goes on after a failure must not write after the rollback. But a timer or a socket that
 * the same request opened must not be blocked forever. We cannot tell these apart, so new calls are
 * refused only for this long. After an SQL transaction, they are refused for good.
 */
const REFUSAL_MS = 10_000

interface Snapshot {
  readonly context: Services
  readonly fiberRefs: unknown
  /** Whether its span is OpenTelemetry's active one. */
  readonly usesOtel: boolean
}

/** A timer or a socket can keep a caller in memory after it ends, so `close` clears its context. */
export class TrackedCaller implements CarriedCaller {
  readonly transaction: unknown
  readonly client: unknown
  isWaiting = true
  /** The fibers of its inner calls that are running, once there has been one. */
  running: Set<UnknownFiber> | undefined
  /** Called whenever the last running call ends. */
  onIdle: (() => void) | undefined
  private snapshot: Snapshot | undefined
  private refusesUntil = 0
  private why: string | undefined

  constructor(
    readonly carrier: Carrier,
    fiber: RunningFiber,
  ) {
    const context = servicesOf(fiber) as Services
    this.snapshot = { context, fiberRefs: fiber.getFiberRefs?.(), usesOtel: usesOtel(context) }
    this.transaction = transactionIn(context)
    this.client = clientIn(context)
  }

  isRefusing(): boolean {
    return this.refusesUntil > 0 && performance.now() < this.refusesUntil
  }

  start(effect: UnknownEffect, { managed, services }: RuntimeInfo, method: StartMethod): unknown {
    const { snapshot } = this
    if (!snapshot) return runAlone(Effect.interrupt, method)
    const { context, fiberRefs } = snapshot
    const isAsync = method === 'runFork'
    if (isAsync && services && bypassesTransaction(services, context)) refuseOtherClient()
    const joined = { fiberRefs, context: snapshot.usesOtel ? withActiveSpan(context) : context }
    const started = runIn(joined, effect, managed, method)
    if (isAsync) this.track(started as UnknownFiber)
    return started
  }

  /** The fiber itself is not tracked, because stopping it might stop the build for everyone. */
  waitForBuild(building: UnknownFiber): void {
    if (this.isWaiting) this.track(Effect.runFork(Fiber.await(building)))
  }

  private track(fiber: UnknownFiber): void {
    if (poll(fiber)) return
    const running = (this.running ??= new Set()).add(fiber)
    fiber.addObserver(() => {
      running.delete(fiber)
      if (!running.size) this.onIdle?.()
    })
    // The Effect's first steps may have interrupted its own caller.
    if (!this.isWaiting) interrupt(fiber)
  }

  interruptionReason(): Error | undefined {
    return this.why ? new Error(this.why) : undefined
  }

  ignoreIfStopped(thrown: unknown, getReturned: () => unknown): void {
    if (this.isWaiting || !isInterrupted(thrown)) return
    // A call that is refused at once has not returned yet.
    queueMicrotask(() => {
      const returned = getReturned()
      if (isThenable(returned)) ignoreRejection(returned)
    })
  }

  /** A saga's compensation is one of the calls that an interrupted caller refuses. */
  reportFailedCompensation(unsettled: unknown): void {
    const { snapshot } = this
    if (!snapshot || !isThenable(unsettled)) return
    void logFailedCompensation(unsettled).then((log) => runIn(snapshot, log, undefined, 'runFork'))
  }

  /** No call can join after this. `why` is the reason for those that are stopped or refused. */
  close(why?: string): void {
    if (!this.isWaiting) return
    this.isWaiting = false
    this.snapshot = this.onIdle = undefined
    this.why = why
  }

  /** Refuses new calls. The countdown starts when `unsettled` has settled, or else now. */
  refuse(unsettled?: unknown): void {
    this.refusesUntil = Infinity
    if (this.transaction) return
    const startCountdown = (): number => (this.refusesUntil = performance.now() + REFUSAL_MS)
    if (isThenable(unsettled)) void unsettled.then(startCountdown, startCountdown)
    else startCountdown()
  }
}
