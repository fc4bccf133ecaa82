// The `runtime` option on either major: a ManagedRuntime, a Context, or Effect 3's `Runtime`.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Scope from 'effect/Scope'
import { getService } from '../base/services.js'
import type { Built, FiberRefs, Managed, Services, UnknownEffect } from '../base/types.js'
import { currentFiber } from './fiber.js'

export const servicesIn = (built: Built): Services => ('fiberRefs' in built ? built.context : built)

/** Tells a ManagedRuntime from services that are built already. Throws for anything else. */
export function isManaged(runtime: Managed | Built): runtime is Managed {
  if ('disposeEffect' in runtime) {
    if (Effect.isEffect(runtime.disposeEffect)) return true
  } else if (Context.isContext(servicesIn(runtime))) {
    return false
  }
  const expected = 'a ManagedRuntime or Context from the same major version of Effect'
  throw new TypeError(`runtime must be ${expected}. Give a Layer to ManagedRuntime.make first.`)
}

/** Builds the runtime's layer, if it has one and has not yet done so. */
export function build(runtime: Managed | Built): Effect.Effect<Built, unknown> {
  if (!isManaged(runtime)) return Effect.succeed(runtime)
  // It is `contextEffect` in Effect 4, and `runtimeEffect` in 3.
  const key = 'contextEffect' in runtime ? 'contextEffect' : 'runtimeEffect'
  return Reflect.get(runtime, key) as Effect.Effect<Built, unknown>
}

/** Effect 3's `provide` accepts a `Runtime` as well as a Context. */
export const provide = (effect: UnknownEffect, built?: Built): UnknownEffect =>
  built ? Effect.provide(effect, built as Services) : effect

/** For a sync run. Effect 3's `Runtime` holds a scheduler, which must not replace the sync one. */
export function provideSync(effect: UnknownEffect, built?: Built): UnknownEffect {
  if (!built || !('fiberRefs' in built)) return provide(effect, built)
  return Effect.suspend(() => {
    const own = currentFiber()?.getFiberRefs?.()
    const locals = new Map([...(built.fiberRefs as FiberRefs).locals, ...(own?.locals ?? [])])
    return provide(effect, { ...built, fiberRefs: { locals } })
  })
}

/** Only some releases export this tag. */
const MEMO_MAP = { key: 'effect/Layer/CurrentMemoMap' } as never

/** The Scope and memo map tags, if the context was captured in a layer. Always empty before Effect 3.14. */
export function layerTagsIn(built: Built): never[] {
  const tags = [Scope.Scope as never, MEMO_MAP]
  return tags.every((tag) => getService(servicesIn(built), tag)) ? tags : []
}
