/// <reference types="node" />
// The carrier itself: which fiber waits for the running code, and what its inner calls get of it.
import { AsyncLocalStorage } from 'node:async_hooks'
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { UnknownEffect } from '../options.js'
import type { UnknownFiber } from '../running/fiber.js'
import { Caller, waitAs, type Snapshot } from './caller.js'
import type { Carrier, FiberRuntime, Services } from './carrier.js'
import { major } from './majors.js'
import { callerHasFinished } from './messages.js'
import { usesOtel, withActiveSpan } from './open-telemetry.js'
import { callersOf, startWithOrigin } from './origin.js'
import { servicesOf } from './private-api.js'
import { currentCallers, shared, underCallers, type Callers } from './store.js'

/** The context of an inner call: the caller's, and over it that of each fiber without a runtime. */
function contextFrom(waiting: Callers): FiberRuntime {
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
  const isRefusing = (caller: Caller): boolean => isOwn(caller) && caller.isRefusing()
  const isWaiting = (caller: Caller): boolean => isOwn(caller) && caller.isWaiting()

  const carrier: Carrier = {
    asCaller(fiber, wait, call) {
      const context = servicesOf(fiber) as Services
      const snapshot = { context, fiberRefs: fiber.getFiberRefs?.(), usesOtel: usesOtel(context) }
      const inherited = ofOtherLayers(callersOf(fiber))
      return waitAs([new Caller(carrier, isStrict, snapshot, undefined)], inherited, wait, call)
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

      const context = contextFrom(waiting)
      const started = startWithOrigin(origin, effect, (work) =>
        major.start(work, runtime, method, context),
      )
      if (method === 'runFork') for (const caller of waiting) caller.adopt(started as UnknownFiber)
      return started
    },
    outside(fn) {
      const callers = currentCallers()
      return callers.some(isOwn) ? underCallers(ofOtherLayers(callers), fn) : fn()
    },
  }
  return carrier
}
