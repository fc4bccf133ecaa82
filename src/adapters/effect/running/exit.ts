import * as Cause from 'effect/Cause'
import * as Effect from 'effect/Effect'
import * as Exit from 'effect/Exit'
import { isInterrupted } from '../../../core/interruption.js'
import { answersEveryKey } from '../../../core/proxies.js'
import { flattenCause } from '../../../core/reading/cause.js'
import { isAnyExit } from '../../../core/reading/effect-brands.js'
import { read } from '../../../core/reading/read.js'
import { matcher } from '../../../core/reading/short-cuts.js'

export type UnknownExit = Exit.Exit<unknown, unknown>

/** Whether a value is an Exit of the installed major. */
export const isOwnExit = (value: unknown): value is UnknownExit =>
  Exit.isExit(value) && isAnyExit(value)

/** The Exit for something thrown: the bridge's own interruption is one again, all else a Die. */
export const exitOfThrown = (thrown: unknown): UnknownExit =>
  isInterrupted(thrown) ? Effect.runSyncExit(Effect.interrupt) : Exit.die(thrown)

/** Restores the Cause that a failure came from, unless its error was changed on the way. */
const exitOfFailure = (error: unknown, cause: unknown): UnknownExit => {
  if (Cause.isCause(cause) && !answersEveryKey(cause)) {
    const [payloads, defects] = flattenCause(cause)
    if (!defects.size && payloads.length && Object.is(payloads[0], error))
      return Exit.failCause(cause)
  }
  return Exit.fail(error)
}

const exitOfOther = (source: unknown): UnknownExit => {
  if (isOwnExit(source)) return source
  const result = read(source)
  return result.ok ? Exit.succeed(result.value) : exitOfFailure(result.error, result.cause)
}

const matchExit = /* @__PURE__ */ matcher<UnknownExit>(Exit.succeed, exitOfFailure, exitOfOther)

/** The Exit for a sync result. Never throws: what is no result becomes a Die. */
export const exitOf = (source: unknown): UnknownExit => {
  try {
    return matchExit(source)
  } catch (thrown) {
    return exitOfThrown(thrown)
  }
}
