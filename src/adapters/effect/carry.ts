import * as Context from 'effect/Context'
import * as Layer from 'effect/Layer'
import { CARRIER } from './base/store.js'
import { makeCarrier } from './carrying/make-carrier.js'
import { clearStoreOnWake } from './majors/inherit.js'

/** The options of `carryContext`. The only one is `strict`. */
export interface CarryOptions {
  /** With `true`, Effects that a function in `toEffect` has left running are interrupted when it finishes. */
  readonly strict?: boolean | undefined
}

/**
 * Keeps a wrapped Effect inside the transaction, span and timeout of an outer Effect, when other
 * code stands between the two. With transactions, pass `strict: true`, so that no wrapped Effect
 * outlives the transaction. Read its limits first, in the package's `docs/carry-context-limits.md`.
 *
 * @returns A layer. Add it to the runtime that runs the outer Effect, and give that runtime to
 * every wrapper.
 * @example
 * ```ts
 * import { Effect, ManagedRuntime } from 'effect'
 * import { fromEffect, toEffect } from 'result-bridge/effect'
 * const runtime = ManagedRuntime.make(carryContext({ strict: true }))
 * const oldCode = () => fromEffect(Effect.currentSpan, { runtime })
 * const { name } = await runtime.runPromise(toEffect(oldCode).pipe(Effect.withSpan('checkout')))
 * name // => 'checkout'
 * ```
 */
export function carryContext(options?: CarryOptions): Layer.Layer<never> {
  const carrier = makeCarrier(!!options?.strict)
  const layer = Layer.succeedContext(Context.add(Context.empty(), CARRIER, carrier as never))
  return Layer.suspend(() => clearStoreOnWake(layer, carrier))
}
