// The two ways to give an Effect the services of the `runtime` option.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { ManagedRuntime } from 'effect/ManagedRuntime'
import * as Tracer from 'effect/Tracer'
import type { Runtime, UnknownEffect } from './options.js'

type UnknownRuntime = Runtime<never, unknown>

/** Effect 3's `provide` takes a `Runtime` as it takes a Context. */
type Services = Context.Context<never>

/** Tells a ManagedRuntime from services that are built already, and refuses what is neither. */
function isManaged(runtime: UnknownRuntime): runtime is ManagedRuntime<never, unknown> {
  if ('disposeEffect' in runtime) {
    if (Effect.isEffect(runtime.disposeEffect)) return true
  } else if (Context.isContext('fiberRefs' in runtime ? runtime.context : runtime)) {
    return false
  }
  throw new TypeError(
    'runtime must be a ManagedRuntime or Context of the same Effect major. Give a Layer to ManagedRuntime.make first.',
  )
}

/** Runs an Effect on a new fiber. */
export function start<Started>(
  effect: UnknownEffect,
  runtime: UnknownRuntime | undefined,
  method: 'runFork' | 'runSyncExit',
  runAlone: (effect: UnknownEffect) => Started,
): Started {
  if (!runtime) return runAlone(effect)
  return isManaged(runtime)
    ? (runtime[method](effect) as Started)
    : runAlone(Effect.provide(effect, runtime as Services))
}

function servicesOf(runtime: UnknownRuntime): Effect.Effect<Services, unknown> {
  if (!isManaged(runtime)) return Effect.succeed(runtime as Services)
  // `contextEffect` in Effect 4, and `runtimeEffect` in 3.
  const key = 'contextEffect' in runtime ? 'contextEffect' : 'runtimeEffect'
  return Reflect.get(runtime, key) as Effect.Effect<Services, unknown>
}

const callersContext = (): Effect.Effect<Services> => Effect.context()

/** Adds the services to those of the fiber that runs the Effect. */
export const withServices = (effect: UnknownEffect, runtime: UnknownRuntime): UnknownEffect =>
  Effect.flatMap(servicesOf(runtime), (services) =>
    Effect.flatMap(callersContext(), (callers) => {
      // A context that was taken from a fiber holds that fiber's span, which must not replace the caller's.
      const span = Context.pick(Tracer.ParentSpan)(callers as Context.Context<Tracer.ParentSpan>)
      return Effect.provide(Effect.provide(effect, span), services)
    }),
  )
