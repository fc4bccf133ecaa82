// From Effect 4.1 on, a fiber keeps its own async context. On Effect 3, it resumes in the context of
// whatever woke it, which may be another request. So there we make each fiber keep its callers.
// A scheduler of ours could not do that for fibers that have another scheduler.
import * as Effect from 'effect/Effect'
import type { Callers, Store } from '../base/types.js'
import { currentFiber } from './fiber.js'

const CALLERS = /* @__PURE__ */ Symbol.for('result-bridge/callers')

/** Private members of Effect 3's fibers. `carryContext()` checks that changing them has worked. */
interface Fiber3 {
  [CALLERS]?: Callers | undefined
  readonly currentScheduler?: unknown
  /** The constructor calls this, and it sets `currentScheduler`. */
  refreshRefCache: (this: Fiber3) => void
  /** Every resumption goes through this. */
  drainQueueOnCurrentThread: (this: Fiber3) => void
}

function patchClassOf(fiber: object, store: Store): void {
  if (CALLERS in fiber) return
  const prototype = Object.getPrototypeOf(fiber) as Fiber3
  const { refreshRefCache, drainQueueOnCurrentThread } = prototype
  prototype[CALLERS] = undefined
  prototype.refreshRefCache = function () {
    if (!this.currentScheduler) this[CALLERS] = store.getStore()
    refreshRefCache.call(this)
  }
  prototype.drainQueueOnCurrentThread = function () {
    store.run(this[CALLERS], drainQueueOnCurrentThread.bind(this))
  }
}

let ownFiber: object | undefined

/** The running fiber may be from a second copy of Effect, such as its CommonJS build. */
export function makeFibersKeepCallers(store: Store): void {
  if (!ownFiber) patchClassOf((ownFiber = Effect.runFork(Effect.void)), store)
  patchClassOf(currentFiber() ?? ownFiber, store)
}
