import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import * as Fiber from 'effect/Fiber'
import { readCause } from '../../core/cause.js'
import { isAnyEffect } from '../../core/effect-brands.js'
import { interruption, isInterrupted } from '../../core/interruption.js'
import { describe } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { isOwnExit, type UnknownExit } from './exit.js'
import type { CallOptions, Handlers } from './options.js'

type UnknownHandlers = Handlers<unknown, unknown>
type UnknownFiber = ReturnType<typeof Effect.runFork<unknown, unknown>>
type ReadyEffect = Effect.Effect<unknown, unknown>

/** Gives a defect or an interruption to its handler, and throws it on if there is none. */
export function recover(thrown: unknown, handlers: UnknownHandlers): UnknownResult {
  if (isInterrupted(thrown)) {
    if (handlers.onInterrupt) return failure(handlers.onInterrupt(thrown.cause))
  } else if (handlers.onDefect) {
    return failure(handlers.onDefect(thrown))
  }
  throw thrown
}

export function readExit(
  exit: UnknownExit,
  handlers: UnknownHandlers,
  signal?: AbortSignal,
): UnknownResult {
  try {
    return exit._tag === 'Success' ? success(exit.value) : readCause(exit.cause, signal?.reason)
  } catch (thrown) {
    return recover(thrown, handlers)
  }
}

export function expectEffect(value: unknown): ReadyEffect {
  if (Effect.isEffect(value)) return value as ReadyEffect
  throw new TypeError(
    isAnyEffect(value)
      ? 'This Effect is of the other major (3 or 4). Run it with its own runPromiseExit, then use fromExit.'
      : `Expected an Effect, got ${describe(value)}. Call a function first; give a result to toPlain.`,
  )
}

/** Runs an Effect with the services of `runtime`. */
export function start<Started>(
  effect: ReadyEffect,
  runtime: CallOptions['runtime'],
  method: 'runFork' | 'runSyncExit',
  run: (effect: ReadyEffect) => Started,
): Started {
  if (!runtime) return run(effect)
  if ('disposeEffect' in runtime) {
    if (Effect.isEffect(runtime.disposeEffect)) return runtime[method](effect) as Started
  } else if (Context.isContext('fiberRefs' in runtime ? runtime.context : runtime)) {
    return run(Effect.provide(effect, runtime as Context.Context<never>))
  }
  throw new TypeError('runtime must be a ManagedRuntime or a Context, of the same Effect major.')
}

export function interrupt(fiber: Fiber.Fiber<unknown, unknown>): void {
  Effect.runFork(Fiber.interrupt(fiber))
}

/** The Exit of a fiber that has ended, which saves a promise and a listener. */
function poll(fiber: UnknownFiber): UnknownExit | undefined {
  const either = fiber as { pollUnsafe?(): UnknownExit; unsafePoll?(): UnknownExit | null }
  return either.pollUnsafe?.() ?? either.unsafePoll?.() ?? undefined
}

function exitOfRunning(fiber: UnknownFiber, signal: AbortSignal | undefined): Promise<UnknownExit> {
  return new Promise((resolve) => {
    const onAbort = (): void => {
      interrupt(fiber)
    }
    signal?.addEventListener('abort', onAbort)
    fiber.addObserver((exit) => {
      signal?.removeEventListener('abort', onAbort)
      resolve(exit)
    })
    // The Effect's first steps may have aborted it.
    if (signal?.aborted) onAbort()
  })
}

/** Calls `make`, runs its Effect, and settles once the Effect's finalizers have run. */
export async function run(
  make: () => unknown,
  options: CallOptions,
  args: unknown[] = [],
): Promise<UnknownResult> {
  const signal =
    typeof options.signal === 'function' ? options.signal(...(args as never)) : options.signal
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
