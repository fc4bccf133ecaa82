// Starts a fiber for `run` and `runSync`, on whatever kind of `runtime` they were given.
import * as Effect from 'effect/Effect'
import { carrierIn, currentCallers, outsideStore, shared } from '../base/store.js'
import type { Built, Carrier, Managed, Services, StartMethod } from '../base/types.js'
import type { UnknownEffect } from '../base/types.js'
import { startWithOrigin } from '../majors/origin.js'
import { isManaged, servicesIn } from '../majors/runtime.js'

/** How to run an Effect, async or sync: with `method` on a ManagedRuntime, and with `run` otherwise. */
export interface Mode {
  readonly method: StartMethod
  readonly run: (effect: UnknownEffect, built?: Built) => unknown
}

/** What is known about a call's `runtime` option. */
interface RuntimeInfo {
  readonly managed?: Managed
  readonly built?: Built
  /** Whether it is a ManagedRuntime that we have not yet seen built. Its carrier is unknown till then. */
  needsBuild?: boolean
  carrier?: Carrier | undefined
}

const NO_RUNTIME: RuntimeInfo = {}
const managedRuntimes = /* @__PURE__ */ new WeakMap<object, RuntimeInfo>()

export function infoAbout(runtime: Managed | Built | undefined, mode: Mode): RuntimeInfo {
  if (!runtime) return NO_RUNTIME
  let info = managedRuntimes.get(runtime)
  if (!info) {
    if (!isManaged(runtime)) return { built: runtime }
    managedRuntimes.set(runtime, (info = { managed: runtime, needsBuild: true }))
  }
  // If a caller is refusing calls, build the layer now, to see whether that caller is this runtime's.
  if (info.needsBuild && currentCallers().some((each) => each.isRefusing())) buildLayer(info, mode)
  return info
}

/**
 * Builds a ManagedRuntime's layer, and records its carrier. Running an Effect is the only public way
 * to see its services. That happens outside the store, because the layer's fibers belong to no request.
 */
export function buildLayer(info: RuntimeInfo, { method }: Mode): unknown {
  const services: Effect.Effect<Services> = Effect.context()
  const record = Effect.map(services, (built) =>
    Object.assign(info, { needsBuild: false, carrier: carrierIn(built) }),
  )
  return outsideStore(() => info.managed?.[method](record))
}

/** Runs an Effect on a new fiber. Returns the fiber, or for a sync run its Exit. */
export function start(effect: UnknownEffect, info: RuntimeInfo, mode: Mode): unknown {
  const { managed, carrier } = info
  if (managed && carrier) return carrier.start(effect, managed, mode.method)
  if (!shared().store) return startWithoutCarrier(effect, info, mode)
  const origin = { callers: currentCallers(), hasRuntime: info !== NO_RUNTIME }
  return startWithOrigin(origin, effect, (work) => startWithoutCarrier(work, info, mode))
}

function startWithoutCarrier(effect: UnknownEffect, info: RuntimeInfo, mode: Mode): unknown {
  const { managed, built } = info
  if (managed) return managed[mode.method](effect)
  // Passing a runtime's Context is how to run work in the background, so it must not see the caller.
  const carrier = built && carrierIn(servicesIn(built))
  return carrier ? carrier.outside(() => mode.run(effect, built)) : mode.run(effect, built)
}
