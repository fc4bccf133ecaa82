// A `runtime` option that was captured inside a layer.
import { Context, Effect, Layer, ManagedRuntime, Runtime, Scope } from 'effect'
import { fromEffectSync, toEffect, wrapEffect } from 'result-bridge/effect'
import { describe, expect, test, vi } from 'vitest'
import { logging } from '../../support/carry.js'
import { major, service } from '../../support/effect.js'

const [Db, Captured] = [service('Db'), service('Captured')]
const scopedLayer = major === 4 ? Layer.effect : Layer.scoped
const CAPTURES = ['context', ...(major === 3 ? ['runtime'] : [])]

function capturedInLayer(capture) {
  const layer = scopedLayer(Captured, Effect[capture]())
  return ManagedRuntime.make(Layer.provide(layer, Layer.succeed(Db, 'db'))).runSync(Captured)
}

const resource = (log) =>
  Effect.acquireRelease(
    Effect.map(Db, (db) => db),
    () => logging(log, 'released'),
  )

describe.each(CAPTURES)('Effect.%s() with to: toEffect', (capture) => {
  test("leaves the caller's Scope in place", async () => {
    const log = []
    const open = wrapEffect(resource, { runtime: capturedInLayer(capture), to: toEffect })
    expect([await Effect.runPromise(Effect.scoped(open(log))), log]).toEqual(['db', ['released']])
  })

  test.runIf(major === 4)("leaves the caller's memo map in place", async () => {
    const build = vi.fn()
    const layer = Layer.effectDiscard(Effect.sync(build))
    const use = wrapEffect(() => Effect.provide(Effect.void, layer), {
      runtime: capturedInLayer(capture),
      to: toEffect,
    })
    await Effect.runPromise(Effect.provide(use(), layer))
    expect(build).toHaveBeenCalledOnce()
  })

  test('a Scope that the wrapped function provides keeps the resource open', async () => {
    const [log, appScope] = [[], Effect.runSync(Scope.make())]
    const open = wrapEffect(() => Effect.provideService(resource(log), Scope.Scope, appScope), {
      runtime: capturedInLayer(capture),
      to: toEffect,
    })
    expect([await Effect.runPromise(Effect.scoped(open())), log]).toEqual(['db', []])
  })

  test("gives the layer's Scope to a caller that has none", async () => {
    const log = []
    const open = wrapEffect(resource, { runtime: capturedInLayer(capture), to: toEffect })
    expect([await Effect.runPromise(open(log)), log]).toEqual(['db', []])
  })
})

test("a Scope that was put into a Context by hand replaces the caller's", async () => {
  const [log, scope] = [[], Effect.runSync(Scope.make())]
  const context = Context.add(Context.make(Db, 'db'), Scope.Scope, scope)
  const runtimes = major === 3 ? [Runtime.updateContext(Runtime.defaultRuntime, () => context)] : []
  for (const runtime of [context, ...runtimes])
    await Effect.runPromise(Effect.scoped(wrapEffect(resource, { runtime, to: toEffect })(log)))
  expect(log).toEqual([])
})

describe.each(CAPTURES)('Effect.%s() in fromEffectSync', (capture) => {
  test('runs sync work of any length, wherever the fiber yields', () => {
    const runtime = capturedInLayer(capture)
    const lengths = [3000, ...Array.from({ length: 60 }, (_, extra) => 990 + extra)]
    for (const length of lengths) {
      const work = Effect.forEach(Array.from({ length }), () => Effect.sync(() => 1))
      expect(fromEffectSync(Effect.andThen(work, Db), { runtime }).value).toBe('db')
    }
  })

  test('still refuses async work', () => {
    expect(() => fromEffectSync(Effect.never, { runtime: capturedInLayer(capture) })).toThrow(
      'turned out to be async',
    )
  })
})
