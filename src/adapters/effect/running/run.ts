import * as Effect from 'effect/Effect'
import { interruption } from '../../../core/interruption.js'
import { recover } from '../../../core/wrapping/recover.js'
import { isOwnExit, readExit } from '../base/exit.js'
import { awaitExit } from '../base/interrupt.js'
import type { UnknownExit, UnknownFiber } from '../base/types.js'
import { poll } from '../majors/fiber.js'
import { provide } from '../majors/runtime.js'
import type { CallOptions } from '../types/options.js'
import { prepare, reasonFor, type GetEffect } from './prepare.js'
import { buildLayer, infoAbout, start, type Mode } from './start.js'

const ASYNC: Mode = {
  method: 'runFork',
  run: (work, built) => Effect.runFork(provide(work, built)),
}

/** Calls `fn`, runs its Effect, and gives its result once the Effect's finalizers have run. */
export async function run(fn: GetEffect, options: CallOptions, args: unknown[]): Promise<unknown> {
  const info = infoAbout(options.runtime, ASYNC)
  const prepared = prepare(fn, options, args, info.carrier)
  if ('thrown' in prepared) return recover(prepared.thrown, options)
  const { effect, signal } = prepared
  // An Effect such as `Effect.succeed(1)` is an Exit already, and needs no fiber.
  let exit: UnknownExit | undefined = !options.runtime && isOwnExit(effect) ? effect : undefined
  if (info.needsBuild) {
    // `await` restores this call's async context. A fiber's callback might run in another request's.
    const building = buildLayer(info, ASYNC) as UnknownFiber
    const buildExit = poll(building) ?? (await awaitExit(building, signal))
    if (buildExit._tag === 'Failure') exit = buildExit
    else if (signal?.aborted) return recover(interruption(signal.reason), options)
  }
  if (!exit) {
    const fiber = start(effect, info, ASYNC) as UnknownFiber
    // This `await` keeps the result out of the abort listener. From there it would arrive before the
    // STEP_TIMEOUT that awaitly is about to report.
    exit = poll(fiber) ?? (await awaitExit(fiber, signal))
  }
  // With a literal, V8 can resolve the promise without looking for a `then`.
  if (exit._tag === 'Success') return { ok: true, value: exit.value }
  return readExit(exit, options, reasonFor(signal, info.carrier))
}
