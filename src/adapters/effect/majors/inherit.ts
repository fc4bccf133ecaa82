// How an inner call inherits its caller's context. Effect 4 keeps all of it among the services.
// Effect 3 keeps the logger, clock and config in FiberRefs. Only `/effect/carry` imports this file.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Layer from 'effect/Layer'
import * as Runtime from 'effect/Runtime'
import type { FiberRuntime, Managed, StartMethod, UnknownEffect } from '../base/types.js'
import { IS_EFFECT_4 } from './fiber.js'

/** Only some releases export this tag. */
const SCHEDULER = { key: 'effect/Scheduler' } as never

/** A member that only Effect 3 has. Importing it by name would make bundlers warn on 4. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it stands for a cast
const only3 = <T>(owner: object, name: string): T => Reflect.get(owner, name) as T

type Runner3 = (runtime: FiberRuntime) => (effect: UnknownEffect) => unknown

/** Keyed by `runtimeEffect`, so that disposing of a runtime drops its entry. */
const builtRuntimes = new WeakMap<object, FiberRuntime>()

/** What a ManagedRuntime has built. Its `runtimeEffect` gives that too, but is async in some releases. */
function builtBy(managed: Managed): FiberRuntime | undefined {
  const key = only3<object>(managed, 'runtimeEffect')
  if (!builtRuntimes.has(key)) {
    const toRuntime = only3<(layer: unknown) => Effect.Effect<FiberRuntime>>(Layer, 'toRuntime')
    const exit = managed.runSyncExit(
      Effect.flatMap(Effect.context(), (services) =>
        Effect.scoped(toRuntime(Layer.succeedContext(services))),
      ),
    )
    if (exit._tag === 'Success') builtRuntimes.set(key, exit.value)
  }
  return builtRuntimes.get(key)
}

/** Runs an Effect with a caller's context, on top of the runtime's own if there is one. */
export function runIn(
  { context, fiberRefs }: FiberRuntime,
  effect: UnknownEffect,
  runtime: Managed | undefined,
  method: StartMethod,
): unknown {
  if (IS_EFFECT_4) {
    // A sync run must keep its own scheduler.
    const services = method === 'runFork' ? context : Context.omit(SCHEDULER)(context)
    const work = Effect.provide(effect, services)
    return runtime ? runtime[method](work) : runAlone(work, method)
  }
  const built = runtime ? builtBy(runtime) : only3<FiberRuntime>(Runtime, 'defaultRuntime')
  // The runtime was disposed of. Running on it gives Effect's own error for that.
  if (!built) return runtime?.[method](effect)
  const merged = runtime ? Context.merge(built.context, context) : context
  return only3<Runner3>(Runtime, method)({ ...built, fiberRefs, context: merged })(effect)
}

/** `Effect[method]` would defeat tree-shaking. */
export const runAlone = (effect: UnknownEffect, method: StartMethod): unknown =>
  method === 'runFork' ? Effect.runFork(effect) : Effect.runSyncExit(effect)
