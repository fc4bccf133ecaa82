import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import { interruption } from '../../core/interruption.js'
import { recover } from '../../core/lifting/recover.js'
import type { Probed } from '../../core/objects.js'
import type { UnknownResult } from '../../core/plain.js'
import { payloadsOf } from '../../core/reading/cause.js'
import { expectEffect, signalFor } from './arguments.js'
import type { UnknownExit } from './exit.js'
import { interrupt } from './fiber.js'
import { readExit } from './handlers.js'
import type { CallOptions } from './options.js'
import { start } from './runtime.js'

/** The fiber that `runSyncExit` left running, which both majors report in a defect. */
function fiberLeftBy(exit: UnknownExit): Fiber.Fiber<unknown, unknown> | undefined {
  if (exit._tag === 'Success') return undefined
  const [[defect], defects] = payloadsOf(exit.cause)
  const fiber = defects.size && (defect as Probed)?.fiber
  return Fiber.isFiber(fiber) ? fiber : undefined
}

/** Calls `make`, and runs its Effect at once. One that turns out async is interrupted. */
export function runSync(
  make: () => unknown,
  options: CallOptions,
  args: unknown[] = [],
): UnknownResult {
  const signal = signalFor(options, args)
  let effect: unknown
  try {
    if (signal?.aborted) throw interruption(signal.reason)
    effect = make()
  } catch (thrown) {
    return recover(thrown, options)
  }

  // An Effect that has ended may still carry such a defect, from a `runSync` of its own.
  let ended = false as boolean
  const watched = Effect.ensuring(
    expectEffect(effect),
    Effect.sync(() => (ended = true)),
  )
  const exit = start(watched, options.runtime, 'runSyncExit', Effect.runSyncExit)
  const fiber = ended ? undefined : fiberLeftBy(exit)
  if (fiber) {
    interrupt(fiber)
    throw new TypeError(
      'The Effect turned out async, and was interrupted. Run it with fromEffect, or wrap it with wrapEffect.',
    )
  }
  return readExit(exit, options, signal)
}
