/// <reference types="node" />
// The carrier finds the fiber that is waiting for the running code, and runs inner calls in its context.
import { AsyncLocalStorage } from 'node:async_hooks'
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import { currentCallers, runWithCallers, shared } from '../base/store.js'
import type { Caller, Callers, Carrier, FiberRuntime, Services } from '../base/types.js'
import type { UnknownEffect, UnknownFiber } from '../base/types.js'
import { servicesOf } from '../majors/fiber.js'
import { runnerFor } from '../majors/inherit.js'
import { callersOf, startWithOrigin } from '../majors/origin.js'
import { callAndRelease, TrackedCaller, type Snapshot, type Tracked } from './caller.js'
import { callerHasFinished } from './messages.js'
import { usesOtel, withActiveSpan } from './open-telemetry.js'

/** The context of an inner call: the caller's, overridden by what each wrapper without a runtime provides. */
function contextFrom(waiting: Tracked): FiberRuntime {
  const outermost = waiting[0]?.snapshot as Snapshot
  let context = outermost.usesOtel ? withActiveSpan(outermost.context) : outermost.context
  for (const { outer, snapshot } of waiting)
    if (outer && snapshot) context = Context.merge(context, snapshot.context)
  return { context, fiberRefs: outermost.fiberRefs }
}

export function makeCarrier(isStrict: boolean): Carrier {
  shared().store ??= new AsyncLocalStorage<Callers | undefined>()

  const isOwn = (caller: Caller): boolean => caller.carrier === carrier
  const ofOtherLayers = (callers: Callers): Callers => callers.filter((caller) => !isOwn(caller))
  const isRefusing = (each: Caller): each is TrackedCaller => isOwn(each) && each.isRefusing()
  const isWaiting = (each: Caller): each is TrackedCaller => isOwn(each) && each.isWaiting()

  const carrier: Carrier = {
    asCaller(fiber, wait, call) {
      const context = servicesOf(fiber) as Services
      const snapshot = { context, fiberRefs: fiber.getFiberRefs?.(), usesOtel: usesOtel(context) }
      const caller = new TrackedCaller(carrier, isStrict, snapshot, undefined)
      return callAndRelease([caller], ofOtherLayers(callersOf(fiber)), wait, call)
    },
    isCallerInterrupted: () => currentCallers().some(isRefusing),
    interruptionReason: () =>
      currentCallers().find(isRefusing)?.wasInterrupted === false ? callerHasFinished() : undefined,
    start(effect, runtime, method) {
      const callers = currentCallers()
      const origin = { callers: ofOtherLayers(callers), hasRuntime: true }
      const waiting = callers.filter(isWaiting)
      const run = (work: UnknownEffect): unknown => runtime[method](work)
      if (callers.some(isRefusing)) return startWithOrigin(origin, Effect.interrupt, run)
      if (!waiting.length) return startWithOrigin(origin, effect, run)

      const runInContext = runnerFor(runtime, method, contextFrom(waiting))
      const started = startWithOrigin(origin, effect, runInContext)
      if (method === 'runFork')
        for (const caller of waiting) caller.trackInnerCall(started as UnknownFiber)
      return started
    },
    outside(fn) {
      const callers = currentCallers()
      return callers.some(isOwn) ? runWithCallers(ofOtherLayers(callers), fn) : fn()
    },
  }
  return carrier
}
