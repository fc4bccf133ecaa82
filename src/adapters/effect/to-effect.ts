import type { Effect } from 'effect/Effect'
import type { Exit } from 'effect/Exit'
import type { Deferred, LazySource, Source } from '../../core/checks.js'
import { lazy, type Converter, type Target, type Targeting } from '../../core/converter.js'
import { isAnyEffect } from '../../core/effect-brands.js'
import type { ErrOf, OkOf } from '../../core/infer.js'
import { lift } from '../../core/lift.js'
import { refuse } from '../../core/not-a-result.js'
import { isFunction } from '../../core/objects.js'
import { isResult } from '../../core/read.js'
import { held, isThenable } from '../../core/thenable.js'
import { effectOfCall, effectOfSignalledCall } from './call.js'
import { exitOf, exitOfThrown, type UnknownExit } from './exit.js'

interface EffectTarget extends Target {
  readonly sync: Effect<this['value'], this['error']>
  readonly async: Effect<this['value'], this['error']>
}

interface ToEffect extends Targeting<EffectTarget> {
  <S>(source: LazySource<S, [signal: AbortSignal]>): Effect<OkOf<Deferred<S>>, ErrOf<Deferred<S>>>
}

/**
 * Converts a source to an Effect. A function that returns one is called on each run, with a signal
 * that aborts on interruption.
 */
export const toEffect = /* @__PURE__ */ lazy((source: unknown) => {
  // A service's tag is a function and an Effect, and must not be called.
  if (isFunction(source) && !isAnyEffect(source)) return effectOfSignalledCall(source)
  if (!isThenable(source)) return exitOf(source)
  const started = held(source)
  return effectOfCall(() => started)
}) as ToEffect

/** Makes a function that returns any source into one that returns an Effect, called on each run. */
export function wrapAwaitly<This, Args extends unknown[], S>(
  fn: (this: This, ...args: Args) => Source<S>,
): (this: This, ...args: Args) => Effect<OkOf<S>, ErrOf<S>> {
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
