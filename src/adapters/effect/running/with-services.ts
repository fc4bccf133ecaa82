// Gives the services of the `runtime` option to an Effect that stays on its caller's fiber.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Scope from 'effect/Scope'
import * as Tracer from 'effect/Tracer'
import { carrierIn, serviceIn, type FiberRuntime, type Services } from '../carrying/carrier.js'
import { MEMO_MAP } from '../carrying/private-api.js'
import type { UnknownEffect } from '../options.js'
import { isManaged, provided, servicesIn, type UnknownRuntime } from './runtime.js'

function build(runtime: UnknownRuntime): Effect.Effect<Services | FiberRuntime, unknown> {
  if (!isManaged(runtime)) return Effect.succeed(runtime)
  // `contextEffect` in Effect 4, and `runtimeEffect` in 3.
  const key = 'contextEffect' in runtime ? 'contextEffect' : 'runtimeEffect'
  return Reflect.get(runtime, key) as Effect.Effect<Services, unknown>
}

/** A layer's fiber has a Scope and, from Effect 3.14 on, a memo map. */
const isFromLayer = (services: Services): boolean =>
  !!serviceIn(services, Scope.Scope as never) && !!serviceIn(services, MEMO_MAP)

/** A captured context holds more than services. What belongs to the caller must not be replaced. */
function keepingSpanAndScope(
  effect: UnknownEffect,
  callerServices: Services,
  runtime: UnknownRuntime,
): UnknownEffect {
  const keys = [Tracer.ParentSpan as never]
  if (!isManaged(runtime) && isFromLayer(servicesIn(runtime)))
    keys.push(Scope.Scope as never, MEMO_MAP)
  return keys.reduce((keeping, key) => {
    const service = serviceIn(callerServices, key)
    return service ? Effect.provideService(keeping, key, service as never) : keeping
  }, effect)
}

/** Adds the services to those of the fiber that runs the Effect. With one carrier, the fiber's win. */
export const withServices = (effect: UnknownEffect, runtime: UnknownRuntime): UnknownEffect =>
  Effect.flatMap(build(runtime), (services) =>
    Effect.flatMap(Effect.context(), (callerServices) => {
      const carrier = carrierIn(callerServices)
      if (carrier && carrier === carrierIn(servicesIn(services)) && isManaged(runtime))
        return Effect.provide(effect, Context.merge(servicesIn(services), callerServices))
      return provided(keepingSpanAndScope(effect, callerServices, runtime), services)
    }),
  )
