// The two ways to give an Effect the services of the `runtime` option.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Tracer from 'effect/Tracer'
import { builtServices, carrierIn, currentFiber, servicesOf } from '../carrying/carrier.js'
import type {
  Built,
  Carrier,
  FiberRuntime,
  Managed,
  Services,
  StartMethod,
} from '../carrying/carrier.js'
import type { Runtime, UnknownEffect } from '../options.js'

type UnknownRuntime = Runtime<never, unknown>

/** Effect 3's `provide` takes a `Runtime` as it takes a Context. */
const servicesIn = (given: Services | FiberRuntime): Services =>
  'fiberRefs' in given ? given.context : given

/** Tells a ManagedRuntime from services that are built already, and refuses what is neither. */
function isManaged(runtime: UnknownRuntime): runtime is Managed {
  if ('disposeEffect' in runtime) {
    if (Effect.isEffect(runtime.disposeEffect)) return true
  } else if (Context.isContext(servicesIn(runtime))) {
    return false
  }
  throw new TypeError(
    'runtime must be a ManagedRuntime or Context of the same Effect major. Give a Layer to ManagedRuntime.make first.',
  )
}

/** The carrier of a ManagedRuntime that has been built. */
export const carrierOf = (runtime: UnknownRuntime | undefined): Carrier | undefined =>
  runtime && carrierIn(builtServices(runtime as Built))

/** Whether a runtime has yet to build its layer, which may turn out to hold a carrier. */
export const isUnbuilt = (runtime: UnknownRuntime | undefined): boolean =>
  !!runtime && !builtServices(runtime as Built) && isManaged(runtime)

/** Runs an Effect on a new fiber. */
export function start<Started>(
  effect: UnknownEffect,
  runtime: UnknownRuntime | undefined,
  method: StartMethod,
  runAlone: (effect: UnknownEffect) => Started,
): Started {
  if (!runtime) return runAlone(effect)
  if (isManaged(runtime))
    return (carrierOf(runtime)?.start(effect, runtime, method) ??
      runtime[method](effect)) as Started
  const runProvided = (): Started => runAlone(Effect.provide(effect, runtime as Services))
  return carrierIn(servicesIn(runtime))?.outside(runProvided) ?? runProvided()
}

function build(runtime: UnknownRuntime): Effect.Effect<Services, unknown> {
  if (!isManaged(runtime)) return Effect.succeed(runtime as Services)
  // `contextEffect` in Effect 4, and `runtimeEffect` in 3.
  const key = 'contextEffect' in runtime ? 'contextEffect' : 'runtimeEffect'
  return Reflect.get(runtime, key) as Effect.Effect<Services, unknown>
}

/** Adds the services to those of the fiber that runs the Effect. With one carrier, the fiber's win. */
export const withServices = (effect: UnknownEffect, runtime: UnknownRuntime): UnknownEffect =>
  Effect.flatMap(build(runtime), (services) =>
    Effect.suspend(() => {
      const callers = servicesOf(currentFiber())
      const carrier = carrierOf(runtime)
      if (carrier && carrier === carrierIn(callers))
        return Effect.provide(effect, Context.merge(servicesIn(services), callers))
      // A context that was taken from a fiber holds that fiber's span, which must not replace the caller's.
      const span = Context.pick(Tracer.ParentSpan)(callers as Context.Context<Tracer.ParentSpan>)
      return Effect.provide(Effect.provide(effect, span), services)
    }),
  )
