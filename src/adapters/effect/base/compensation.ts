// After an interruption, nobody reads a function's outcome. A saga that was not undone must still be reported.
import * as Cause from 'effect/Cause'
import * as Effect from 'effect/Effect'
import type { Probed } from '../../../core/objects.js'
import { flattenCause } from '../../../core/reading/effect.js'
import { isSagaError } from '../../../core/reading/workflow.js'
import { exitOf, exitOfThrown } from './exit.js'
import type { UnknownExit } from './types.js'

/** Both `toEffect` and `carryContext` may be watching the same function. */
const logged = /* @__PURE__ */ new WeakSet()

function logOf(exit: UnknownExit): Effect.Effect<void> {
  const defects = exit._tag === 'Failure' ? [...flattenCause(exit.cause).defects] : []
  const defect = defects.find((each) => isSagaError((each as Probed)?.cause)) as Error | undefined
  if (!defect || logged.has(defect.cause as object)) return Effect.void
  logged.add(defect.cause as object)
  return Effect.logError(defect.message, Cause.die(defect))
}

/**
 * Resolves to an Effect that logs a failed compensation, if the work ends with one. Other outcomes are
 * ignored, because each client reports an abort in its own way.
 */
export const logFailedCompensation = (
  work: PromiseLike<unknown>,
): PromiseLike<Effect.Effect<void>> => work.then(exitOf, exitOfThrown).then(logOf)
