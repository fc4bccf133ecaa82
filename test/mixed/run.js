// What one run of a program does to the outside world.
import { Effect } from 'effect'

export const ATTEMPTS = 3
export const TIMED_OUT = { type: 'TIMED_OUT' }

let nextRunId = 0

/** How many database calls are on their way. The clock stands still for them. */
export const io = { pending: 0, finished: 0 }

const started = Effect.sync(() => io.pending++)
const ended = Effect.sync(() => (io.pending--, io.finished++))
const whileBusy = (effect) =>
  Effect.acquireUseRelease(
    started,
    () => effect,
    () => ended,
  )
const whileIdle = (effect) =>
  Effect.acquireUseRelease(
    ended,
    () => effect,
    () => started,
  )

export function newRun(database) {
  const hasRun = new Set()
  const run = {
    id: nextRunId++,
    database,
    charges: 0,
    dueTimes: new Set(),
    write: ({ id }) => Effect.as(whileBusy(database.insert(run.id, id)), id),
    transaction: (work) => whileBusy(database.transaction(whileIdle(work))),
    act({ action, id }) {
      const isFirst = !hasRun.has(id)
      hasRun.add(id)
      if (action === 'bug') throw new RangeError(`BUG ${id}`)
      if (action === 'charge') run.charges++
      const hasFailed = action === 'fail' || (action === 'flaky' && isFirst)
      return hasFailed ? { ok: false, error: { type: `FAILED ${id}` } } : { ok: true, value: id }
    },
  }
  return run
}
