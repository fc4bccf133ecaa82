import { carrierIn } from '../carrying/carrier.js'
import type { FiberRuntime, Managed, Services, StartMethod } from '../carrying/carrier.js'
import { startWithOrigin } from '../carrying/origin.js'
import { currentCallers, shared } from '../carrying/store.js'
import type { UnknownEffect } from '../options.js'
import { carrierOf } from './inspect.js'
import { isManaged, servicesIn, type UnknownRuntime } from './runtime.js'

/** Runs an Effect with services that are built already, or with none. */
export type RunWith<Started> = (
  effect: UnknownEffect,
  services?: Services | FiberRuntime,
) => Started

/** Runs an Effect on a new fiber. */
export function start<Started>(
  effect: UnknownEffect,
  runtime: UnknownRuntime | undefined,
  method: StartMethod,
  runWith: RunWith<Started>,
): Started {
  const carrier = carrierOf(runtime)
  if (carrier) return carrier.start(effect, runtime as Managed, method) as Started
  if (!shared().store) return startUncarried(effect, runtime, method, runWith)
  const origin = { callers: currentCallers(), hasRuntime: !!runtime }
  return startWithOrigin(origin, effect, (work) => startUncarried(work, runtime, method, runWith))
}

function startUncarried<Started>(
  effect: UnknownEffect,
  runtime: UnknownRuntime | undefined,
  method: StartMethod,
  runWith: RunWith<Started>,
): Started {
  if (!runtime) return runWith(effect)
  if (isManaged(runtime)) return runtime[method](effect) as Started
  const run = (): Started => runWith(effect, runtime)
  // Work that is given a runtime's Context runs in the background, so it must not see the caller.
  return carrierIn(servicesIn(runtime))?.outside(run) ?? run()
}
