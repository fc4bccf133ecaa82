import * as Effect from 'effect/Effect'
import { interruption } from '../../../core/interruption.js'
import { recover } from '../../../core/wrapping/recover.js'
import { isOwnExit, readExit } from '../base/exit.js'
import { awaitExit } from '../base/interrupt.js'
import type { CarriedCaller, UnknownExit, UnknownFiber } from '../base/types.js'
import { currentCallers } from '../callers/store.js'
import { expectToStay, transactionOwner } from '../callers/transaction.js'
import { poll } from '../majors/fiber.js'
import { provide } from '../majors/runtime.js'
import type { CallOptions } from '../types/options.js'
import { prepare, reasonFor, type GetEffect } from './prepare.js'
import { buildLayer, callerFor, infoAbout, start, type Mode } from './start.js'

const ASYNC: Mode = {
  method: 'runFork',
  run: (work, built) => Effect.runFork(provide(work, built)),
}

/** Waits for a layer to be built. Until then, we do not know which caller the call will join. */
function awaitBuild(building: UnknownFiber, signal?: AbortSignal): Promise<UnknownExit> {
  for (const each of currentCallers() ?? [])
    (each as Partial<CarriedCaller>).waitForBuild?.(building)
  return awaitExit(building, signal)
}

/**
 * Calls `fn`, runs its Effect, and gives its result once the Effect's finalizers have run.
 * `getReturned` gives what the user's code got for this call, which a converter may have made.
 */
export async function run(
  fn: GetEffect,
  options: CallOptions,
  args: unknown[],
  getReturned: () => unknown,
): Promise<unknown> {
  const info = infoAbout(options.runtime, ASYNC)
  // A Context as the runtime says that leaving the transaction is meant.
  const owner = info.built ? undefined : transactionOwner()
  let caller = callerFor(info)
  try {
    const prepared = prepare(fn, options, args, caller)
    if ('thrown' in prepared) return await recover(prepared.thrown, options)
    const { effect, signal } = prepared
    // An Effect such as `Effect.succeed(1)` is an Exit already, and needs no fiber.
    let exit: UnknownExit | undefined = !options.runtime && isOwnExit(effect) ? effect : undefined
    if (info.needsBuild) {
      // `await` restores this call's async context. A fiber's callback might run in another request's.
      const building = buildLayer(info, ASYNC) as UnknownFiber
      const buildExit = poll(building) ?? (await awaitBuild(building, signal))
      caller = callerFor(info)
      if (buildExit._tag === 'Failure')
        return await readExit(buildExit, recover, options, signal?.reason)
      if (signal?.aborted) return await recover(interruption(signal.reason), options)
    }
    if (owner) expectToStay(owner, caller, info)
    if (!exit) {
      const fiber = start(effect, info, ASYNC, caller) as UnknownFiber
      // This `await` keeps the result out of the abort listener. From there it would arrive before the
      // STEP_TIMEOUT that awaitly is about to report.
      exit = poll(fiber) ?? (await awaitExit(fiber, signal))
    }
    // With a literal, V8 can resolve the promise without looking for a `then`.
    if (exit._tag === 'Success') return { ok: true, value: exit.value }
    return await readExit(exit, recover, options, reasonFor(signal, caller))
  } catch (thrown) {
    caller?.ignoreIfStopped(thrown, getReturned)
    throw thrown
  }
}
