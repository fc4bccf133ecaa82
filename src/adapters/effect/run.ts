import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import { interruption } from '../../core/interruption.js'
import { recover } from '../../core/lifting/recover.js'
import { describe, isFunction } from '../../core/objects.js'
import type { UnknownResult } from '../../core/plain.js'
import { isAnyEffect } from '../../core/reading/effect-brands.js'
import { isOwnExit } from './exit.js'
import { exitOfRunning, poll, type UnknownFiber } from './fiber.js'
import { readExit } from './handlers.js'
import type { CallOptions, UnknownEffect } from './options.js'

export const expectEffect = (value: unknown): UnknownEffect => {
  if (Effect.isEffect(value)) return value as UnknownEffect
  throw new TypeError(
    isAnyEffect(value)
      ? 'An Effect of the other major (3 or 4): use its own runPromiseExit, then fromExit.'
      : `Expected an Effect, got ${describe(value)}. Call a function first; give a result to toPlain.`,
  )
}

export const expectOptions = (options: unknown): void => {
  if (isFunction(options)) {
    throw new TypeError('Give a converter to wrapEffect as { to }.')
  }
}

/** The signal for a call with these arguments. */
export const signalFor = (
  { signal: given }: CallOptions,
  args: unknown[],
): AbortSignal | undefined => {
  const signal = typeof given === 'function' ? given(...(args as never)) : given
  if (signal && !('aborted' in signal)) {
    throw new TypeError('Expected a signal, such as controller.signal.')
  }
  return signal
}

/** Runs an Effect with the services of `runtime`. */
export function start<Started>(
  effect: UnknownEffect,
  runtime: CallOptions['runtime'],
  method: 'runFork' | 'runSyncExit',
  runAlone: (effect: UnknownEffect) => Started,
): Started {
  if (!runtime) return runAlone(effect)
  if ('disposeEffect' in runtime) {
    if (Effect.isEffect(runtime.disposeEffect)) return runtime[method](effect) as Started
  } else if (Context.isContext('fiberRefs' in runtime ? runtime.context : runtime)) {
    return runAlone(Effect.provide(effect, runtime as Context.Context<never>))
  }
  throw new TypeError('runtime must be a ManagedRuntime or Context of the same Effect major.')
}

/** Calls `make`, runs its Effect, and settles once the Effect's finalizers have run. */
export async function run(
  make: () => unknown,
  options: CallOptions,
  args: unknown[],
  onFork?: (fiber: UnknownFiber) => void,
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
    onFork?.(fiber)
    // The `await` keeps the outcome out of the abort listener, where it would beat the
    // STEP_TIMEOUT that awaitly is about to report.
    exit = poll(fiber) ?? (await exitOfRunning(fiber, signal))
  }
  // A literal lets the engine resolve the promise without looking for a `then`.
  if (exit._tag === 'Success') return { ok: true, value: exit.value }
  return readExit(exit, options, signal)
}
