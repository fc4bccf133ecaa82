import * as Effect from 'effect/Effect'

/** Work that never ends must not keep a transaction open. */
const LIMIT_MS = 10_000

type Next = Effect.Effect<void>

/**
 * Waits until `start` calls back, for ten seconds at most, and goes on with the Effect that it gives.
 * It uses a real timer, because `TestClock` does not control promises.
 */
export function waitWithLimit(
  start: (resume: (next: Next) => void) => void,
  onLimit: () => Next,
): Next {
  let limit: ReturnType<typeof setTimeout>
  const waiting = new Promise<Next>((resume) => {
    limit = setTimeout(() => {
      resume(onLimit())
    }, LIMIT_MS)
    start(resume)
  })
  const clear = Effect.sync(() => {
    clearTimeout(limit)
  })
  return Effect.ensuring(Effect.flatten(Effect.promise(() => waiting)), clear)
}
