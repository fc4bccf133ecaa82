import * as Context from 'effect/Context'
import * as Layer from 'effect/Layer'
import { makeCarrier } from './carrying/callers.js'
import { CARRIER } from './carrying/carrier.js'
import { major } from './carrying/majors.js'

/**
 * A layer that carries an Effect's context across other code. With it in the `runtime`, a wrapped
 * Effect stays in the transaction, span and time-out of the Effect that waits for it in `toEffect`.
 *
 * @example
 * ```ts
 * import { Effect, ManagedRuntime } from 'effect'
 * import { fromEffect, toEffect } from 'result-bridge/effect'
 * const runtime = ManagedRuntime.make(carryContext())
 * const oldCode = () => fromEffect(Effect.currentSpan, { runtime })
 * const { name } = await runtime.runPromise(toEffect(oldCode).pipe(Effect.withSpan('checkout')))
 * name // => 'checkout'
 * ```
 */
export function carryContext(): Layer.Layer<never> {
  const carrier = makeCarrier()
  return major.confine(
    Layer.succeedContext(Context.add(Context.empty(), CARRIER, carrier as never)),
    carrier,
  )
}
