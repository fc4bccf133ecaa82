// The kinds of value that the `runtime` option takes.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { FiberRuntime, Managed, Services } from '../carrying/carrier.js'
import type { Runtime, UnknownEffect } from '../options.js'

export type UnknownRuntime = Runtime<never, unknown>

/** Effect 3's `provide` takes a `Runtime` as it takes a Context. */
export const servicesIn = (given: Services | FiberRuntime): Services =>
  'fiberRefs' in given ? given.context : given

/** Tells a ManagedRuntime from services that are built already, and refuses what is neither. */
export function isManaged(runtime: UnknownRuntime): runtime is Managed {
  if ('disposeEffect' in runtime) {
    if (Effect.isEffect(runtime.disposeEffect)) return true
  } else if (Context.isContext(servicesIn(runtime))) {
    return false
  }
  throw new TypeError(
    'runtime must be a ManagedRuntime or Context of the same Effect major. Give a Layer to ManagedRuntime.make first.',
  )
}

export const provided = (
  effect: UnknownEffect,
  services?: Services | FiberRuntime,
): UnknownEffect => (services ? Effect.provide(effect, services as Services) : effect)
