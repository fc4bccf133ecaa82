// What "Effect 3 and 4" in the docs says of runtimes.
import { AsyncLocalStorage } from 'node:async_hooks'
import { Effect, Layer, ManagedRuntime } from 'effect'
import { fromEffect } from 'result-bridge/effect'
import { expect, test } from 'vitest'
import { major } from '../../support/effect.js'

test('disposing of a runtime interrupts its calls on 4, and not on 3', async () => {
  const runtime = ManagedRuntime.make(Layer.empty)
  await runtime.runPromise(Effect.void)
  const outcome = fromEffect(Effect.sleep(200), { runtime, onInterrupt: () => 'STOPPED' })
  await runtime.dispose()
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
