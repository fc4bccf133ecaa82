import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import { flattenCause } from '../../../core/reading/cause.js'
import { outsideStore } from '../carrying/store.js'
import type { UnknownExit } from './exit.js'

// `RuntimeFiber` in 3, `Fiber` in 4.
export type UnknownFiber = ReturnType<typeof Effect.runFork<unknown, unknown>>

export const interrupt = (fiber: Fiber.Fiber<unknown, unknown>): void => {
  outsideStore(() => Effect.runFork(Fiber.interrupt(fiber)))
}

/** Interrupts fibers, waits for them to end, and passes on what their finalizers threw. */
export const stop = (fibers: UnknownFiber[]): Effect.Effect<void> =>
  Effect.flatMap(
    Effect.andThen(Fiber.interruptAll(fibers), Effect.forEach(fibers, Fiber.await)),
    (exits) =>
      exits
        .flatMap((exit) => (exit._tag === 'Failure' ? [...flattenCause(exit.cause)[1]] : []))
        .reduce<Effect.Effect<void>>(
          (earlier, defect) => Effect.ensuring(earlier, Effect.die(defect)),
          Effect.void,
        ),
  )

/** The Exit of a fiber that has ended, which saves a promise and a listener. */
export const poll = (fiber: UnknownFiber): UnknownExit | null | undefined => {
  const either = fiber as { pollUnsafe?(): UnknownExit; unsafePoll?(): UnknownExit | null }
  return either.pollUnsafe?.() ?? either.unsafePoll?.()
}

/** Interrupts a fiber when the signal aborts, and leaves no listener once the fiber has ended. */
export function interruptOnAbort(fiber: UnknownFiber, signal: AbortSignal): void {
  const onAbort = (): void => {
    interrupt(fiber)
  }
  signal.addEventListener('abort', onAbort)
  fiber.addObserver(() => {
    signal.removeEventListener('abort', onAbort)
  })
  // The Effect's first steps may have aborted it.
  if (signal.aborted) onAbort()
}

/** Waits for a fiber's Exit, and interrupts the fiber if the signal aborts first. */
export const exitOfRunning = (fiber: UnknownFiber, signal?: AbortSignal): Promise<UnknownExit> =>
  new Promise((resolve) => {
    fiber.addObserver(resolve)
    if (signal) interruptOnAbort(fiber, signal)
  })
