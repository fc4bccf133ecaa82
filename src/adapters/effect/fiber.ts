import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import type { UnknownExit } from './exit.js'

// `RuntimeFiber` in 3, `Fiber` in 4.
export type UnknownFiber = ReturnType<typeof Effect.runFork<unknown, unknown>>

export const interrupt = (fiber: Fiber.Fiber<unknown, unknown>): void => {
  Effect.runFork(Fiber.interrupt(fiber))
}

/** The Exit of a fiber that has ended, which saves a promise and a listener. */
export const poll = (fiber: UnknownFiber): UnknownExit | null | undefined => {
  const either = fiber as { pollUnsafe?(): UnknownExit; unsafePoll?(): UnknownExit | null }
  return either.pollUnsafe?.() ?? either.unsafePoll?.()
}

/** Waits for a fiber's Exit, and interrupts the fiber if the signal aborts first. */
export function exitOfRunning(
  fiber: UnknownFiber,
  signal: AbortSignal | undefined,
): Promise<UnknownExit> {
  return new Promise((resolve) => {
    const onAbort = (): void => {
      interrupt(fiber)
    }
    signal?.addEventListener('abort', onAbort)
    fiber.addObserver((exit) => {
      signal?.removeEventListener('abort', onAbort)
      resolve(exit)
    })
    // The Effect's first steps may have aborted it.
    if (signal?.aborted) onAbort()
  })
}
