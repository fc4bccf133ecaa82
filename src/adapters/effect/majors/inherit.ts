// How an inner call inherits its caller's context. Effect 4 keeps all of it among the services.
// Effect 3 keeps the logger, clock and config in FiberRefs. Only `/effect/carry` imports this file.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Layer from 'effect/Layer'
import * as Runtime from 'effect/Runtime'
import * as Tracer from 'effect/Tracer'
import type { Carrier, FiberRuntime, Managed, RunningFiber, Services } from '../base/types.js'
import type { StartMethod, UnknownEffect } from '../base/types.js'
import { currentFiber, IS_EFFECT_4, servicesOf } from './fiber.js'
import { ORIGIN } from './origin.js'

/** Only some releases export this tag and the next ones. */
const SCHEDULER = { key: 'effect/Scheduler' } as never

/** The services that Effect provides by itself when a fiber logs, traces or retries. */
const BOOKKEEPING = [
  { key: 'effect/References/CurrentLogAnnotations' },
  { key: 'effect/References/CurrentLogSpans' },
  { key: 'effect/References/CurrentStackFrame' },
  { key: 'effect/References/TracerSpanAnnotations' },
  { key: 'effect/References/TracerSpanLinks' },
  { key: 'effect/Schedule/CurrentMetadata' },
  { key: 'effect/Schedule/CurrentIterationMetadata' },
] as never[]

/** What a fiber without a runtime has provided itself. Inner calls keep the caller's span and logs. */
export const providedServices = (services: Services): Services =>
  Context.omit(ORIGIN, SCHEDULER, Tracer.ParentSpan, ...BOOKKEEPING)(services)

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

/** Returns a function that runs an Effect with the caller's context on top of the runtime's own. */
export const runnerFor =
  (runtime: Managed, method: StartMethod, { context, fiberRefs }: FiberRuntime) =>
  (effect: UnknownEffect): unknown => {
    if (IS_EFFECT_4) {
      // A sync run must keep its own scheduler.
      const services = method === 'runFork' ? context : Context.omit(SCHEDULER)(context)
      return runtime[method](Effect.provide(effect, services))
    }
    const built = builtBy(runtime)
    // The runtime was disposed of. Running on it gives Effect's own error for that.
    if (!built) return runtime[method](effect)
    const joined = { ...built, fiberRefs, context: Context.merge(built.context, context) }
    return only3<Runner3>(Runtime, method)(joined)(effect)
  }

/** Without the running fiber, nothing would be carried, and nobody would notice. */
function expectCurrentFiber(): RunningFiber {
  const fiber = currentFiber()
  if (fiber && Context.isContext(servicesOf(fiber))) return fiber
  const problem = 'carryContext() cannot find the running fiber in this release of Effect'
  throw new Error(`${problem}. Install Effect 3.10 to 3.22 or 4.1 to 4.2, or update result-bridge.`)
}

interface Scheduler3 {
  scheduleTask(task: () => unknown, ...rest: unknown[]): unknown
  shouldYield(fiber: unknown): unknown
}

/** On Effect 3, stops a fiber that resumes from picking up the context of the request that woke it. */
export function clearStoreOnWake(layer: Layer.Layer<never>, carrier: Carrier): Layer.Layer<never> {
  const scheduler = expectCurrentFiber().currentScheduler as Scheduler3
  if (IS_EFFECT_4) return layer
  const clearing: Scheduler3 = {
    shouldYield: (fiber) => scheduler.shouldYield(fiber),
    scheduleTask: (task, ...rest) => scheduler.scheduleTask(() => carrier.outside(task), ...rest),
  }
  const setScheduler = only3<(scheduler: Scheduler3) => typeof layer>(Layer, 'setScheduler')
  return Layer.merge(layer, setScheduler(clearing))
}
