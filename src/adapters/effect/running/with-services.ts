// Provides the services of the `runtime` option to an Effect that runs on its caller's own fiber.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Tracer from 'effect/Tracer'
import { getService } from '../base/services.js'
import type { Built, Managed, Services, UnknownEffect } from '../base/types.js'
import { isSecondDatabase, setUpOf, sharesLayer } from '../callers/set-up.js'
import { bypassesTransaction, hasOtherClient, refuseOtherClient } from '../callers/sql.js'
import { outsideTransaction } from '../callers/sql.js'
import { currentCallers, runWithCallers } from '../callers/store.js'
import { build, isManaged, layerTagsIn, provide, servicesIn } from '../majors/runtime.js'

/** A captured context holds a span, and perhaps a Scope. They must not replace the fiber's own. */
function keepOwn(effect: UnknownEffect, own: Services, runtime: Managed | Built): UnknownEffect {
  const tags = [Tracer.ParentSpan as never, ...(isManaged(runtime) ? [] : layerTagsIn(runtime))]
  return tags.reduce((work, tag) => {
    const service = getService(own, tag)
    return service ? Effect.provideService(work, tag, service as never) : work
  }, effect)
}

/** Starts the build without callers, because a layer's fibers belong to no request. */
export function buildApart(runtime: Managed | Built): Effect.Effect<Built, unknown> {
  if (currentCallers() && isManaged(runtime))
    runWithCallers(undefined, () => runtime.runFork(Effect.void))
  return build(runtime)
}

/** The runtime's services win over the fiber's own, unless both come from one `carryContext()`. */
export function withServices(
  effect: UnknownEffect,
  own: Services,
  built: Built,
  runtime: Managed | Built,
): UnknownEffect {
  const added = servicesIn(built)
  const [ownSetUp, addedSetUp] = [setUpOf(own), setUpOf(added)]
  if (isManaged(runtime) && sharesLayer(addedSetUp, ownSetUp)) {
    if (bypassesTransaction(added, own)) refuseOtherClient()
    return Effect.provide(effect, Context.merge(added, own))
  }
  const work = keepOwn(effect, own, runtime)
  if (!hasOtherClient(added, own)) return provide(work, built)
  const isLeavingMeant = !isManaged(runtime) || isSecondDatabase(addedSetUp, ownSetUp)
  return isLeavingMeant ? outsideTransaction(provide(work, built)) : refuseOtherClient()
}
