// A cache may skip one call's work, and rethrow the Error from another call's `run`. The second call
// then gets the first call's failure, but only if that Error cannot stand for any other failure.
import type { UnknownFunction } from '../objects.js'
import type { Failure } from '../plain.js'

interface Shared {
  readonly failure: Failure
  /** The `toThrown` that made the Error. It is cleared once it has been checked. */
  toThrown: UnknownFunction | undefined
}

/** Keyed by the thrown Error. An Error that may stand for several failures maps to `undefined`. */
const shared = /* @__PURE__ */ new WeakMap<object, Shared | undefined>()

export function share(thrown: object, failure: Failure, toThrown?: UnknownFunction): void {
  shared.set(thrown, shared.has(thrown) ? undefined : { failure, toThrown })
}

/** A `toThrown` that returns a constant or memoised Error gives the same one twice in a row. */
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
