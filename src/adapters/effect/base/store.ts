// How `/effect` finds the state of `carryContext()`. It looks it up by key, and so needs no Node built-in.
// All carriers share one `AsyncLocalStorage`, because each extra one slows every `await` before Node 24.
// The first `carryContext()` creates it. Until then, nothing here has any effect.
import * as Context from 'effect/Context'
import { isThenable } from '../../../core/thenable.js'
import type { Callers, Carrier, Origin, Services } from './types.js'

/** A tag for a service. The majors make tags in different ways, but both look only at `key`. */
export const CARRIER = { key: 'result-bridge/Carrier' } as never

export const getService = (services: Services | undefined, tag: never): unknown =>
  services && (Context.getOption(services, tag) as { value?: unknown }).value

export const carrierIn = (services: Services | undefined): Carrier | undefined =>
  getService(services, CARRIER) as Carrier | undefined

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

/** Looked up only once, because reading a symbol from `globalThis` would slow every call. */
export const shared = (): Shared =>
  (found ??= (globalThis as Partial<Record<symbol, Shared>>)[Symbol.for('result-bridge/carry')] ??=
    {})

const NO_CALLERS: Callers = []

export const currentCallers = (): Callers => shared().store?.getStore() ?? NO_CALLERS

export function runWithCallers<T>(callers: Callers | undefined, fn: () => T): T {
  const { store } = shared()
  return store ? store.run(callers, fn) : fn()
}

export const outsideStore = <T>(fn: () => T): T => runWithCallers(undefined, fn)

/** A lazy thenable does its work when it is awaited, so that must happen in the store too. */
export const callWithCallers = (callers: Callers, call: () => unknown): unknown =>
  runWithCallers(callers, () => {
    const source = call()
    return isThenable(source) ? Promise.resolve(source) : source
  })
