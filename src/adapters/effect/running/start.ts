// Starts a fiber for `run` and `runSync`, on whatever kind of `runtime` they were given.
import * as Effect from 'effect/Effect'
import type { Built, CarriedCaller, Caller, Callers, Managed, RuntimeInfo } from '../base/types.js'
import type { Services, StartMethod, UnknownEffect } from '../base/types.js'
import { setUpOf, sharesLayer } from '../callers/set-up.js'
import { currentCallers, isActive, runWithCallers, shared } from '../callers/store.js'
import { IS_EFFECT_4 } from '../majors/fiber.js'
import { isManaged, servicesIn } from '../majors/runtime.js'

/** How to run an Effect, async or sync: with `method` on a ManagedRuntime, and with `run` otherwise. */
export interface Mode {
  readonly method: StartMethod
  readonly run: (effect: UnknownEffect, built?: Built) => unknown
}

const NO_RUNTIME: RuntimeInfo = {}
const managedRuntimes = /* @__PURE__ */ new WeakMap<object, RuntimeInfo>()

export function infoAbout(runtime: Managed | Built | undefined, mode: Mode): RuntimeInfo {
  if (!runtime) return NO_RUNTIME
  let info = managedRuntimes.get(runtime)
  if (!info) {
    if (!isManaged(runtime)) return { built: runtime, ...setUpOf(servicesIn(runtime)) }
    managedRuntimes.set(runtime, (info = { managed: runtime, needsBuild: true }))
  }
  // If a caller is refusing calls, build the layer now, to see whether that caller is this runtime's.
  if (info.needsBuild && currentCallers()?.some((each) => each.isRefusing())) buildLayer(info, mode)
  return info
}

/**
 * Builds a ManagedRuntime's layer, and records its services. Running an Effect is the only public way
 * to see them. That happens without callers, because the layer's fibers belong to no request.
 */
export function buildLayer(info: RuntimeInfo, { method }: Mode): unknown {
  const built: Effect.Effect<Services> = Effect.context()
  const record = Effect.map(built, (services) =>
    Object.assign(info, setUpOf(services), { services, needsBuild: false }),
  )
  return runWithCallers(undefined, () => info.managed?.[method](record))
}

/** Work that runs on a `Context` has left its callers on purpose, and so have the calls it makes. */
const BOUNDARY: Caller = {
  isBoundary: true,
  transaction: false,
  isWaiting: true,
  isRefusing: () => false,
}

// In a monorepo, the caller may belong to the other Effect major.
const canJoin = (caller: Caller, info: RuntimeInfo): boolean =>
  info.managed ? sharesLayer(info, caller) : caller.carrier?.isEffect4 === IS_EFFECT_4

/** The caller that a call joins, or is refused by. */
export function callerFor(info: RuntimeInfo): CarriedCaller | undefined {
  if (info.built) return undefined
  const found = currentCallers()?.find((each) =>
    each.isBoundary ? !info.managed : canJoin(each, info) && isActive(each),
  )
  return found?.carrier && (found as CarriedCaller)
}

/**
 * The callers of the code that a new fiber calls directly, as in `Effect.promise`. They exclude those
 * with the runtime's own layer, because the fiber may be a worker that outlives them. But on a
 * ManagedRuntime, a caller with a transaction is kept, so that no write leaves the transaction.
 */
function callersOfFiber(info: RuntimeInfo): Callers | undefined {
  const callers = currentCallers()
  if (!info.built) return callers?.filter((each) => each.transaction || !sharesLayer(info, each))
  return (
    callers && [BOUNDARY, ...callers.filter((each) => each.carrier && !sharesLayer(info, each))]
  )
}

/** Runs an Effect on a new fiber. Returns the fiber, or for a sync run its Exit. */
export function start(
  effect: UnknownEffect,
  info: RuntimeInfo,
  mode: Mode,
  caller: CarriedCaller | undefined,
): unknown {
  if (!shared().store) return startAlone(effect, info, mode)
  return runWithCallers(callersOfFiber(info), () =>
    caller ? caller.start(effect, info, mode.method) : startAlone(effect, info, mode),
  )
}

const startAlone = (effect: UnknownEffect, { managed, built }: RuntimeInfo, mode: Mode): unknown =>
  managed ? managed[mode.method](effect) : mode.run(effect, built)
