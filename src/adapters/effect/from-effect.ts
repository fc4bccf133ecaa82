import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import { payloadsOf } from '../../core/cause.js'
import type { AnyError, Given } from '../../core/checks.js'
import { isAnyEffect, isAnyExit } from '../../core/effect-brands.js'
import type { ErrOf, OkOf } from '../../core/infer.js'
import { interruption } from '../../core/interruption.js'
import { refuse } from '../../core/not-a-result.js'
import type { Probed } from '../../core/objects.js'
import type { PlainResult } from '../../core/plain.js'
import type { UnknownExit } from './exit.js'
import { interrupt } from './fiber.js'
import { readExit, recover } from './handlers.js'
import type { ErrorOf, Handlers, Runnable, RunOptions, ValueOf } from './options.js'
import { expectEffect, expectSignal, run, start } from './run.js'

/** An Exit of either major. */
type AnyExit = { _tag: 'Success'; value: unknown } | { _tag: 'Failure'; cause: unknown }

/** Reads an Exit of Effect 3 or 4; a defect or interruption is thrown unless it has a handler. */
export function fromExit<
  X extends AnyExit,
  const D extends AnyError = never,
  const I extends AnyError = never,
>(exit: X, handlers: Handlers<D, I> = {}): PlainResult<OkOf<X>, ErrOf<X> | Given<D | I>> {
  if (!isAnyExit(exit)) {
    const remedy =
      'fromExit takes an Exit: await a promise first, and give other results to toPlain'
    refuse(exit, '', isAnyEffect(exit) ? undefined : remedy)
  }
  return readExit(exit as unknown as UnknownExit, handlers) as never
}

/** Runs an Effect to a promise of a `PlainResult`, which is also awaitly's `AsyncResult`. */
export function fromEffect<
  X,
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
>(
  effect: Runnable<X, Provided>,
  options: RunOptions<Provided, LayerError, D, I> = {},
): Promise<PlainResult<ValueOf<X>, ErrorOf<X> | Given<LayerError | D | I>>> {
  return run(() => effect, options) as never
}

/** The fiber that `runSyncExit` left running, which both majors report in a defect. */
function fiberLeftBy(exit: UnknownExit): Fiber.Fiber<unknown, unknown> | undefined {
  if (exit._tag === 'Success') return undefined
  const [[defect], died] = payloadsOf(exit.cause)
  const fiber = died && (defect as Probed)?.fiber
  return Fiber.isFiber(fiber) ? fiber : undefined
}

/** Runs a sync Effect to a `PlainResult`; one that turns out async is interrupted, and this throws. */
export function fromEffectSync<
  X,
  Provided = never,
  LayerError = never,
  const D extends AnyError = never,
  const I extends AnyError = never,
>(
  effect: Runnable<X, Provided>,
  options: RunOptions<Provided, LayerError, D, I> = {},
): PlainResult<ValueOf<X>, ErrorOf<X> | Given<LayerError | D | I>> {
  const { signal, runtime } = options
  expectSignal(signal)
  if (signal?.aborted) return recover(interruption(signal.reason), options) as never

  // An Effect that has ended may still carry such a defect, from a `runSync` of its own.
  let ended = false as boolean
  const watched = Effect.ensuring(
    expectEffect(effect),
    Effect.sync(() => (ended = true)),
  )
  const exit = start(watched, runtime, 'runSyncExit', Effect.runSyncExit)
  const fiber = ended ? undefined : fiberLeftBy(exit)
  if (fiber) {
    interrupt(fiber)
    throw new TypeError('The Effect turned out async, and was interrupted. Run it with fromEffect.')
  }
  return readExit(exit, options, signal) as never
}
