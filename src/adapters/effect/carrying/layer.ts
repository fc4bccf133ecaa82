import * as Context from 'effect/Context'
import * as Layer from 'effect/Layer'
import { CARRIER, carrierIn } from '../base/services.js'
import type { Carrier } from '../base/types.js'
import { IS_EFFECT_4 } from '../majors/fiber.js'
import { TrackedCaller } from './caller.js'
import { callAndEnd } from './ending.js'
import { expectRunningServices, openStore } from './requirements.js'

/** A layer with a new carrier. Every build of that layer has the same one. */
export function makeCarrierLayer(isStrict: boolean): Layer.Layer<never> {
  /** The carriers of the fibers that this layer was provided on. Their runtimes are no second database. */
  const replaced = new WeakSet<Carrier>()
  const carrier: Carrier = {
    isEffect4: IS_EFFECT_4,
    isBeside: (other) => other !== carrier && !replaced.has(other),
    callFrom: (fiber, wait, call) =>
      callAndEnd(new TrackedCaller(carrier, fiber), isStrict, wait, call),
  }
  const layer = Layer.succeedContext(Context.add(Context.empty(), CARRIER, carrier as never))
  return Layer.suspend(() => {
    const outer = carrierIn(expectRunningServices())
    if (outer) replaced.add(outer)
    openStore()
    return layer
  })
}
