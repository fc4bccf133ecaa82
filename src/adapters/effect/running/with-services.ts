// Provides the services of the `runtime` option to an Effect that runs on its caller's own fiber.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Tracer from 'effect/Tracer'
import { carrierIn, getService } from '../base/store.js'
import type { Built, Managed, Services, UnknownEffect } from '../base/types.js'
import { build, isManaged, layerTagsIn, provide, servicesIn } from '../majors/runtime.js'

/** A captured context holds a span, and perhaps a Scope. They must not replace the fiber's own. */
function keepOwn(effect: UnknownEffect, own: Services, runtime: Managed | Built): UnknownEffect {
  const tags = [Tracer.ParentSpan as never, ...(isManaged(runtime) ? [] : layerTagsIn(runtime))]
  return tags.reduce((work, tag) => {
    const service = getService(own, tag)
    return service ? Effect.provideService(work, tag, service as never) : work
  }, effect)
}

/** The runtime's services win over the fiber's own, unless both come from one `carryContext()`. */
export const withServices = (effect: UnknownEffect, runtime: Managed | Built): UnknownEffect =>
  Effect.flatMap(build(runtime), (built) =>
    Effect.flatMap(Effect.context(), (own) => {
      const carrier = carrierIn(own)
      if (carrier && carrier === carrierIn(servicesIn(built)) && isManaged(runtime))
        return Effect.provide(effect, Context.merge(servicesIn(built), own))
      return provide(keepOwn(effect, own, runtime), built)
    }),
  )
