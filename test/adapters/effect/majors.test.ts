// What "Effect 3 and 4" in the docs says of runtimes.
import { AsyncLocalStorage } from 'node:async_hooks'
import { Effect, Layer, ManagedRuntime } from 'effect'
import { fromEffect } from 'result-bridge/effect'
import { expect, test } from 'vitest'
import { after, afterATurn, gate } from '../../support/carry.js'
import { major, makeSemaphore } from '../../support/effect.js'

test('disposing of a runtime interrupts its calls on 4, and not on 3', async () => {
  const runtime = ManagedRuntime.make(Layer.empty)
  await runtime.runPromise(Effect.void)
  const disposed = gate()
  const outcome = fromEffect(after(disposed, Effect.void), {
    runtime,
    onInterrupt: () => 'STOPPED',
  })
  await runtime.dispose().then(disposed.open)
  expect((await outcome).error).toBe(major === 4 ? 'STOPPED' : undefined)
})

test.each([false, true])(
  'each call keeps its AsyncLocalStorage, if the runtime is built first: %s',
  async (isBuilt) => {
    const storage = new AsyncLocalStorage()
    const runtime = ManagedRuntime.make(Layer.effectDiscard(Effect.sleep(1)))
    if (isBuilt) await (major === 3 ? runtime.runtime() : runtime.context())
    const stored = Effect.sync(() => storage.getStore())
    const outcomes = await Promise.all(
      [1, 2].map((id) => storage.run(id, () => fromEffect(stored, { runtime }))),
    )
    expect(outcomes.map(({ value }) => value)).toEqual([1, 2])
  },
)

test.each([
  [
    'a semaphore',
    () => {
      const lock = Effect.runSync(makeSemaphore(1))
      return lock.withPermits(1)(afterATurn(Effect.void))
    },
  ],
  ['Effect.cached', () => Effect.runSync(Effect.cached(afterATurn(Effect.void)))],
])(
  "behind %s, a call keeps its AsyncLocalStorage on 4, and gets another's on 3",
  async (_, wait) => {
    const storage = new AsyncLocalStorage()
    const stored = Effect.map(wait(), () => storage.getStore())
    const outcomes = await Promise.all(
      [1, 2].map((id) => storage.run(id, () => fromEffect(stored))),
    )
    expect(outcomes.map(({ value }) => value)).toEqual(major === 4 ? [1, 2] : [1, 1])
  },
)
