import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import { flattenCause } from '../../../core/reading/effect.js'
import type { UnknownExit, UnknownFiber } from './types.js'

export const interrupt = (fiber: Fiber.Fiber<unknown, unknown>): unknown =>
  Effect.runFork(Fiber.interrupt(fiber))

/** Dies with every defect in the Exits, if there are any. */
const rethrowDefects = (exits: UnknownExit[]): Effect.Effect<void> =>
  exits
    .flatMap((exit) => (exit._tag === 'Failure' ? [...flattenCause(exit.cause).defects] : []))
    .reduce<Effect.Effect<void>>((all, each) => Effect.ensuring(all, Effect.die(each)), Effect.void)

/** Interrupts fibers, waits for them to end, and passes on what their finalizers threw. */
export function interruptAndWait(fibers: UnknownFiber[]): Effect.Effect<void> {
  const exits = Effect.andThen(Fiber.interruptAll(fibers), Effect.forEach(fibers, Fiber.await))
  return Effect.flatMap(exits, rethrowDefects)
}

/** Interrupts a fiber when the signal aborts, and leaves no listener once the fiber has ended. */
export function interruptOnAbort(fiber: UnknownFiber, signal: AbortSignal): void {
  const onAbort = (): void => void interrupt(fiber)
  signal.addEventListener('abort', onAbort)
  fiber.addObserver(() => {
    signal.removeEventListener('abort', onAbort)
  })
  // The Effect's first steps may have aborted it.
  if (signal.aborted) onAbort()
}

/** Waits for a fiber's Exit, and interrupts the fiber if the signal aborts first. */
export const awaitExit = (fiber: UnknownFiber, signal?: AbortSignal): Promise<UnknownExit> =>
  new Promise((resolve) => {
    fiber.addObserver(resolve)
    if (signal) interruptOnAbort(fiber, signal)
  })
