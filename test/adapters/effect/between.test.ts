// Another wrapper stands between the caller and an inner call.
import { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Cache, Context, Effect, Fiber, Layer, Logger, ManagedRuntime, Runtime } from 'effect'
import { ok } from 'neverthrow'
import { fromEffect, toEffect, wrapAwaitly } from 'result-bridge/effect'
import { wrapEffect } from 'result-bridge/effect'
import { detached } from 'result-bridge/effect/carry'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { after, afterATurn, application, conn, Conn, gate } from '../../support/carry.js'
import { inTransaction, logging, poolLayer, strictLayer } from '../../support/carry.js'
import { forkDaemon, major, makeSemaphore, service } from '../../support/effect.js'

const STOP = { onInterrupt: () => 'STOP' }
const REQUESTS = ['a', 'b', 'c']

/** Each has a `Conn` of its own, which must not reach the first database. */
const RUNTIMES = {
  'no runtime': () => undefined,
  'a Context': () => Context.make(Conn, 'second'),
  'a runtime without the layer': () => ManagedRuntime.make(Layer.succeed(Conn, 'second')),
  'a second database': () => application().runtime,
}

describe.each(Object.keys(RUNTIMES))('a wrapper with %s', (kind) => {
  test.each([
    ['toEffect', (old) => toEffect(old)],
    ['wrapAwaitly', (old) => wrapAwaitly(old)()],
    ['a child fiber', (old) => Effect.map(Effect.all([toEffect(old)], { concurrency: 2 }), String)],
  ])('hands its own caller on through %s, after it has waited for a lock', async (_, cross) => {
    const [app, runtime] = [application(), RUNTIMES[kind]()]
    const lock = Effect.runSync(makeSemaphore(1))
    const old = () => nextTurn().then(app.whichConn)
    const locked = wrapEffect(() => lock.withPermits(1)(cross(old)), { runtime })
    expect(await Promise.all(REQUESTS.map((name) => app.under(name, locked)))).toEqual(REQUESTS)
  })

  test('hands its caller on from a daemon that outlives it', async () => {
    const [app, runtime] = [application(), RUNTIMES[kind]()]
    const ask = afterATurn(toEffect(app.whichConn))
    for (const work of [ask, Effect.withSpan(ask, 'daemon')]) {
      const join = ({ value }) => fromEffect(Fiber.join(value))
      const old = () => fromEffect(forkDaemon(work), { runtime }).then(join)
      expect(await app.under('tx', old)).toBe('tx')
    }
  })

  test('has a daemon that does not join the request that wakes it', async () => {
    const [app, runtime] = [application(), RUNTIMES[kind]()]
    const lock = Effect.runSync(makeSemaphore(0))
    const work = Effect.andThen(lock.take(1), toEffect(app.whichConn))
    const daemon = await app.under('a', () => fromEffect(forkDaemon(work), { runtime }))
    await nextTurn()
    const wake = () => Effect.runPromise(lock.release(1)).then(() => fromEffect(Fiber.join(daemon)))
    // Without a runtime, the daemon was forked from the first request, and has its services.
    expect(await app.under('b', wake)).toBe(runtime ? 'pool' : 'a')
  })

  test('hands on no caller if it had none, whoever wakes it', async () => {
    const [app, runtime] = [application(), RUNTIMES[kind]()]
    const lock = Effect.runSync(makeSemaphore(0))
    const woken = fromEffect(Effect.andThen(lock.take(1), toEffect(app.whichConn)), { runtime })
    await nextTurn()
    const wake = () => Effect.runPromise(lock.release(1)).then(() => woken)
    expect(await app.under('tx', wake)).toBe('pool')
  })

  test.each([
    ['its work', (lock, runtime) => fromEffect(lock.release(1), { runtime })],
    [
      'the finalizer that its signal sets off',
      (lock, runtime) => {
        const controller = new AbortController()
        const work = Effect.ensuring(Effect.never, lock.release(1))
        const call = fromEffect(work, { runtime, signal: controller.signal, ...STOP })
        return nextTurn().then(() => (controller.abort(), call))
      },
    ],
  ])('gives no caller to a plain fiber that %s wakes', async (_, wake) => {
    const [app, runtime] = [application(), RUNTIMES[kind]()]
    const lock = Effect.runSync(makeSemaphore(0))
    const plain = Effect.runPromise(Effect.andThen(lock.take(1), toEffect(app.whichConn)))
    expect(await app.under('tx', () => wake(lock, runtime).then(() => plain.then(ok)))).toBe('pool')
  })

  test('hands its caller on to code that it calls directly', async () => {
    const [app, runtime] = [application(), RUNTIMES[kind]()]
    const promised = afterATurn(Effect.promise(async () => (await app.whichConn()).value))
    const started = afterATurn(Effect.suspend(() => toEffect(app.whichConn())))
    for (const work of [promised, started])
      expect(await app.under('tx', () => fromEffect(work, { runtime }))).toBe('tx')
  })

  test('hands its caller on where the Effect has replaced its context or runtime', async () => {
    const [app, runtime] = [application(), RUNTIMES[kind]()]
    const ask = Effect.timeout(afterATurn(toEffect(app.whichConn)), '1 minute')
    const other = ManagedRuntime.make(Layer.empty)
    const replaced = Effect.all([
      major === 4
        ? Effect.setContext(ask, Context.empty())
        : Effect.mapInputContext(ask, Context.empty),
      wrapEffect(() => ask, { runtime: other, to: toEffect })(),
    ])
    expect(await app.under('tx', () => fromEffect(replaced, { runtime }))).toEqual(['tx', 'tx'])
  })

  test.skipIf(kind === 'no runtime')(
    'is not interrupted with the caller, but the inner calls below it are',
    async () => {
      const [app, runtime] = [application(), RUNTIMES[kind]()]
      let call
      const old = async () => ok([await app.inner(Effect.never, STOP), await app.inner(conn, STOP)])
      await app.interrupted(() => (call = fromEffect(toEffect(old), { runtime })))
      expect((await call).value.map(({ error }) => error)).toEqual(['STOP', 'STOP'])
    },
  )
})

