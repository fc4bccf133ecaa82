// The one `AsyncLocalStorage` of all carriers: each further one would slow every `await` before
// Node 24. The first `carryContext()` makes it, and until then nothing here has any effect.
import { isThenable } from '../../../core/thenable.js'
import type { Caller } from './caller.js'

/** Outermost first. */
export type Callers = readonly Caller[]

/** How the bridge started a fiber. */
export interface Origin {
  readonly callers: Callers
  readonly hasRuntime: boolean
  hasEnded?: boolean
}

interface Store {
  getStore(): Callers | undefined
  run<T>(callers: Callers | undefined, fn: () => T): T
}

/** What all copies of the bridge in a process share. */
interface Shared {
  store?: Store
  /** On Effect 3, the origin of each fiber that the bridge started, by its id. */
  origins?: WeakMap<object, Origin>
  hasWarned?: boolean
}

let found: Shared | undefined

/** It is looked up once, since asking `globalThis` for a missing key would slow every call. */
export const shared = (): Shared =>
  (found ??= (globalThis as Partial<Record<symbol, Shared>>)[Symbol.for('result-bridge/carry')] ??=
    {})

const NO_CALLERS: Callers = []

export const currentCallers = (): Callers => shared().store?.getStore() ?? NO_CALLERS

export function underCallers<T>(callers: Callers | undefined, fn: () => T): T {
  const { store } = shared()
  return store ? store.run(callers, fn) : fn()
}

export const outsideStore = <T>(fn: () => T): T => underCallers(undefined, fn)

/** A lazy thenable does its work when it is awaited, so that must happen in the store too. */
export const callUnder = (callers: Callers, call: () => unknown): unknown =>
  underCallers(callers, () => {
    const source = call()
    return isThenable(source) ? Promise.resolve(source) : source
  })
