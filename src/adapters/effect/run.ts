import * as Effect from 'effect/Effect'
import { interruption } from '../../core/interruption.js'
import { recover } from '../../core/lifting/recover.js'
import type { UnknownResult } from '../../core/plain.js'
import { expectEffect, signalFor } from './arguments.js'
import { isOwnExit } from './exit.js'
import { exitOfRunning, poll } from './fiber.js'
import { readExit } from './handlers.js'
import type { CallOptions } from './options.js'
import { start } from './runtime.js'

/** Calls `make`, runs its Effect, and settles once the Effect's finalizers have run. */
export async function run(
  make: () => unknown,
  options: CallOptions,
  args: unknown[],
): Promise<UnknownResult> {
  const signal = signalFor(options, args)
  let effect: unknown
  try {
    if (signal?.aborted) throw interruption(signal.reason)
    effect = make()
  } catch (thrown) {
    return recover(thrown, options)
  }
  const ready = expectEffect(effect)
  // `Effect.succeed` and its like are Exits already, and need no fiber.
  let exit = !options.runtime && isOwnExit(ready) ? ready : undefined
  if (!exit) {
    const fiber = start(ready, options.runtime, 'runFork', Effect.runFork)
    // The `await` keeps the outcome out of the abort listener, where it would beat the
    // STEP_TIMEOUT that awaitly is about to report.
    exit = poll(fiber) ?? (await exitOfRunning(fiber, signal))
  }
  // A literal lets the engine resolve the promise without looking for a `then`.
  if (exit._tag === 'Success') return { ok: true, value: exit.value }
  return readExit(exit, options, signal)
}
