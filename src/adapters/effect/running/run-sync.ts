import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import type { Probed } from '../../../core/objects.js'
import { flattenCause } from '../../../core/reading/effect.js'
import { recoverSync } from '../../../core/wrapping/recover.js'
import { readExit } from '../base/exit.js'
import { interrupt } from '../base/interrupt.js'
import type { UnknownExit } from '../base/types.js'
import { provideSync } from '../majors/runtime.js'
import type { CallOptions } from '../types/options.js'
import { prepare, reasonFor, type GetEffect } from './prepare.js'
import { buildLayer, callerFor, infoAbout, start, type Mode } from './start.js'

const SYNC: Mode = {
  method: 'runSyncExit',
  run: (work, built) => Effect.runSyncExit(provideSync(work, built)),
}

const ASYNC_EFFECT =
  'The Effect turned out to be async, and was interrupted. Run it with fromEffect, or wrap it with wrapEffect.'

const ASYNC_LAYER =
  'The runtime has an async layer, so a sync call cannot build it. Build it first, with await runtime.runPromise(Effect.void).'

/** `runSyncExit` reports an async Effect as a defect that holds its fiber. We stop that, and throw. */
function expectEnded(exit: UnknownExit, messageIfAsync: string): UnknownExit {
  if (exit._tag === 'Success') return exit
  const { payloads, defects } = flattenCause(exit.cause)
  const fiber = defects.size && (payloads[0] as Probed)?.fiber
  if (!Fiber.isFiber(fiber)) return exit
  interrupt(fiber)
  throw new TypeError(messageIfAsync)
}

/** Calls `fn`, runs its Effect at once, and returns its result. */
export function runSync(fn: GetEffect, options: CallOptions, args: unknown[]): unknown {
  const info = infoAbout(options.runtime, SYNC)
  let caller = callerFor(info)
  const prepared = prepare(fn, options, args, caller)
  if ('thrown' in prepared) return recoverSync(prepared.thrown, options)
  const { effect, signal } = prepared
  let exit = info.needsBuild && expectEnded(buildLayer(info, SYNC) as UnknownExit, ASYNC_LAYER)
  if (!exit || exit._tag === 'Success') {
    // An Effect that has ended may have the same defect, from a `runSync` of its own.
    let hasEnded = false as boolean
    const noteEnd = Effect.sync(() => (hasEnded = true))
    caller ??= callerFor(info)
    exit = start(Effect.ensuring(effect, noteEnd), info, SYNC, caller) as UnknownExit
    if (!hasEnded) expectEnded(exit, ASYNC_EFFECT)
  }
  return readExit(exit, recoverSync, options, reasonFor(signal, caller))
}
