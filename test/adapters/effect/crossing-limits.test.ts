// Where a crossing differs from the same program all in Effect, and the remedy that the docs give.
import * as effect from 'effect'
import { ok } from 'neverthrow'
import { attemptAsync, isInterrupted } from 'result-bridge'
import { fromEffect, toEffect, wrapEffect } from 'result-bridge/effect'
import { detached } from 'result-bridge/effect/carry'
import { describe, expect, test } from 'vitest'
import { after, afterATurn, application, conn, gate, inTransaction } from '../../support/carry.js'
import { major } from '../../support/effect.js'

const { Cache, Effect, FiberRef, Ref, Request, RequestResolver, Stream } = effect

const attached = (fn) => fn()

test('a memoised promise that was interrupted interrupts whoever awaits it, unless it is detached', async () => {
  const app = application()
  const secondRequest = async (within) => {
    let memo
    const loaded = gate()
    const load = () => (memo ??= within(() => app.inner(after(loaded, conn))))
    await app.interrupted(load)
    loaded.open()
    return app.runtime.runPromiseExit(toEffect(load))
  }
  await expect(fromEffect(await secondRequest(attached))).rejects.toSatisfy(isInterrupted)
  expect((await secondRequest(detached)).value).toBe('pool')
})

test('shared work runs under its first caller, unless it is detached', async () => {
  const app = application()
  // Requests that wait for the runtime to be built may start in either order.
  await app.services()
  const seenWith = (within) => {
    let flight
    const shared = () => (flight ??= within(() => app.inner(afterATurn(conn))))
    return Promise.all([app.under('a', shared), app.under('b', shared)])
  }
  expect(await seenWith(attached)).toEqual(['a', 'a'])
  expect(await seenWith(detached)).toEqual(['pool', 'pool'])
})

test('a worker that a request starts runs its jobs as that request, unless it is detached', async () => {
  const app = application()
  const secondJob = async (within) => {
    const [submitted, done] = [gate(), gate()]
    const worker = after(submitted, toEffect(app.whichConn))
    const first = app.under('a', () => within(() => fromEffect(Effect.map(worker, done.open))))
    const second = app.under('b', () => (submitted.open(), done.opened.then(ok)))
    return (await Promise.all([first, second]))[1]
  }
  expect([await secondJob(attached), await secondJob(detached)]).toEqual(['a', 'pool'])
})

test('a Cache gives inner calls the services that it gives an Effect', async () => {
  const app = application()
  const make = Cache.make({
    capacity: 9,
    timeToLive: '1 minute',
    lookup: () => toEffect(app.whichConn),
  })
  const get = (cache) => (major === 4 ? Cache.get(cache, 1) : cache.get(1))
  const shared = await app.runtime.runPromise(make)
  const allInEffect = Effect.flatMap(
    Cache.make({ capacity: 9, timeToLive: '1 minute', lookup: () => conn }),
    (cache) => inTransaction('tx')(get(cache)),
  )
  expect(await app.under('tx', () => fromEffect(get(shared)))).toBe(
    await app.runtime.runPromise(allInEffect),
  )
  expect(await app.under('tx', () => app.inner(Effect.flatMap(make, get)))).toBe('tx')
})

test('after an interruption, a finally block runs its Effect only if it is detached', async () => {
  const app = application()
  const unlocks = async (within) => {
    const [ended, log] = [gate(), []]
    const unlock = wrapEffect(() => Effect.sync(() => log.push('unlocked')))
    const old = async () => {
      try {
        return await app.inner(Effect.never)
      } finally {
        await within(unlock).finally(ended.open)
      }
    }
    await Promise.all([app.interrupted(old), ended.opened])
    return log
  }
  expect([await unlocks(attached), await unlocks(detached)]).toEqual([[], ['unlocked']])
})

test('an old async generator joins the transaction if each item is read in toEffect', async () => {
  const app = application()
  async function* rows() {
    yield (await app.whichConn()).value
  }
  const run = (work) => app.runtime.runPromise(inTransaction('tx')(work))
  const streamed = await run(Stream.runCollect(Stream.fromAsyncIterable(rows(), String)))
  const items = rows()
  const item = await run(toEffect(() => attemptAsync(() => items.next())))
  expect([...streamed, item.value]).toEqual(['pool', 'tx'])
})

test('crossings nest to any depth if each awaits something first', async () => {
  const app = application()
  const nested = (depth) =>
    depth
      ? toEffect(async () => (await Promise.resolve(), app.inner(nested(depth - 1))))
      : Effect.succeed('end')
  expect((await app.inner(nested(5000))).value).toBe('end')
})

describe.runIf(major === 3)('on Effect 3', () => {
  test('an inner FiberRef.set is lost, and a Ref keeps the value', async () => {
    const app = application()
    const [fiberRef, ref] = [FiberRef.unsafeMake('before'), Ref.unsafeMake('before')]
    const set = Effect.all([FiberRef.set(fiberRef, 'after'), Ref.set(ref, 'after')])
    const get = Effect.all([FiberRef.get(fiberRef), Ref.get(ref)])
    const crossed = toEffect(() => app.inner(set))
    expect(await app.runtime.runPromise(Effect.andThen(crossed, get))).toEqual(['before', 'after'])
  })

  test('requests are batched within one inner call, and not across several', async () => {
    const app = application()
    const batchesOf = async (program) => {
      const sizes = []
      const resolver = RequestResolver.fromFunctionBatched(
        (batch) => (sizes.push(batch.length), batch),
      )
      const get = (id) => Effect.request(Request.of()({ id }), resolver)
      await app.runtime.runPromise(program(get))
      return sizes
    }
    const cross = (work) => toEffect(() => app.inner(work))
    const forEach = (fn) => Effect.forEach([1, 2, 3], fn, { batching: true })
    expect(await batchesOf((get) => forEach((id) => cross(get(id))))).toEqual([1, 1, 1])
    expect(await batchesOf((get) => cross(forEach(get)))).toEqual([3])
  })
})
