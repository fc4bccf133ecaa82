import { interruptionIn } from '../interruption.js'
import { failure, type UnknownResult } from '../plain.js'
import { read } from '../reading/read.js'

type Handler = ((thrown: unknown) => unknown) | undefined

export interface Handlers {
  readonly onDefect?: Handler
  readonly onInterrupt?: Handler
}

/** Turns a defect or an interruption into a failure with its handler, or rethrows it if there is none. */
export function recover(thrown: unknown, handlers: Handlers): UnknownResult {
  const interruption = interruptionIn(thrown)
  if (interruption) {
    if (handlers.onInterrupt) return failure(handlers.onInterrupt(interruption.cause))
    throw interruption
  }
  if (handlers.onDefect) return failure(handlers.onDefect(thrown))
  throw thrown
}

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
