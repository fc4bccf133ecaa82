// A fiber that the bridge starts remembers its callers, so that a `toEffect` on it can pass them on.
//
// From Effect 4.1 on, a fiber keeps its own async context, so it simply runs in the store. On Effect 3,
// a fiber resumes in the async context of whatever woke it, which may be another request. So there
// it runs outside the store, and its callers are looked up by its id. A service cannot hold them,
// because a `Cache` or a captured context would take them along to another request.
import * as Effect from 'effect/Effect'
import { currentCallers, getService, outsideStore, runWithCallers, shared } from '../base/store.js'
import type { Callers, Origin, RunningFiber, UnknownEffect, UnknownFiber } from '../base/types.js'
import { currentFiber, IS_EFFECT_4, lineageOf, servicesOf } from './fiber.js'

type Run = (effect: UnknownEffect) => unknown

/** On Effect 4, this service marks a fiber that has callers and no runtime. */
export const ORIGIN = { key: 'result-bridge/Origin' } as never

/** Starts a fiber by calling `run`, and records its origin. */
export function startWithOrigin(origin: Origin, effect: UnknownEffect, run: Run): unknown {
  if (!IS_EFFECT_4) return outsideStore(() => run(Effect.suspend(() => (remember(origin), effect))))
  const isMarked = !origin.hasRuntime && origin.callers.length > 0
  const work = isMarked ? Effect.provideService(effect, ORIGIN, origin as never) : effect
  return runWithCallers(origin.callers, () => run(work))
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
    const origin = getService(servicesOf(fiber), ORIGIN) as Origin | undefined
    // If its callers differ from the store's, it came with a context captured in another request.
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
