import type { Effect } from 'effect/Effect'
import type { Exit } from 'effect/Exit'
import { holdingDefects, lazy } from '../../core/lifting/converting.js'
import { lift } from '../../core/lifting/lift.js'
import { readRecovering, type Recovery } from '../../core/lifting/recover.js'
import { expectFunction, isFunction } from '../../core/objects.js'
import { isAnyEffect } from '../../core/reading/effect-brands.js'
import { refuse } from '../../core/reading/not-a-result.js'
import { isResult } from '../../core/reading/read.js'
import { held, isThenable } from '../../core/thenable.js'
import type { Source } from '../../core/types/checks.js'
import type { ErrOf, OkOf } from '../../core/types/infer.js'
import type { AnyError, FromArguments } from '../../core/types/steering.js'
import type { Converter, LazyConverter, Target } from '../../core/types/target.js'
import { effectOfCall, effectOfSignalledCall } from './running/call.js'
import { exitOf, exitOfThrown, type UnknownExit } from './running/exit.js'
import type { EffectHandlers } from './options.js'
import { staying } from './running/stay.js'

type RequiredBy<F> = F extends { readonly services: infer Services } ? Services : never

/** What `toEffect` writes. @inferred */
export interface EffectTarget extends Target {
  readonly sync: Effect<this['value'], this['error'], RequiredBy<this>>
  readonly async: Effect<this['value'], this['error'], RequiredBy<this>>
  readonly keepsServices: true
  readonly lazy: true
}

/**
 * Converts a source to an Effect. A function that returns one is called on each run, with a signal
 * that aborts on interruption.
 *
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * import { okAsync } from 'neverthrow'
 * const load = toEffect(() => okAsync('Ada')).pipe(Effect.retry({ times: 2 }))
 * await Effect.runPromise(load) // => 'Ada'
 * ```
 */
export const toEffect = /* @__PURE__ */ staying(
  /* @__PURE__ */ lazy((source: unknown) => {
    // An RPC promise is a function too, and so is a service's tag. Neither may be called.
    if (isThenable(source)) {
      const started = held(source)
      return effectOfCall(() => started)
    }
    return isFunction(source) && !isAnyEffect(source)
      ? effectOfSignalledCall(source)
      : exitOf(source)
  }),
) as LazyConverter<EffectTarget, [signal: AbortSignal]>

/**
 * Makes a function that returns a result of any library, not only awaitly, into one that returns an
 * Effect.
 *
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * import { okAsync } from 'neverthrow'
 * const double = wrapAwaitly((n: number) => okAsync(n * 2))
 * await Effect.runPromise(double(2)) // => 4
 * ```
 */
export function wrapAwaitly<
  This,
  Args extends readonly unknown[],
  S,
  const D extends AnyError = never,
>(
  fn: (this: This, ...args: Args) => Source<S>,
  // As a callback of `map`, it gets an index or a key.
  options?: Pick<EffectHandlers<D, never>, 'onDefect'> | PropertyKey,
): (this: This, ...args: Args) => Effect<OkOf<S>, ErrOf<S> | FromArguments<D>> {
  const onDefect = (options as Recovery | undefined)?.onDefect
  if (onDefect) expectFunction(onDefect, 'onDefect')
  return lift(
    fn,
    onDefect ? (call) => effectOfCall(() => readRecovering(call, onDefect)) : effectOfCall,
  ) as never
}

/** What `toExit` writes. @inferred */
export interface ExitTarget extends Target {
  readonly sync: Exit<this['value'], this['error']>
}

const exitOfResult = (source: unknown): UnknownExit =>
  isResult(source) ? exitOf(source) : refuse(source)

/**
 * Converts a result from any library to an `Exit`; an async one's rejection becomes a Die.
 *
 * @example
 * ```ts
 * import { Exit } from 'effect'
 * import { ok } from 'neverthrow'
 * toExit(ok(1)) // => Exit.succeed(1)
 * ```
 */
export const toExit = /* @__PURE__ */ holdingDefects((source) =>
  isThenable(source)
    ? Promise.resolve(source).then(exitOfResult, exitOfThrown)
    : exitOfResult(source),
) as Converter<ExitTarget>
