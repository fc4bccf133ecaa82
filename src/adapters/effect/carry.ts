import * as Context from 'effect/Context'
import * as Layer from 'effect/Layer'
import { CARRIER } from './carrying/carrier.js'
import { major } from './carrying/majors.js'
import { makeCarrier } from './carrying/make-carrier.js'
import { expectCurrentFiber } from './carrying/private-api.js'

/** The options of `carryContext`. */
export interface CarryOptions {
  /** When a function in `toEffect` finishes, interrupts the Effects that it has left running. */
  readonly strict?: boolean | undefined
}

/**
 * A layer that carries an Effect's context across other code. With it in the `runtime`, a wrapped
 * Effect stays in the transaction, span and timeout of the Effect that waits for it in `toEffect`.
 * Use `strict` with transactions, so that no wrapped Effect outlives one. Read "Known problems" in
 * the package's `docs/carry-context.md` first.
 *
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
// eslint-disable-next-line @typescript-eslint/unified-signatures -- the second keeps it usable as a callback
export function carryContext(options: CarryOptions | undefined): Layer.Layer<never>
/** Without `strict`, a wrapped Effect that nobody awaits can outlive its caller's transaction. */
export function carryContext(): Layer.Layer<never>
export function carryContext(options?: CarryOptions): Layer.Layer<never> {
  const carrier = makeCarrier(!!options?.strict)
  const layer = Layer.succeedContext(Context.add(Context.empty(), CARRIER, carrier as never))
  return Layer.suspend(() => major.clearCallerOnWake(layer, carrier, expectCurrentFiber()))
}
