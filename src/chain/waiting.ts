// Waits for work that has started. Ending early would leave it running, and its writes could then come
// after the rollback of the caller's transaction.
import { isInterrupted } from '../core/interruption.js'
import type { UnknownResult } from '../core/plain.js'
import { isAnyExit } from '../core/reading/effect.js'
import { tryRead } from '../core/reading/read.js'
import { isThenable } from '../core/thenable.js'

/** An item's rejection, or the defect or interruption in its Exit, as a list of at most one. */
function thrownBy(entry: PromiseSettledResult<unknown>): unknown[] {
  if (entry.status === 'rejected') return [entry.reason]
  try {
    if (isAnyExit(entry.value)) tryRead(entry.value)
    return []
  } catch (thrown) {
    return [thrown]
  }
}

/** Like `Promise.all`, but it waits for every item, also after a rejection. */
export async function awaitEvery(items: readonly unknown[]): Promise<unknown[]> {
  const entries = await Promise.allSettled(items)
  const thrown = entries.flatMap(thrownBy)
  // A bug in one item may be why the others were interrupted, so it goes first.
  const defects = thrown.filter((each) => !isInterrupted(each))
  if (thrown.length) throw (defects.length ? defects : thrown)[0]
  return entries.map((entry) => (entry as PromiseFulfilledResult<unknown>).value)
}

/** Gives `false` for a defect, or for what is not a result. */
function readQuietly(source: unknown): UnknownResult | false {
  try {
    return tryRead(source)
  } catch {
    return false
  }
}

/** Resolves to the first success that arrives. It stays pending if there is none, or if a defect comes first. */
export function earliestSuccess(sources: readonly unknown[]): Promise<UnknownResult> {
  return new Promise((resolve) => {
    let hasDefect = sources.some((source) => !isThenable(source) && !readQuietly(source))
    function onSettled(source: unknown): void {
      const result = !hasDefect && readQuietly(source)
      if (!result) hasDefect = true
      else if (result.ok) resolve(result)
    }
    const onRejected = (): unknown => (hasDefect = true)
    for (const source of sources) Promise.resolve(source).then(onSettled, onRejected)
  })
}
