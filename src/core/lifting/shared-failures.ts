// A cache may skip a call's work, and throw at it what another call's `run` has thrown. The second
// call then gets the first one's failure, but only through an Error that can stand for no other.
import type { UnknownFunction } from '../objects.js'
import type { Failure } from '../plain.js'

interface Shared {
  readonly failure: Failure
  /** The `toThrown` that made the Error. It is cleared once it has been checked. */
  toThrown: UnknownFunction | undefined
}

/** By the Error that was thrown. One that is in doubt is kept as `undefined`. */
const shared = /* @__PURE__ */ new WeakMap<object, Shared | undefined>()

export function share(thrown: object, failure: Failure, toThrown?: UnknownFunction): void {
  shared.set(thrown, shared.has(thrown) ? undefined : { failure, toThrown })
}

/** A constant or a memo gives one Error twice in a row, also if it has been renewed since. */
function makesNewErrors(toThrown: UnknownFunction, error: unknown): boolean {
  try {
    return toThrown(error) !== toThrown(error)
  } catch {
    return false
  }
}

export function sharedFailure(thrown: unknown): Failure | undefined {
  const entry = shared.get(thrown as object)
  if (entry?.toThrown && !makesNewErrors(entry.toThrown, entry.failure.error)) {
    shared.set(thrown as object, undefined)
    return undefined
  }
  if (entry) entry.toThrown = undefined
  return entry?.failure
}
