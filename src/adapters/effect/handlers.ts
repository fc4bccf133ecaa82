import { isInterrupted } from '../../core/interruption.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { readCause } from '../../core/reading/cause.js'
import type { UnknownExit } from './exit.js'
import type { EffectHandlers } from './options.js'

type UnknownHandlers = EffectHandlers<unknown, unknown>

/** Gives a defect or an interruption to its handler, and throws it on if there is none. */
export function recover(thrown: unknown, handlers: UnknownHandlers): UnknownResult {
  if (isInterrupted(thrown)) {
    if (handlers.onInterrupt) return failure(handlers.onInterrupt(thrown.cause))
  } else if (handlers.onDefect) {
    return failure(handlers.onDefect(thrown))
  }
  throw thrown
}

export function readExit(
  exit: UnknownExit,
  handlers: UnknownHandlers,
  signal?: AbortSignal,
): UnknownResult {
  try {
    return exit._tag === 'Success' ? success(exit.value) : readCause(exit.cause, signal?.reason)
  } catch (thrown) {
    return recover(thrown, handlers)
  }
}
