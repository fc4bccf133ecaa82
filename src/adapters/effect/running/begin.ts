// How every call of an Effect function begins, however its Effect is then run.
import { interruption } from '../../../core/interruption.js'
import { expectEffect } from './arguments.js'
import type { CallOptions, UnknownEffect } from '../options.js'
import { carrierOf } from './inspect.js'

/** The call's Effect and signal, or what its function threw, which a handler may take. */
type Begun = { effect: UnknownEffect; signal: AbortSignal | undefined } | { thrown: unknown }

function signalFor({ signal: given }: CallOptions, args: unknown[]): AbortSignal | undefined {
  const signal = typeof given === 'function' ? given(...(args as never)) : given
  if (signal && !('aborted' in signal)) {
    throw new TypeError('The signal option is no AbortSignal. Pass one, such as controller.signal.')
  }
  return signal
}

/** Why a call was interrupted, if it was and if that is known. */
export const reasonFor = ({ runtime }: CallOptions, signal: AbortSignal | undefined): unknown =>
  signal?.aborted ? signal.reason : carrierOf(runtime)?.interruptionReason?.()

/** Calls `make`, unless the call has been interrupted already. Only a wrong use throws. */
export function begin(
  make: () => unknown,
  options: CallOptions,
  args: unknown[],
  isRefused = false,
): Begun {
  const signal = signalFor(options, args)
  if (signal?.aborted || isRefused) return { thrown: interruption(reasonFor(options, signal)) }
  let made: unknown
  try {
    made = make()
  } catch (thrown) {
    return { thrown }
  }
  return { effect: expectEffect(made), signal }
}
