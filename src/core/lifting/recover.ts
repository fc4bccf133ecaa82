import { interruptionIn } from '../interruption.js'
import { failure, type UnknownResult } from '../plain.js'
import { read } from '../reading/read.js'

export interface Recovery {
  readonly onDefect?: ((defect: unknown) => unknown) | undefined
  readonly onInterrupt?: ((reason: unknown) => unknown) | undefined
}

/** Gives a defect or an interruption to its handler, and throws it on if there is none. */
export function recover(thrown: unknown, handlers: Recovery): UnknownResult {
  const interruption = interruptionIn(thrown)
  if (interruption) {
    if (handlers.onInterrupt) return failure(handlers.onInterrupt(interruption.cause))
    throw interruption
  }
  if (handlers.onDefect) return failure(handlers.onDefect(thrown))
  throw thrown
}

/** Reads what a call returns, and makes a failure of its defect. */
export async function readRecovering(
  call: () => unknown,
  onDefect: Recovery['onDefect'],
): Promise<UnknownResult> {
  try {
    return read(await call())
  } catch (thrown) {
    return recover(thrown, { onDefect })
  }
}
