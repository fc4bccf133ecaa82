// Starts a fiber for `run` and `runSync`, on whatever kind of `runtime` they were given.
import * as Effect from 'effect/Effect'
import { carrierIn } from '../base/services.js'
import type { Built, CarriedCaller, Caller, Managed, RuntimeInfo } from '../base/types.js'
import type { Services, StartMethod, UnknownEffect } from '../base/types.js'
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
    if (!isManaged(runtime)) return { built: runtime, carrier: carrierIn(servicesIn(runtime)) }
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
    Object.assign(info, { services, carrier: carrierIn(services), needsBuild: false }),
  )
  return runWithCallers(undefined, () => info.managed?.[method](record))
}

function canJoin({ carrier }: Caller, info: RuntimeInfo): boolean {
  if (!carrier || info.built) return false
  // In a monorepo, the caller may belong to the other Effect major.
  return info.managed ? carrier === info.carrier : carrier.isEffect4 === IS_EFFECT_4
}

/** The caller that a call joins, or is refused by. */
export const callerFor = (info: RuntimeInfo): CarriedCaller | undefined =>
  currentCallers()?.find((each): each is CarriedCaller => canJoin(each, info) && isActive(each))

/**
 * Whether a caller is hidden from the code that a new fiber calls directly, as in `Effect.promise`.
 * A Context says that the work is not the caller's. A fiber on a ManagedRuntime may be a worker or a
 * finalizer, which outlives the caller. But a transaction stays in sight, so that no write leaves it.
 */
function isHidden({ carrier, transaction }: Caller, info: RuntimeInfo): boolean {
  if (info.built) return !carrier || carrier === info.carrier
  return carrier === info.carrier && !transaction
}

/** Runs an Effect on a new fiber. Returns the fiber, or for a sync run its Exit. */
export function start(
  effect: UnknownEffect,
  info: RuntimeInfo,
  mode: Mode,
  caller: CarriedCaller | undefined,
): unknown {
  if (!shared().store) return startAlone(effect, info, mode)
  return runWithCallers(
    currentCallers()?.filter((each) => !isHidden(each, info)),
    () => (caller ? caller.start(effect, info, mode.method) : startAlone(effect, info, mode)),
  )
}

const startAlone = (effect: UnknownEffect, { managed, built }: RuntimeInfo, mode: Mode): unknown =>
  managed ? managed[mode.method](effect) : mode.run(effect, built)
