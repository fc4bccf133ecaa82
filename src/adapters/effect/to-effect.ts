import type { Effect } from 'effect/Effect'
import type { Exit } from 'effect/Exit'
import { expectFunction, isFunction } from '../../core/objects.js'
import { isAnyEffect } from '../../core/reading/effect.js'
import { refuse } from '../../core/reading/not-a-result.js'
import { isResult } from '../../core/reading/read.js'
import { readWorkflow } from '../../core/reading/workflow.js'
import { isThenable, markHandled } from '../../core/thenable.js'
import { lazyConverter, withTraits } from '../../core/traits.js'
import type { AnyError, Converter, ErrOf, FromArguments } from '../../core/types/index.js'
import type { LazyConverter, OkOf, Source, Target } from '../../core/types/index.js'
import type { ExpectedError, NowOrLater, UnlessSignalIsLost } from '../../core/types/index.js'
import { readRecovering } from '../../core/wrapping/recover.js'
import { wrapFunction } from '../../core/wrapping/wrap-function.js'
import { exitOf, exitOfThrown } from './base/exit.js'
import { effectOfCall } from './running/call.js'
import { effectOfCallWithSignal } from './running/call-with-signal.js'
import { onSameFiber } from './running/same-fiber.js'
import type { EffectHandlers } from './types/options.js'

type RequiredBy<F> = F extends { readonly services: infer Services } ? Services : never

/** The type that `toEffect` returns. @inferred */
export interface EffectTarget extends Target {
  readonly sync: Effect<this['value'], ExpectedError<this['error']>, RequiredBy<this>>
  readonly async: Effect<this['value'], ExpectedError<this['error']>, RequiredBy<this>>
  readonly keepsServices: true
  readonly lazy: true
  readonly interruptible: true
}

function effectOfSource(source: unknown): unknown {
  // An RPC promise is a function too, and so is a service's tag. Neither may be called.
  if (isThenable(source)) {
    const started = markHandled(source)
    return effectOfCall(() => started)
  }
  return isFunction(source) && !isAnyEffect(source)
    ? effectOfCallWithSignal(source)
    : exitOf(source)
}

/**
 * Converts any result to an Effect. For async work, pass a function that starts it. The function is
 * called on each run, so a retry works. It gets a signal that aborts when the Effect is
 * interrupted. If the function declares a parameter for the signal, the Effect then waits up to ten
 * seconds for the function to end.
 *
 * @returns An Effect that succeeds or fails as the result does. A throw, a rejection or a bug in an
 * awaitly workflow becomes a defect.
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * import { okAsync } from 'neverthrow'
 * const load = toEffect(() => okAsync('Ada')).pipe(Effect.retry({ times: 2 }))
 * await Effect.runPromise(load) // => 'Ada'
 * ```
 */
export const toEffect = /* @__PURE__ */ lazyConverter(effectOfSource, {
  read: readWorkflow,
  onSameFiber,
}) as LazyConverter<EffectTarget, [signal: AbortSignal]>

/**
 * Wraps a function that returns an awaitly result, so that it returns an Effect. The function is
 * called on each run. If it takes an `AbortSignal`, use `toEffect` instead, which passes one.
 *
 * @returns A function with the same parameters. A throw, a rejection or a bug in a workflow becomes
 * a defect, or with `onDefect`, a failure. A cancelled workflow becomes an interruption.
 * @throws A `TypeError` if `fn` is not a function.
 * @example
 * ```ts
 * import { ok } from 'awaitly'
 * import { Effect } from 'effect'
 * const double = wrapAwaitly(async (n: number) => ok(n * 2))
 * await Effect.runPromise(double(2)) // => 4
 * ```
 */
export function wrapAwaitly<
  This,
  Args extends readonly unknown[],
  S,
  const D extends AnyError = never,
>(
  fn: (this: This, ...args: Args) => UnlessSignalIsLost<EffectTarget, Args, Source<S>>,
  options?: Pick<EffectHandlers<NowOrLater<D>, never>, 'onDefect'>,
): (
  this: This,
  ...args: Args
) => Effect<OkOf<S>, ExpectedError<ErrOf<S>> | ExpectedError<FromArguments<D>>> {
  const onDefect = options?.onDefect
  if (onDefect) expectFunction(onDefect, 'onDefect')
  const recovering: typeof effectOfCall = (call) =>
    effectOfCall(() => readRecovering(call, onDefect, readWorkflow))
  return wrapFunction(fn, { intercept: onDefect ? recovering : effectOfCall }) as never
}

/** The type that `toExit` returns. @inferred */
export interface ExitTarget extends Target {
  readonly sync: Exit<this['value'], ExpectedError<this['error']>>
}

const exitOfResult = (source: unknown): Exit<unknown, unknown> =>
  isResult(source) ? exitOf(source) : refuse(source)

const exitOfSource = (source: unknown): unknown =>
  isThenable(source)
    ? Promise.resolve(source).then(exitOfResult, exitOfThrown)
    : exitOfResult(source)

/**
 * Converts any result to an Effect `Exit`.
 *
 * @returns An `Exit`, or for an async result, a promise of one. A rejection, or a bug in an
 * awaitly workflow, becomes an `Exit` with a defect.
 * @throws A `NotAResultError` if the argument is not a result.
 * @example
 * ```ts
 * import { Exit } from 'effect'
 * import { ok } from 'neverthrow'
 * toExit(ok(1)) // => Exit.succeed(1)
 * ```
 */
export const toExit = /* @__PURE__ */ withTraits(exitOfSource, {
  read: readWorkflow,
  holdsDefects: true,
  givesPromise: 'ifAsync',
}) as Converter<ExitTarget>
