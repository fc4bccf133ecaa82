// Finds the carrier of a ManagedRuntime. The only public way to ask a runtime what it has built,
// without waiting, is to run an Effect on it. So that is done once, and the answer is kept.
import * as Effect from 'effect/Effect'
import { carrierIn, type Carrier, type Managed, type StartMethod } from '../carrying/carrier.js'
import { outsideStore, shared } from '../carrying/store.js'
import type { UnknownEffect } from '../options.js'
import { isManaged, type UnknownRuntime } from './runtime.js'

/** The ManagedRuntimes that have been inspected, and the carrier of each one that has any. */
const carriers = /* @__PURE__ */ new WeakMap<UnknownRuntime, Carrier | undefined>()

export const carrierOf = (runtime: UnknownRuntime | undefined): Carrier | undefined =>
  runtime && carriers.get(runtime)

/** Whether a runtime may yet turn out to hold a carrier. */
export const needsInspection = (runtime: UnknownRuntime | undefined): runtime is Managed =>
  !!runtime && !carriers.has(runtime) && isManaged(runtime)

/** Run on a runtime, this builds its layer if need be, and notes its carrier. */
export const inspection = (runtime: Managed): UnknownEffect =>
  Effect.map(Effect.context(), (services) => carriers.set(runtime, carrierIn(services)))

/** Whether a call must not even begin, because its caller has ended. */
export function isRefused(runtime: UnknownRuntime | undefined, method: StartMethod): boolean {
  const callers = runtime && shared().store?.getStore()
  // An inspection may build a layer, so it comes this early only if the answer depends on it.
  if (callers?.some((caller) => caller.isRefusing()) && needsInspection(runtime))
    outsideStore(() => runtime[method](inspection(runtime)))
  return !!carrierOf(runtime)?.isCallerInterrupted()
}