test('each of two databases keeps its own transaction, however they are nested', async () => {
  const [first, second] = [application(), application()]
  const both = async () => ok([(await first.whichConn()).value, (await second.whichConn()).value])
  const below = () => first.inner(afterATurn(toEffect(both)))
  const inSecond = () => second.inner(afterATurn(toEffect(below)).pipe(inTransaction('tx2')))
  expect(await first.under('tx1', inSecond)).toEqual(['tx1', 'tx2'])
})

test("an inner call that a second database's request wakes does not join that request", async () => {
  const [first, second] = [application(), application()]
  const lock = Effect.runSync(makeSemaphore(0))
  const waiting = Effect.andThen(lock.take(1), toEffect(second.whichConn))
  const woken = first.under('tx1', () => first.inner(waiting))
  await nextTurn()
  const wake = () => Effect.runPromise(lock.release(1)).then(() => woken.then(ok))
  expect(await second.under('tx2', wake)).toBe('pool')
})

test('a job that schedules itself does not pile up callers', async () => {
  const [app, done] = [application(), gate()]
  const schedule = (left) => {
    const { store } = globalThis[Symbol.for('result-bridge/callers')]
    if (!left) return ok(done.open(store.getStore().length))
    const next = toEffect(() => schedule(left - 1)).pipe(inTransaction('job'))
    return ok(setImmediate(() => fromEffect(next)))
  }
  expect(await app.under('tx', () => (schedule(20), done.opened.then(ok)))).toBe(2)
})

test('a captured context does not bring the callers that it was captured under', async () => {
  const [first, second, captured] = [application(), application(), gate()]
  const [asked, ask] = [gate(), toEffect(first.whichConn)]
  const capture = Effect.map(Effect.context(), captured.open)
  const waiting = first.under('a', () => second.inner(capture).then(() => asked.opened.then(ok)))
  const runtime = await captured.opened
  const stays = wrapEffect(() => ask, { runtime, to: toEffect })
  const seen = [
    await first.under('b', () => fromEffect(ask, { runtime })),
    await first.under('b', () => fromEffect(stays())),
    (await fromEffect(ask, { runtime })).value,
  ]
  await Promise.all([asked.open(), waiting])
  expect(seen).toEqual(['b', 'b', 'pool'])
})

describe('what a detached wrapper has made in one request, and another request uses', () => {
  const capture = major === 4 ? Effect.context() : Effect.runtime()
  const runWith = major === 4 ? Effect.runPromiseWith : Runtime.runPromise
  const USES = {
    'a provided context': (ask) => [
      Effect.context(),
      (made) => fromEffect(Effect.provide(ask, made)),
    ],
    'a provided runtime': (ask) => [capture, (made) => fromEffect(Effect.provide(ask, made))],
    'a runtime that is run': (ask) => [capture, (made) => runWith(made)(ask).then(ok)],
    'a Cache': (ask) => [
      Cache.make({ capacity: 9, timeToLive: '1 minute', lookup: () => ask }),
      (made) => fromEffect(major === 4 ? Cache.get(made, {}) : made.get({})),
    ],
  }

  test.each(Object.keys(USES))("%s does not bring the first request's caller", async (kind) => {
    const [app, made, ended] = [application(), gate(), gate()]
    const [make, use] = USES[kind](toEffect(app.whichConn))
    const first = app.under('a', async () => {
      made.open((await detached(() => fromEffect(make))).value)
      return ended.opened.then(ok)
    })
    expect(await app.under('b', () => made.opened.then(use))).toBe('b')
    await Promise.all([ended.open(), first])
  })

  test('nor does a Cache while the wrapper that made it is still running', async () => {
    const [app, made, ended] = [application(), gate(), gate()]
    const [make, use] = USES['a Cache'](toEffect(app.whichConn))
    const running = Effect.andThen(Effect.map(make, made.open), after(ended, Effect.void))
    const first = app.under('a', () => detached(() => fromEffect(running)))
    expect(await app.under('b', () => made.opened.then(use))).toBe('b')
    await Promise.all([ended.open(), first])
  })
})

