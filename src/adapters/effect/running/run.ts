import * as Effect from 'effect/Effect'
import { interruption } from '../../../core/interruption.js'
import { recover } from '../../../core/lifting/recover.js'
import type { UnknownResult } from '../../../core/plain.js'
import { begin, reasonFor } from './begin.js'
import { isOwnExit, type UnknownExit } from './exit.js'
import { exitOfRunning, poll, type UnknownFiber } from './fiber.js'
import { readExit } from './handlers.js'
import type { CallOptions } from '../options.js'
import { inspect, isRefused, needsInspection } from './inspect.js'
import { provided } from './runtime.js'
import { start, type RunWith } from './start.js'

const fork: RunWith<UnknownFiber> = (effect, services) => Effect.runFork(provided(effect, services))

/** Calls `make`, runs its Effect, and settles once the Effect's finalizers have run. */
export async function run(
  make: () => unknown,
  options: CallOptions,
  args: unknown[],
): Promise<UnknownResult> {
  const { runtime } = options
  const begun = begin(make, options, args, runtime && isRefused(runtime, 'runFork'))
  if ('thrown' in begun) return recover(begun.thrown, options)
  const { effect, signal } = begun
  // `Effect.succeed` and its like are Exits already, and need no fiber.
  let exit: UnknownExit | undefined = !runtime && isOwnExit(effect) ? effect : undefined
  if (runtime && needsInspection(runtime)) {
    // Only a native `await` is sure to come back under this call's own caller.
    const building = inspect(runtime, 'runFork') as UnknownFiber
    const built = poll(building) ?? (await exitOfRunning(building, signal))
    if (built._tag === 'Failure') exit = built
    else if (signal?.aborted) return recover(interruption(signal.reason), options)
  }
  if (!exit) {
    const fiber = start(effect, runtime, 'runFork', fork)
    // The `await` keeps the outcome out of the abort listener, where it would beat the
    // STEP_TIMEOUT that awaitly is about to report.
    exit = poll(fiber) ?? (await exitOfRunning(fiber, signal))
  }
  // A literal lets the engine resolve the promise without looking for a `then`.
  if (exit._tag === 'Success') return { ok: true, value: exit.value }
  return readExit(exit, options, reasonFor(options, signal))
}
