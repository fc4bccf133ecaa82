import { recover, type Recovery } from '../../../core/lifting/recover.js'
import { success, type UnknownResult } from '../../../core/plain.js'
import { readCause } from '../../../core/reading/cause.js'
import type { UnknownExit } from './exit.js'

export function readExit(exit: UnknownExit, handlers: Recovery, reason?: unknown): UnknownResult {
  try {
    return exit._tag === 'Success' ? success(exit.value) : readCause(exit.cause, reason)
  } catch (thrown) {
    return recover(thrown, handlers)
  }
}
