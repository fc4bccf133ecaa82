// The one `AsyncLocalStorage` of all carriers: each further one would slow every `await` before
// Node 24. The first `carryContext()` makes it, and until then nothing here has any effect.
//
// Only code that a caller waits for runs in the store, and no fiber does. On Effect 3 a fiber wakes
// in the store of whatever woke it, so it remembers its own callers in a service.
import * as Effect from 'effect/Effect'
import { isThenable } from '../../../core/thenable.js'
import type { UnknownEffect } from '../options.js'
import type { Caller } from './caller.js'
import { serviceIn, type Services, type Wait } from './carrier.js'

/** Outermost first. */
export type Callers = readonly Caller[]

interface Store {
  getStore(): Callers | undefined
  run<T>(callers: Callers | undefined, fn: () => T): T
}

/** What all copies of the bridge in a process share. */
interface Shared {
  store?: Store
  hasWarned?: boolean
}

const SHARED: unique symbol = /* @__PURE__ */ Symbol.for('result-bridge/carry')
let found: Shared | undefined

/** It is looked up once, since asking `globalThis` for a missing key would slow every call. */
export const shared = (): Shared => (found ??= (globalThis as { [SHARED]?: Shared })[SHARED] ??= {})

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

/** How the bridge started a fiber. The fiber's children inherit this with its other services. */
export interface Origin {
  readonly callers: Callers
  readonly hasRuntime: boolean
}

export const ORIGIN = { key: 'result-bridge/Origin' } as never

export const originIn = (services: Services | undefined): Origin | undefined =>
  shared().store && (serviceIn(services, ORIGIN) as Origin | undefined)

export function rememberingCallers(effect: UnknownEffect, hasRuntime: boolean): UnknownEffect {
  const origin: Origin = { callers: currentCallers(), hasRuntime }
  return Effect.provideService(effect, ORIGIN, origin as never)
}

/** On a fiber that the bridge started, makes the call under the callers that the fiber remembers. */
export function handOnCallers<Args extends unknown[]>(
  services: Services | undefined,
  wait: Wait<Args>,
  call: (...args: Args) => unknown,
): UnknownEffect | undefined {
  const origin = originIn(services)
  if (!origin || !services) return undefined
  const { callers, hasRuntime } = origin
  // A runtime's services stay with it: it may be a second database.
  for (const caller of hasRuntime ? [] : callers) {
    const nested = caller.nest(callers, services, wait, call)
    if (nested) return nested
  }
  return wait((...args) => callUnder(callers, () => call(...args)))
}
