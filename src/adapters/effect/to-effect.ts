import * as Effect from 'effect/Effect'
import type { Exit } from 'effect/Exit'
import type { Deferred, LazySource, Source } from '../../core/checks.js'
import { lazy, type Converter, type Target, type Targeting } from '../../core/converter.js'
import type { ErrOf, OkOf } from '../../core/infer.js'
import { lift } from '../../core/lift.js'
import { isAnyEffect, refuse } from '../../core/not-a-result.js'
import { isFunction } from '../../core/objects.js'
import { isResult } from '../../core/read.js'
import { held, isThenable } from '../../core/thenable.js'
import { exitOf, exitOfThrown, type UnknownExit } from './exit.js'

/**
 * A thenable of the Exit of `call`, which answers at once when the call is sync. Given to
 * `Effect.promise`, it stands in for the constructor that is `async` in 3 and `callback` in 4. The
 * call and its rejection handler then fall in one step, with no room for an interruption between.
 */
function exitOfCall(call: () => unknown): PromiseLike<UnknownExit> {
  return {
    then(resume: (exit: UnknownExit) => void): void {
      const onThrown = (thrown: unknown): void => {
        resume(exitOfThrown(thrown))
      }
      const onResult = (result: unknown): void => {
        resume(exitOf(result))
      }
      try {
        const source = call()
        if (isThenable(source)) Promise.resolve(source).then(onResult, onThrown)
        else onResult(source)
      } catch (thrown) {
        onThrown(thrown)
      }
    },
  } as PromiseLike<UnknownExit>
}

const effectOfCall = (call: () => unknown): Effect.Effect<unknown, unknown> =>
  Effect.flatten(Effect.promise(() => exitOfCall(call)))

interface EffectTarget extends Target {
  readonly sync: Effect.Effect<this['value'], this['error']>
  readonly async: Effect.Effect<this['value'], this['error']>
}

interface ToEffect extends Targeting<EffectTarget> {
  <S>(
    source: LazySource<S, [signal: AbortSignal]>,
  ): Effect.Effect<OkOf<Deferred<S>>, ErrOf<Deferred<S>>>
}

/**
 * Converts a source to an Effect. A function that returns one is called on each run, with a signal
 * that aborts on interruption.
 */
export const toEffect = /* @__PURE__ */ lazy((source: unknown) => {
  // A service's tag is a function and an Effect, and must not be called.
  if (isFunction(source) && !isAnyEffect(source)) {
    return Effect.flatten(Effect.promise((signal) => exitOfCall(() => source(signal))))
  }
  if (!isThenable(source)) return exitOf(source)
  const started = held(source)
  return effectOfCall(() => started)
}) as ToEffect

/** Makes a function that returns any source into one that returns an Effect, called on each run. */
export function wrapAwaitly<This, Args extends unknown[], S>(
  fn: (this: This, ...args: Args) => Source<S>,
): (this: This, ...args: Args) => Effect.Effect<OkOf<S>, ErrOf<S>> {
  return lift(fn, effectOfCall)
}

interface ExitTarget extends Target {
  readonly sync: Exit<this['value'], this['error']>
}

const exitOfResult = (source: unknown): UnknownExit =>
  isResult(source) ? exitOf(source) : refuse(source)

/** Converts a result from any library to an `Exit`; an async one's rejection becomes a Die. */
export const toExit = ((source: unknown): unknown =>
  isThenable(source)
    ? Promise.resolve(source).then(exitOfResult, exitOfThrown)
    : exitOfResult(source)) as Converter<ExitTarget>
