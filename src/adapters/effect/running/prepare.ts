// The first step of every call of an Effect function: get its signal and its Effect.
import { interruption } from '../../../core/interruption.js'
import type { CarriedCaller, UnknownEffect } from '../base/types.js'
import type { CallOptions } from '../types/options.js'
import { expectEffect } from './arguments.js'

/** The call's Effect and signal, or what was thrown in their place, which a handler may take. */
type Prepared = { effect: UnknownEffect; signal: AbortSignal | undefined } | { thrown: unknown }

/** The function that returns the Effect. */
export type GetEffect = () => unknown

function signalFor({ signal: given }: CallOptions, args: unknown[]): AbortSignal | undefined {
  const signal = typeof given === 'function' ? given(...(args as never)) : given
  if (!signal || 'aborted' in signal) return signal
  throw new TypeError('The signal option must be an AbortSignal, such as controller.signal.')
}

/** Why a call was interrupted, if it was and if that is known. */
export const reasonFor = (
  signal: AbortSignal | undefined,
  caller: CarriedCaller | undefined,
): unknown => (signal?.aborted ? signal.reason : caller?.interruptionReason())

/** Calls `fn`, unless the call has been interrupted already. It throws only for a wrong argument. */
export function prepare(
  fn: GetEffect,
  options: CallOptions,
  args: unknown[],
  caller?: CarriedCaller,
): Prepared {
  const signal = signalFor(options, args)
  if (signal?.aborted || caller?.isRefusing())
    return { thrown: interruption(reasonFor(signal, caller)) }
  let returned: unknown
  try {
    returned = fn()
  } catch (thrown) {
    return { thrown }
  }
  return { effect: expectEffect(returned), signal }
}