test('a fiber that the bridge did not start passes on the store that it runs in', async () => {
  const [app, second] = [application(), application()]
  const ask = afterATurn(toEffect(app.whichConn))
  for (const runner of [Effect, second.runtime]) {
    const run = () => runner.runPromise(ask).then(ok)
    expect(await app.under('tx', run)).toBe('tx')
    expect(await app.under('tx', () => second.under('tx2', run).then(ok))).toBe('tx')
  }
})

test('runtime.runPromise in old code is not carried', async () => {
  const { runtime, under } = application()
  expect(await under('tx', () => runtime.runPromise(conn).then(ok))).toBe('pool')
})

test('all carriers share one AsyncLocalStorage', async () => {
  const run = vi.spyOn(AsyncLocalStorage.prototype, 'run')
  onTestFinished(() => run.mockRestore())
  for (const name of REQUESTS) {
    const app = application()
    await app.under(name, app.whichConn)
  }
  expect(new Set(run.mock.contexts).size).toBe(1)
})

describe('services that a wrapper without a runtime provides', () => {
  const Tenant = service('Tenant')
  const asTenant = (name, old) => fromEffect(Effect.provideService(toEffect(old), Tenant, name))
  const both = Effect.all([conn, Tenant])

  test("reach the inner calls below it, over the caller's", async () => {
    const app = application()
    const ask = () => app.inner(both)
    const old = async () => {
      const nested = await asTenant('two', () => fromEffect(inTransaction('sp')(toEffect(ask))))
      return ok([await asTenant('two', ask), nested, await ask()].map(({ value }) => value))
    }
    const caller = toEffect(old).pipe(inTransaction('tx'), Effect.provideService(Tenant, 'one'))
    expect(await app.runtime.runPromise(caller)).toEqual([
      ['tx', 'two'],
      ['sp', 'two'],
      ['tx', 'one'],
    ])
  })

  test('reach nothing if there is no caller', async () => {
    const own = toEffect(application().whichConn).pipe(inTransaction('own'))
    expect((await fromEffect(own)).value).toBe('pool')
  })

  test.each([
    ["have the caller's", poolLayer, ['own', 'tx']],
    ['are stopped under strict', strictLayer, ['STOP', 'STOP']],
  ])('end with its wait, and later calls %s', async (_, layer, expected) => {
    const [app, ended] = [application(layer()), gate()]
    const leave = () =>
      ok([app.inner(afterATurn(conn), STOP), ended.opened.then(() => app.inner(conn, STOP))])
    const seen = await app.under('tx', async () => {
      const { value: calls } = await fromEffect(toEffect(leave).pipe(inTransaction('own')))
      ended.open()
      return ok(await Promise.all(calls))
    })
    expect(seen.map(({ value, error }) => value ?? error)).toEqual(expected)
  })

  test('its own interruption stops the calls below it, and not those beside it', async () => {
    const [app, controller] = [application(), new AbortController()]
    let below
    const seen = await app.under('tx', async () => {
      const work = toEffect(() => (below = app.inner(Effect.never, STOP)))
      const stopped = fromEffect(work, { signal: controller.signal, ...STOP })
      await nextTurn().then(() => (controller.abort(), stopped))
      return ok([(await below).error, (await app.whichConn()).value])
    })
    expect(seen).toEqual(['STOP', 'tx'])
  })

  test("the caller's interruption still stops the inner calls, and waits for them", async () => {
    const [app, log] = [application(), []]
    const work = Effect.ensuring(Effect.never, afterATurn(logging(log, 'closed')))
    await app.interrupted(
      () => asTenant('two', () => app.inner(work, STOP)),
      logging(log, 'rollback'),
    )
    expect(log).toEqual(['closed', 'rollback'])
  })

  test("include its span and log annotations, on top of the caller's", async () => {
    const [app, logs] = [application(), []]
    const logger = Logger.map(
      major === 4 ? Logger.formatStructured : Logger.structuredLogger,
      (log) => logs.push(log.annotations),
    )
    const inner = Effect.andThen(Effect.log('inner'), Effect.currentSpan)
    const wrapper = toEffect(() => app.inner(inner)).pipe(
      inTransaction('own'),
      Effect.withSpan('wrapper'),
      Effect.annotateLogs('step', 1),
    )
    const caller = toEffect(() => fromEffect(wrapper)).pipe(
      Effect.withSpan('checkout'),
      Effect.annotateLogs('request', 'a'),
      Effect.provide(
        major === 4 ? Logger.layer([logger]) : Logger.replace(Logger.defaultLogger, logger),
      ),
    )
    expect([(await app.runtime.runPromise(caller)).name, logs]).toEqual([
      'wrapper',
      [{ request: 'a', step: 1 }],
    ])
  })
})
