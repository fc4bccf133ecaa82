// A fiber that the bridge starts hands its callers on to the code that it calls with `toEffect`.
//
// From Effect 4.1 on, a fiber keeps its own async context, so it simply runs in the store. On Effect 3
// it wakes up in the store of whatever woke it, and passes its own to whatever it wakes. So there it
// runs outside the store, and its callers are looked up by its id. They cannot be kept in a service,
// since a `Cache` or a captured context would take them along to another request.
import * as Effect from 'effect/Effect'
import type { UnknownEffect } from '../options.js'
import type { UnknownFiber } from '../running/fiber.js'
import { serviceIn, type Services, type Wait } from './carrier.js'
import { currentFiber, IS_EFFECT_4, lineageOf, servicesOf } from './private-api.js'
import type { RunningFiber } from './private-api.js'
import { callUnder, currentCallers, outsideStore, shared, underCallers } from './store.js'
import type { Callers, Origin } from './store.js'

/** On Effect 4, this service marks a fiber that has callers and no runtime. */
export const ORIGIN = { key: 'result-bridge/Origin' } as never

/** Starts a fiber by calling `run`, and notes its origin. */
export function startWithOrigin<Started>(
  origin: Origin,
  effect: UnknownEffect,
  run: (effect: UnknownEffect) => Started,
): Started {
  if (!IS_EFFECT_4) return outsideStore(() => run(Effect.suspend(() => (remember(origin), effect))))
  const isMarked = !origin.hasRuntime && origin.callers.length > 0
  const work = isMarked ? Effect.provideService(effect, ORIGIN, origin as never) : effect
  return underCallers(origin.callers, () => run(work))
}

function remember(origin: Origin): void {
  const origins = (shared().origins ??= new WeakMap<object, Origin>())
  const fiber = currentFiber() as (UnknownFiber & { id(): object }) | undefined
  if (!fiber) return
  origins.set(fiber.id(), origin)
  fiber.addObserver(() => (origin.hasEnded = true))
}

/** The origin of a fiber, or of the nearest one that it was forked from. */
export function originOf(fiber: RunningFiber | undefined): Origin | undefined {
  const { store, origins } = shared()
  if (!store || !fiber) return undefined
  if (IS_EFFECT_4) {
    const origin = serviceIn(servicesOf(fiber), ORIGIN) as Origin | undefined
    // A mark with other callers came with a context that was captured in another request.
    return origin?.callers === currentCallers() ? origin : undefined
  }
  const lineage = origins ? lineageOf(fiber).map((id) => origins.get(id)) : []
  const origin = lineage.find(Boolean)
  // A captured `Runtime` may serve other requests once its wrapper has ended. We cannot tell its
  // fibers from forked ones that provide a service, so the caller in the store is preferred.
  const mayBeCaptured = origin?.hasEnded && origin !== lineage[0]
  return mayBeCaptured && currentCallers().length ? undefined : origin
}

/** The callers that a fiber runs under. */
export const callersOf = (fiber: RunningFiber): Callers =>
  (IS_EFFECT_4 ? undefined : originOf(fiber)?.callers) ?? currentCallers()

/** On a fiber that the bridge started, makes the call under that fiber's callers. */
export function handOnCallers<Args extends unknown[]>(
  fiber: RunningFiber | undefined,
  wait: Wait<Args>,
  call: (...args: Args) => unknown,
): UnknownEffect | undefined {
  const origin = originOf(fiber)
  if (!origin) return undefined
  const { callers, hasRuntime } = origin
  // A fiber with a runtime hands on no services, since that runtime may be a second database.
  for (const caller of hasRuntime ? [] : callers) {
    const nested = caller.nest(callers, servicesOf(fiber) as Services, wait, call)
    if (nested) return nested
  }
  return wait((...args) => callUnder(callers, () => call(...args)))
}
