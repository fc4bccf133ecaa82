import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import { recover } from '../../../core/lifting/recover.js'
import type { Probed } from '../../../core/objects.js'
import type { UnknownResult } from '../../../core/plain.js'
import { flattenCause } from '../../../core/reading/cause.js'
import type { FiberRuntime, Services } from '../carrying/carrier.js'
import { currentFiber, type FiberRefs } from '../carrying/private-api.js'
import { begin, reasonFor } from './begin.js'
import type { UnknownExit } from './exit.js'
import { interrupt } from './fiber.js'
import { readExit } from './handlers.js'
import type { CallOptions, UnknownEffect } from '../options.js'
import { inspect, isRefused, needsInspection } from './inspect.js'
import { provided } from './runtime.js'
import { start } from './start.js'

/** Effect 3's `Runtime` holds a scheduler, which must not replace the one that keeps a run sync. */
function keepingScheduler(runtime: FiberRuntime): FiberRuntime {
  const own = currentFiber()?.getFiberRefs?.()
  const locals = new Map([...(runtime.fiberRefs as FiberRefs).locals, ...(own?.locals ?? [])])
  return { ...runtime, fiberRefs: { locals } }
}

const runAtOnce = (effect: UnknownEffect, services?: Services | FiberRuntime): UnknownExit =>
  Effect.runSyncExit(
    services && 'fiberRefs' in services
      ? Effect.suspend(() => provided(effect, keepingScheduler(services)))
      : provided(effect, services),
  )

/** The fiber that `runSyncExit` left running, which both majors report in a defect. */
function fiberLeftBy(exit: UnknownExit): Fiber.Fiber<unknown, unknown> | undefined {
  if (exit._tag === 'Success') return undefined
  const [[defect], defects] = flattenCause(exit.cause)
  const fiber = defects.size && (defect as Probed)?.fiber
  return Fiber.isFiber(fiber) ? fiber : undefined
}

const ASYNC_EFFECT =
  'The Effect turned out async, and was interrupted. Run it with fromEffect, or wrap it with wrapEffect.'

const ASYNC_LAYER =
  'The runtime has an async layer, so a sync call cannot build it. Build it first, with await runtime.runPromise(Effect.void).'

/** If the run left a fiber running, interrupts that and throws an error with the message `ifAsync`. */
function expectEnded(exit: UnknownExit, ifAsync: string): UnknownExit {
  const fiber = fiberLeftBy(exit)
  if (!fiber) return exit
  interrupt(fiber)
  throw new TypeError(ifAsync)
}

function exitOfSync(effect: UnknownEffect, runtime: CallOptions['runtime']): UnknownExit {
  // An Effect that has ended may still carry such a defect, from a `runSync` of its own.
  let ended = false as boolean
  const watched = Effect.ensuring(
    effect,
    Effect.sync(() => (ended = true)),
  )
  const exit = start(watched, runtime, 'runSyncExit', runAtOnce)
  return ended ? exit : expectEnded(exit, ASYNC_EFFECT)
}

/** Calls `make`, and runs its Effect at once. */
export function runSync(
  make: () => unknown,
  options: CallOptions,
  args: unknown[] = [],
): UnknownResult {
  const { runtime } = options
  const begun = begin(make, options, args, runtime && isRefused(runtime, 'runSyncExit'))
  if ('thrown' in begun) return recover(begun.thrown, options)
  const { effect, signal } = begun
  const built =
    runtime && needsInspection(runtime)
      ? expectEnded(inspect(runtime, 'runSyncExit') as UnknownExit, ASYNC_LAYER)
      : undefined
  const exit = built?._tag === 'Failure' ? built : exitOfSync(effect, runtime)
  return readExit(exit, options, reasonFor(options, signal))
}
