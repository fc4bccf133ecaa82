import * as Context from 'effect/Context'
import * as Layer from 'effect/Layer'
import { CARRIER, carrierIn } from '../base/services.js'
import type { Carrier } from '../base/types.js'
import { IS_EFFECT_4 } from '../majors/fiber.js'
import { TrackedCaller } from './caller.js'
import { callAndEnd } from './ending.js'
import { expectRunningServices, openStore } from './requirements.js'

export function makeCarrierLayer(isStrict: boolean): Layer.Layer<never> {
  const layer: Layer.Layer<never> = Layer.suspend(() => {
    const outerLayers = carrierIn(expectRunningServices())?.layers ?? []
    openStore()
    const carrier: Carrier = {
      isEffect4: IS_EFFECT_4,
      layers: [layer, ...outerLayers],
      callFrom: (fiber, wait, call) =>
        callAndEnd(new TrackedCaller(carrier, fiber), isStrict, wait, call),
    }
    return Layer.succeedContext(Context.add(Context.empty(), CARRIER, carrier as never))
  })
  return layer
}
