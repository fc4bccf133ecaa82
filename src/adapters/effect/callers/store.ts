// Knows the callers of the running code. There is one `AsyncLocalStorage` in the process, because each
// extra one slows every `await` before Node 24. Until something needs it, there is none.
import { isThenable } from '../../../core/thenable.js'
import type { Call, Caller, Callers, RunningFiber, Store } from '../base/types.js'
import { currentFiber, IS_EFFECT_4 } from '../majors/fiber.js'
import { makeFibersKeepCallers } from '../majors/resume.js'

/** What all copies of the bridge in a process share. */
interface Shared {
  store?: Store | undefined
  /** The fiber that has called `runWithCallers`. Its transaction does not apply until that returns. */
  enteredFrom?: RunningFiber | undefined
}

let found: Shared | undefined

/** Looked up only once, because reading a symbol from `globalThis` would slow every call. */
export const shared = (): Shared =>
  (found ??= (globalThis as Partial<Record<symbol, Shared>>)[
    Symbol.for('result-bridge/callers')
  ] ??=
    {})

/** The callers of the running code, or `undefined` if it has none. */
export const currentCallers = (): Callers | undefined => shared().store?.getStore()

/** Whether a call that starts now belongs to this caller. */
export const isActive = (caller: Caller): boolean => caller.isWaiting || caller.isRefusing()

export function runWithCallers<T>(callers: Callers | undefined, fn: () => T): T {
  const state = shared()
  const { store, enteredFrom } = state
  state.enteredFrom = currentFiber()
  try {
    if (!store) return fn()
    if (!IS_EFFECT_4) makeFibersKeepCallers(store)
    return store.run(callers, fn)
  } finally {
    state.enteredFrom = enteredFrom
  }
}

/** Makes `call` run with `caller` as its nearest one. */
export const under =
  (caller: Caller, call: Call): Call =>
  () => {
    // The new caller replaces those of its layer that have ended. So a finalizer can still use
    // `toEffect`, and a timer that schedules itself does not pile up callers.
    const outer = currentCallers()?.filter((each) =>
      each.carrier?.layers[0] === caller.carrier?.layers[0] ? each.isWaiting : isActive(each),
    )
    return runWithCallers(outer ? [caller, ...outer] : [caller], () => {
      const source = call()
      // A lazy thenable does its work when it is awaited, so that must happen here too.
      return isThenable(source) ? Promise.resolve(source) : source
    })
  }
