// How each major hands one fiber's context to another. Effect 4 keeps all of it among the services.
// Effect 3 keeps the logger, clock and config in FiberRefs, and has names for them that 4 lacks.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Layer from 'effect/Layer'
import * as Runtime from 'effect/Runtime'
import type { UnknownEffect } from '../options.js'
import type { Carrier, FiberRuntime, Managed, StartMethod } from './carrier.js'
import { IS_EFFECT_4, SCHEDULER, type RunningFiber } from './private-api.js'

interface Major {
  /** Runs an Effect on a new fiber, with a caller's context over what the runtime has built. */
  start(
    effect: UnknownEffect,
    runtime: Managed,
    method: StartMethod,
    callerContext: FiberRuntime,
  ): unknown
  /** Keeps the layer's fibers from waking up under someone else's caller. */
  clearCallerOnWake(
    layer: Layer.Layer<never>,
    carrier: Carrier,
    builder: RunningFiber,
  ): Layer.Layer<never>
}

const effect4: Major = {
  start(effect, runtime, method, { context }) {
    // A sync run must keep its own scheduler.
    const services = method === 'runFork' ? context : Context.omit(SCHEDULER)(context)
    return runtime[method](Effect.provide(effect, services))
  },
  // From 4.1 on, a fiber wakes up in its own async context.
  clearCallerOnWake: (layer) => layer,
}

interface Scheduler3 {
  scheduleTask(task: () => void, ...rest: unknown[]): void
  shouldYield(fiber: unknown): unknown
}

/** A member that only Effect 3 has. Naming a module's export would make bundlers warn on 4. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it stands for a cast
const only3 = <T>(owner: object, name: string): T => Reflect.get(owner, name) as T

type Runner3 = (runtime: FiberRuntime) => (effect: UnknownEffect) => unknown

/** Keyed by `runtimeEffect`, so that disposing of a runtime drops its entry. */
const builtRuntimes = new WeakMap<object, FiberRuntime>()

/** What a ManagedRuntime has built. Its `runtimeEffect` says so too, but is async in some releases. */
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

const effect3: Major = {
  start(effect, runtime, method, { context, fiberRefs }) {
    const built = builtBy(runtime)
    // The runtime was disposed of. Running on it gives Effect's own error for that.
    if (!built) return runtime[method](effect)
    const joined = { ...built, fiberRefs, context: Context.merge(built.context, context) }
    return only3<Runner3>(Runtime, method)(joined)(effect)
  },
  // A fiber of Effect 3 wakes up in the async context of whatever woke it.
  clearCallerOnWake(layer, carrier, builder) {
    const scheduler = builder.currentScheduler as Scheduler3
    const clearing: Scheduler3 = {
      shouldYield: (fiber) => scheduler.shouldYield(fiber),
      scheduleTask(task, ...rest) {
        scheduler.scheduleTask(
          () => {
            carrier.outside(task)
          },
          ...rest,
        )
      },
    }
    const setScheduler = only3<(scheduler: Scheduler3) => typeof layer>(Layer, 'setScheduler')
    return Layer.merge(layer, setScheduler(clearing))
  },
}

export const major: Major = IS_EFFECT_4 ? effect4 : effect3
