// Reads a fiber on either major. Much of this is not documented by Effect, so `compat` runs it on
// the oldest and the newest release.
import * as Effect from 'effect/Effect'
import type { Fields } from '../../../core/objects.js'
import type { RunningFiber, Services, UnknownExit, UnknownFiber } from '../base/types.js'

export const IS_EFFECT_4: boolean = /* @__PURE__ */ (() => '~effect/Effect' in Effect.void)()

const FIBER_KEY = IS_EFFECT_4 ? '~effect/Fiber/currentFiber' : 'effect/FiberCurrent'

/**
 * The fiber that is running. Each major exports a getter, but under a different name. Importing one
 * makes bundlers warn, and looking it up defeats tree-shaking. `Effect.context` is a third slower.
 */
export const currentFiber = (): RunningFiber | undefined =>
  (globalThis as Fields)[FIBER_KEY] as RunningFiber | undefined

export const servicesOf = (fiber: RunningFiber | undefined): Services | undefined =>
  fiber?.currentContext ?? fiber?.context

/** The Exit of a fiber that has ended already. Asking saves a promise and a listener. */
export const poll = (fiber: UnknownFiber): UnknownExit | null | undefined => {
  const either = fiber as { pollUnsafe?(): UnknownExit; unsafePoll?(): UnknownExit | null }
  return either.pollUnsafe?.() ?? either.unsafePoll?.()
}
