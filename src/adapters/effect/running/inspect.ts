// Finds the carrier of a ManagedRuntime. The only public way to ask a runtime what it has built,
// without waiting, is to run an Effect on it. So that is done once, and the answer is kept.
import * as Effect from 'effect/Effect'
import {
  carrierIn,
  type Carrier,
  type Managed,
  type Services,
  type StartMethod,
} from '../carrying/carrier.js'
import { outsideStore, shared } from '../carrying/store.js'
import { isManaged, type UnknownRuntime } from './runtime.js'

/** The ManagedRuntimes that have been inspected, and the carrier of each one that has any. */
const carriers = /* @__PURE__ */ new WeakMap<UnknownRuntime, Carrier | undefined>()

export const carrierOf = (runtime: UnknownRuntime | undefined): Carrier | undefined =>
  runtime && carriers.get(runtime)

/** Whether a runtime may yet turn out to hold a carrier. */
export const needsInspection = (runtime: UnknownRuntime): runtime is Managed =>
  !carriers.has(runtime) && isManaged(runtime)

/** Notes a runtime's carrier. If that builds the layer, the layer's fibers belong to no request. */
export function inspect(runtime: Managed, method: StartMethod): unknown {
  const services: Effect.Effect<Services> = Effect.context()
  const note = Effect.map(services, (built) => carriers.set(runtime, carrierIn(built)))
  return outsideStore(() => runtime[method](note))
}

/** Whether a call must not even begin, because its caller has ended. */
export function isRefused(runtime: UnknownRuntime, method: StartMethod): boolean {
  const callers = shared().store?.getStore()
  // An inspection may build a layer, so it comes this early only if the answer depends on it.
  if (callers?.some((caller) => caller.isRefusing()) && needsInspection(runtime))
    inspect(runtime, method)
  return !!carrierOf(runtime)?.isCallerInterrupted()
}
