import { interruptionIn } from '../interruption.js'
import { failure, type UnknownResult } from '../plain.js'
import { read } from '../reading/read.js'
import { expectSyncError, nowOrAfter } from '../thenable.js'

type Handler = ((thrown: unknown) => unknown) | undefined

export interface Handlers {
  readonly onDefect?: Handler
  readonly onInterrupt?: Handler
}

/** What its handler makes of a defect or an interruption. With no handler, that is thrown again. */
function errorFor(thrown: unknown, handlers: Handlers): unknown {
  const interruption = interruptionIn(thrown)
  if (interruption) {
    if (handlers.onInterrupt) return handlers.onInterrupt(interruption.cause)
    throw interruption
  }
  if (handlers.onDefect) return handlers.onDefect(thrown)
  throw thrown
}

/** Turns a defect or an interruption into a failure. It gives a promise if the handler is async. */
export const recover = (
  thrown: unknown,
  handlers: Handlers,
): UnknownResult | Promise<UnknownResult> => nowOrAfter(errorFor(thrown, handlers), failure)

/** Like `recover`, for a function that cannot wait. */
export const recoverSync = (thrown: unknown, handlers: Handlers): UnknownResult =>
  failure(expectSyncError(errorFor(thrown, handlers), thrown))

/** Reads the result of a call. If the call throws, `onDefect` makes the error. */
export async function readRecovering(
  call: () => unknown,
  onDefect: Handler,
  readResult: (source: unknown) => UnknownResult = read,
): Promise<UnknownResult> {
  try {
    return readResult(await call())
  } catch (thrown) {
    return recover(thrown, { onDefect })
  }
}
