// Decides from their layers and SQL clients whether a runtime belongs with a caller.
import { carrierIn } from '../base/services.js'
import type { Services, SetUp } from '../base/types.js'
import { clientIn } from './sql.js'

export const setUpOf = (services: Services): SetUp => ({
  carrier: carrierIn(services),
  client: clientIn(services),
})

/** 0 if the runtime's layer is the caller's nearest one, more if it is further out, and else -1. */
const depthOf = (runtime: SetUp, caller: SetUp): number =>
  caller.carrier?.layers.indexOf(runtime.carrier?.layers[0]) ?? -1

/** An outer layer counts too, because code that runs on a runtime may provide `carryContext()` again. */
export function sharesLayer(runtime: SetUp, caller: SetUp): boolean {
  const depth = depthOf(runtime, caller)
  return depth === 0 || (depth > 0 && (!runtime.client || runtime.client === caller.client))
}

/** A `carryContext()` of its own marks a second database, unless the runtime has the caller's client. */
export const isSecondDatabase = (runtime: SetUp, caller: SetUp): boolean =>
  !!(runtime.carrier && caller.carrier) &&
  depthOf(runtime, caller) < 0 &&
  (!runtime.client || runtime.client !== caller.client)
