// Converts results and thrown values to Exits, and Exits to results.
import * as Cause from 'effect/Cause'
import * as Effect from 'effect/Effect'
import * as Exit from 'effect/Exit'
import { isInterrupted } from '../../../core/interruption.js'
import { answersEveryKey } from '../../../core/objects.js'
import { success, type UnknownResult } from '../../../core/plain.js'
import { flattenCause, isAnyExit, readCause } from '../../../core/reading/effect.js'
import { matcher } from '../../../core/reading/fast-paths.js'
import { read } from '../../../core/reading/read.js'
import { expectedFailure, isWorkflowError } from '../../../core/reading/workflow.js'
import type { Handlers } from '../../../core/wrapping/recover.js'
import type { UnknownExit } from './types.js'

/** Whether a value is an Exit of the installed major. */
export const isOwnExit = (value: unknown): value is UnknownExit =>
  Exit.isExit(value) && isAnyExit(value)

/** The bridge's own `AbortError` becomes an interruption again. Anything else becomes a Die. */
export const exitOfThrown = (thrown: unknown): UnknownExit =>
  isInterrupted(thrown) ? Effect.runSyncExit(Effect.interrupt) : Exit.die(thrown)

function exitOfWorkflowError(error: unknown, cause?: unknown): UnknownExit {
  try {
    return exitOf(expectedFailure(error, cause))
  } catch (thrown) {
    return exitOfThrown(thrown)
  }
}

/** An Effect can fail with a workflow's error too, if it has run the workflow by hand. */
export function withoutWorkflowError(exit: UnknownExit): UnknownExit {
  if (exit._tag === 'Success') return exit
  const { payloads, defects } = flattenCause(exit.cause)
  return !defects.size && isWorkflowError(payloads[0]) ? exitOfWorkflowError(payloads[0]) : exit
}

/** Restores the Cause that a failure came from, unless its error was changed on the way. */
const exitOfFailure = (error: unknown, cause: unknown): UnknownExit => {
  if (isWorkflowError(error)) return exitOfWorkflowError(error, cause)
  if (Cause.isCause(cause) && !answersEveryKey(cause)) {
    const { payloads, defects } = flattenCause(cause)
    if (!defects.size && payloads.length && Object.is(payloads[0], error))
      return Exit.failCause(cause)
  }
  return Exit.fail(error)
}

const exitOfOther = (source: unknown): UnknownExit => {
  const result = read(source)
  return result.ok ? Exit.succeed(result.value) : exitOfFailure(result.error, result.cause)
}

const matchExit = /* @__PURE__ */ matcher<UnknownExit>(Exit.succeed, exitOfFailure, exitOfOther)

/** The Exit for a sync result. It never throws: a value that is not a result becomes a Die. */
export const exitOf = (source: unknown): UnknownExit => {
  try {
    return isOwnExit(source) ? withoutWorkflowError(source) : matchExit(source)
  } catch (thrown) {
    return exitOfThrown(thrown)
  }
}

/** `reason` is why the Effect was interrupted, if that is known. */
export function readExit<Recovered>(
  exit: UnknownExit,
  recover: (thrown: unknown, handlers: Handlers) => Recovered,
  handlers: Handlers,
  reason?: unknown,
): UnknownResult | Recovered {
  try {
    return exit._tag === 'Success' ? success(exit.value) : readCause(exit.cause, reason)
  } catch (thrown) {
    return recover(thrown, handlers)
  }
}
