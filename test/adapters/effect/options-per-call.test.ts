// The options that a wrapper works out again for each call.
import { AsyncLocalStorage } from 'node:async_hooks'
import { Effect, Layer, ManagedRuntime } from 'effect'
import { fromEffect, toEffect, wrapAllEffects } from 'result-bridge/effect'
import { wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { expect, test } from 'vitest'
import { service } from '../../support/effect.js'

const Db = service('Db')
const name = () => Effect.flatMap(Db, (db) => db.name())
const runtimeOf = (text) =>
  ManagedRuntime.make(Layer.succeed(Db, { name: () => Effect.succeed(text) }))

test.each([
  ['wrapEffect', (options) => wrapEffect(name, options)],
  ['wrapEffectSync', (options) => wrapEffectSync(name, options)],
  ['wrapAllEffects', (options) => wrapAllEffects({ name }, options).name],
  [
    'wrapAllEffects of a tag',
    (options) => wrapAllEffects(Db, Object.assign(options, { keys: ['name'] })).name,
  ],
  [
    'a wrapper that returns an Effect',
    (options) => {
      const wrapped = wrapEffect(name, Object.assign(options, { to: toEffect }))
      return () => fromEffect(wrapped())
    },
  ],
])('%s reads a getter for its runtime on each call', async (_, wrapWith) => {
  let current = runtimeOf('first')
  const call = wrapWith({
    get runtime() {
      return current
    },
  })
  expect(await call()).toEqual({ ok: true, value: 'first' })
  current = runtimeOf('second')
  expect(await call()).toEqual({ ok: true, value: 'second' })
})

const onInterrupt = (reason) => reason.name ?? reason

test('each call gets a timeout of its own', async () => {
  const sleep = wrapEffect(Effect.sleep, { signal: () => AbortSignal.timeout(5), onInterrupt })
  expect(await sleep('1 minute')).toEqual({ ok: false, error: 'TimeoutError' })
  const next = sleep('1 minute')
  expect(await Promise.race([next, 'running'])).toBe('running')
  expect(await next).toEqual({ ok: false, error: 'TimeoutError' })
})

test("a call's signal may come from its request's store", async () => {
  const storage = new AsyncLocalStorage()
  const one = wrapEffect(() => Effect.succeed(1), { signal: () => storage.getStore(), onInterrupt })
  expect(await storage.run(AbortSignal.abort('left'), one)).toEqual({ ok: false, error: 'left' })
  expect(await one()).toEqual({ ok: true, value: 1 })
})
