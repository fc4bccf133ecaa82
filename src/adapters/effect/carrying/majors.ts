// How each major hands one fiber's context to another. Effect 4 keeps all of it among the services.
// Effect 3 keeps the logger, clock and config in FiberRefs, and has names for them that 4 lacks.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Layer from 'effect/Layer'
import * as Runtime from 'effect/Runtime'
import * as Scheduler from 'effect/Scheduler'
import type { Built, Carrier, FiberRuntime, Managed, StartMethod } from './carrier.js'
import type { UnknownEffect } from '../options.js'

interface Major {
  /** Runs an Effect on a new fiber, with a snapshot over what the runtime has built. */
  start(
    effect: UnknownEffect,
    runtime: Managed,
    method: StartMethod,
    snapshot: FiberRuntime,
  ): unknown
  /** Keeps the layer's fibers from waking up under someone else's caller. */
  confine(layer: Layer.Layer<never>, carrier: Carrier): Layer.Layer<never>
}

const SCHEDULER_4 = { key: 'effect/Scheduler' } as never

const effect4: Major = {
  start(effect, runtime, method, { context }) {
    // A sync run must keep its own scheduler.
    const services = method === 'runFork' ? context : Context.omit(SCHEDULER_4)(context)
    return runtime[method](Effect.provide(effect, services))
  },
  // From 4.1 on, a fiber wakes up in its own async context.
  confine: (layer) => layer,
}

interface Scheduler3 {
  scheduleTask(task: () => void, ...rest: unknown[]): void
  shouldYield(fiber: unknown): unknown
}

/** A module's export that only Effect 3 has. Naming it would make bundlers warn on 4. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it stands for a cast
const only3 = <T>(module: object, name: string): T => Reflect.get(module, name) as T

const effect3: Major = {
  start(effect, runtime, method, { context, fiberRefs }) {
    const built = (runtime as Built).cachedRuntime as FiberRuntime
    const joined = { ...built, fiberRefs, context: Context.merge(built.context, context) }
    return only3<(runtime: FiberRuntime) => (effect: unknown) => unknown>(Runtime, method)(joined)(
      effect,
    )
  },
  // A fiber of Effect 3 wakes up in the async context of whatever woke it.
  confine(layer, carrier) {
    const confined = (scheduler: Scheduler3): Scheduler3 => ({
      shouldYield: (fiber) => scheduler.shouldYield(fiber),
      scheduleTask(task, ...rest) {
        scheduler.scheduleTask(
          () => {
            carrier.outside(task)
          },
          ...rest,
        )
      },
    })
    const update = only3<(ref: unknown, change: typeof confined) => typeof layer>(
      Layer,
      'fiberRefLocallyScopedWith',
    )
    return Layer.merge(layer, update(only3(Scheduler, 'currentScheduler'), confined))
  },
}

export const major: Major = 'currentScheduler' in Scheduler ? effect3 : effect4
