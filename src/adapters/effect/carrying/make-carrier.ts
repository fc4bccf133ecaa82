/// <reference types="node" />
// The carrier itself: which fiber waits for the running code, and what its inner calls get of it.
import { AsyncLocalStorage } from 'node:async_hooks'
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { UnknownFiber } from '../running/fiber.js'
import { Caller, waitAs, type Snapshot } from './caller.js'
import type { Carrier, FiberRuntime, Services } from './carrier.js'
import { major } from './majors.js'
import { callerHasFinished } from './messages.js'
import { usesOtel, withActiveSpan } from './open-telemetry.js'
import { servicesOf } from './private-api.js'
import { currentCallers, originIn, outsideStore, shared } from './store.js'
import { ORIGIN, rememberingCallers, underCallers, type Callers, type Origin } from './store.js'

/** The context of an inner call: the caller's, and over it that of each fiber without a runtime. */
function contextFrom(waiting: Callers, ofOthers: Callers): FiberRuntime {
  const outermost = waiting[0]?.snapshot as Snapshot
  let context = outermost.usesOtel ? withActiveSpan(outermost.context) : outermost.context
  for (const { outer, snapshot } of waiting)
    if (outer && snapshot) context = Context.merge(context, snapshot.context)
  // Most inner calls have nothing to remember, and on Effect 4 it takes a tenth of their time.
  if (ofOthers.length || major.wakesInOtherStores) {
    const origin: Origin = { callers: ofOthers, hasRuntime: true }
    context = Context.add(context, ORIGIN, origin as never)
  }
  return { context, fiberRefs: outermost.fiberRefs }
}

export function makeCarrier(isStrict: boolean): Carrier {
  shared().store ??= new AsyncLocalStorage<Callers | undefined>()

  const isOwn = (caller: Caller): boolean => caller.carrier === carrier
  const ofOthers = (callers: Callers): Callers => callers.filter((caller) => !isOwn(caller))
  const refusing = (): Caller | undefined =>
    currentCallers().find((caller) => isOwn(caller) && caller.isRefusing())

  const carrier: Carrier = {
    asCaller(fiber, wait, call) {
      const context = servicesOf(fiber) as Services
      const snapshot = { context, fiberRefs: fiber.getFiberRefs?.(), usesOtel: usesOtel(context) }
      const inherited = originIn(context)?.callers ?? currentCallers()
      return waitAs(
        [new Caller(carrier, isStrict, snapshot, undefined)],
        ofOthers(inherited),
        wait,
        call,
      )
    },
    isCallerInterrupted: () => !!refusing(),
    interruptionReason: () =>
      refusing()?.wasInterrupted === false ? callerHasFinished() : undefined,
    start(effect, runtime, method) {
      const callers = currentCallers()
      const waiting = callers.filter((caller) => isOwn(caller) && caller.isWaiting())
      const isRefused = !!refusing()
      if (isRefused || !waiting.length) {
        const work = isRefused ? Effect.interrupt : rememberingCallers(effect, true)
        return outsideStore(() => runtime[method](work))
      }
      const context = contextFrom(waiting, ofOthers(callers))
      const started = outsideStore(() => major.start(effect, runtime, method, context))
      if (method === 'runFork') for (const caller of waiting) caller.adopt(started as UnknownFiber)
      return started
    },
    outside(fn) {
      const callers = currentCallers()
      return callers.some(isOwn) ? underCallers(ofOthers(callers), fn) : fn()
    },
  }
  return carrier
}
