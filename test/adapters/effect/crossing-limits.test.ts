// Where a crossing differs from the same program all in Effect, and the remedy that the docs give.
import { setImmediate as nextTurn } from 'node:timers/promises'
import * as effect from 'effect'
import { ok } from 'neverthrow'
import { attemptAsync, isInterrupted } from 'result-bridge'
import { fromEffect, toEffect, wrapEffect } from 'result-bridge/effect'
import { describe, expect, test } from 'vitest'
import { after, application, conn, gate, inTransaction, strictLayer } from '../../support/carry.js'
import { forkDaemon, major, makeSemaphore } from '../../support/effect.js'

const { Cache, Effect, Fiber, FiberRef, Ref, Request, RequestResolver, Stream } = effect

test('a memoised promise that was interrupted interrupts whoever awaits it, unless it has a Context', async () => {
  const app = application(strictLayer())
  const secondRequest = async (runtime) => {
    let memo
    const loaded = gate()
    const load = () => (memo ??= fromEffect(after(loaded, conn), { runtime }))
    await app.interrupted(load)
    loaded.open()
    return app.runtime.runPromiseExit(toEffect(load))
  }
  await expect(fromEffect(await secondRequest(app.runtime))).rejects.toSatisfy(isInterrupted)
  expect((await secondRequest(await app.background())).value).toBe('pool')
})

test('under strict, a memoised promise is interrupted if its first request does not wait for it', async () => {
  const app = application(strictLayer())
  const secondRequest = async (runtime) => {
    const loaded = gate()
    const [memo] = await app.under('a', () =>
      ok([fromEffect(after(loaded, conn), { runtime, onInterrupt: () => 'STOP' })]),
    )
    loaded.open()
    return app.inner(toEffect(() => memo))
  }
  expect((await secondRequest(app.runtime)).error).toBe('STOP')
  expect((await secondRequest(await app.background())).value).toBe('pool')
})

test('a worker that a request starts runs its jobs as that request, unless it has a Context', async () => {
  const app = application()
  const secondJob = async (runtime) => {
    const [submitted, done] = [gate(), gate()]
    const worker = after(submitted, toEffect(app.whichConn))
    const first = app.under('a', () => fromEffect(Effect.map(worker, done.open), { runtime }))
    const second = app.under('b', () => (submitted.open(), done.opened.then(ok)))
    return (await Promise.all([first, second]))[1]
  }
  expect([await secondJob(undefined), await secondJob(await app.background())]).toEqual([
    'a',
    'pool',
  ])
})

test('a Cache gives inner calls the services that it was made with, unless its caller makes it', async () => {
  const app = application()
  const make = Cache.make({
    capacity: 9,
    timeToLive: '1 minute',
    lookup: () => toEffect(app.whichConn),
  })
  const get = (cache) => (major === 4 ? Cache.get(cache, 1) : cache.get(1))
  const shared = await app.runtime.runPromise(make)
  expect(await app.under('tx', () => fromEffect(get(shared)))).toBe('pool')
  expect(await app.under('tx', () => app.inner(Effect.flatMap(make, get)))).toBe('tx')
})

test('after an interruption, a finally block runs its Effect only with a Context', async () => {
  const app = application(strictLayer())
  const unlocks = async (runtime) => {
    const [ended, log] = [gate(), []]
    const unlock = wrapEffect(() => Effect.sync(() => log.push('unlocked')), { runtime })
    const old = async () => {
      try {
        return await app.inner(Effect.never)
      } finally {
        await unlock().finally(ended.open)
      }
    }
    await Promise.all([app.interrupted(old), ended.opened])
    return log
  }
  expect([await unlocks(app.runtime), await unlocks(await app.background())]).toEqual([
    [],
    ['unlocked'],
  ])
})

test('an old async generator joins the transaction if each item is read in toEffect', async () => {
  const app = application(strictLayer())
  async function* rows() {
    yield (await app.whichConn()).value
  }
  const run = (work) => app.runtime.runPromise(inTransaction('tx')(work))
  const streamed = await run(Stream.runCollect(Stream.fromAsyncIterable(rows(), String)))
  const items = rows()
  const item = await run(toEffect(() => attemptAsync(() => items.next())))
  expect([...streamed, item.value]).toEqual(['pool', 'tx'])
})

test('a daemon with a span does not join the request that wakes it, if its wrapper has the runtime', async () => {
  const app = application(strictLayer())
  const seenWith = async (runtime) => {
    const lock = Effect.runSync(makeSemaphore(0))
    const job = Effect.withSpan(Effect.andThen(lock.take(1), toEffect(app.whichConn)), 'job')
    const { value: daemon } = await fromEffect(forkDaemon(job), { runtime })
    await nextTurn()
    const wake = () => Effect.runPromise(lock.release(1)).then(() => fromEffect(Fiber.join(daemon)))
    return app.under('tx', wake)
  }
  expect(await seenWith(undefined)).toBe(major === 4 ? 'pool' : 'tx')
  expect(await seenWith(app.runtime)).toBe('pool')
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
