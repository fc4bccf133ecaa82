import type { Effect } from 'effect/Effect'
import type { Layer } from 'effect/Layer'
import { expectFunction } from '../../core/objects.js'
import type { IfNoProblem } from '../../core/types/index.js'
import { runWithCallers } from './callers/store.js'
import { makeCarrierLayer } from './carrying/layer.js'

/** The options of `carryContext`. The only one is `strict`. */
export interface CarryOptions {
  /** With `true`, calls that the function in `toEffect` leaves running are interrupted, and not waited for. */
  readonly strict?: boolean | undefined
}

/**
 * Keeps a wrapped Effect inside the transaction, span and timeout of an outer Effect, when other
 * code stands between the two. The outer Effect must call that code with `toEffect(fn)`, and waits
 * for any wrapped Effect that the code leaves running.
 *
 * @returns A layer. Provide it to the outer Effect, or to the whole application. It fails to build
 * where requests cannot be kept apart, as on Effect 4.0.
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * import { fromEffect, toEffect } from 'result-bridge/effect'
 * const oldCode = () => fromEffect(Effect.currentSpan)
 * const checkout = toEffect(oldCode).pipe(Effect.withSpan('checkout'))
 * const { name } = await Effect.runPromise(Effect.provide(checkout, carryContext()))
 * name // => 'checkout'
 * ```
 */
export function carryContext(options?: CarryOptions): Layer<never> {
  return makeCarrierLayer(!!options?.strict)
}

/** Is `T` an Effect that has yet to be run? A Fiber or an Exit is more than that. */
// prettier-ignore
type UnstartedProblem<T> =
  0 extends 1 & T ? never
  : T extends Effect<infer A, infer E, infer R>
    ? Effect<A, E, R> extends T ? 'an Effect would still run in the caller: write detached(() => fromEffect(effect))' : never
    : never

/**
 * Calls `fn` outside the transaction, span and timeout of any outer Effect. No wrapped Effect that
 * `fn` starts, at once or later, is joined, waited for, stopped or refused. Use it for background
 * work, for work that requests share, and for clean-ups.
 *
 * @returns What `fn` returns.
 * @throws A `TypeError` if `fn` is not a function.
 * @example
 * ```ts
 * import { Effect } from 'effect'
 * import { fromEffect, toEffect } from 'result-bridge/effect'
 * import { carryContext } from 'result-bridge/effect/carry'
 * const hasSpan = () => fromEffect(Effect.isSuccess(Effect.currentSpan))
 * const checkout = toEffect(() => detached(hasSpan)).pipe(Effect.withSpan('checkout'))
 * await Effect.runPromise(Effect.provide(checkout, carryContext())) // => false
 * ```
 */
export function detached<T>(fn: (() => T) & IfNoProblem<UnstartedProblem<T>, unknown>): T {
  expectFunction(fn, 'The argument of detached', 'Write detached(() => work())')
  return runWithCallers(undefined, fn)
}
