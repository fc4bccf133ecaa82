import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  Clock,
  Config,
  ConfigProvider,
  Context,
  Effect,
  Fiber,
  Layer,
  Logger,
  ManagedRuntime,
  Scheduler,
} from 'effect'
import { ok, okAsync } from 'neverthrow'
import { attemptAsync, isInterrupted } from 'result-bridge'
import { fromEffect, fromEffectSync, toEffect, wrapAllEffects } from 'result-bridge/effect'
import { wrapAwaitly, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { carryContext } from 'result-bridge/effect/carry'
import { describe, expect, test, vi } from 'vitest'
import { after, afterATurn, application, conn, Conn, gate } from '../../support/carry.js'
import { inTransaction, logging, never, poolLayer } from '../../support/carry.js'
import { defectsOf, major, service } from '../../support/effect.js'

const slowly = (layer) => Layer.merge(layer, Layer.effectDiscard(afterATurn(Effect.void)))

const CALLS = [
  ['fromEffect', (runtime) => fromEffect(conn, { runtime })],
  [
    'fromEffectSync',
    (runtime) =>
      fromEffectSync(
        Effect.andThen(
          Effect.forEach([1, 2], () => Effect.void, { concurrency: 2 }),
          conn,
        ),
        { runtime },
      ),
  ],
  ['wrapEffect', (runtime) => wrapEffect(() => conn, { runtime })()],
  ['wrapEffectSync', (runtime) => wrapEffectSync(() => conn, { runtime })()],
  ['a view', (runtime) => wrapAllEffects({ conn }, { runtime }).conn()],
  [
    'a tag',
    (runtime) => wrapAllEffects(Effect.succeed({ conn }), { runtime, keys: ['conn'] }).conn(),
  ],
  ['a lazy thenable', (runtime) => ({ then: (resolve) => resolve(fromEffect(conn, { runtime })) })],
]

describe('while the caller waits', () => {
  test.each(CALLS)('%s has its services', async (_name, call) => {
    const { runtime, under } = application()
    expect(await under('tx', () => call(runtime))).toBe('tx')
    const later = wrapAwaitly(() => nextTurn().then(() => call(runtime)))
    expect(await runtime.runPromise(later().pipe(inTransaction('tx')))).toBe('tx')
    expect((await call(runtime)).value).toBe('pool')
  })

  test.each(CALLS)('%s has its services without any runtime', async (_name, call) => {
    const run = (work) =>
      Effect.runPromise(work.pipe(inTransaction('tx'), Effect.provide(carryContext())))
    expect(await run(toEffect(() => call(undefined)))).toBe('tx')
    expect(await run(wrapAwaitly(() => nextTurn().then(() => call(undefined)))())).toBe('tx')
  })

  test("the runtime's other services are there too", async () => {
    const [carry, Rate] = [carryContext(), service('Rate')]
    const other = application(Layer.merge(poolLayer(carry), Layer.succeed(Rate, 2)))
    const both = () => other.inner(Effect.all([Rate, conn]))
    expect(await application(poolLayer(carry)).under('tx', both)).toEqual([2, 'tx'])
  })

  test.each([true, false])(
    'an inner call has its span, clock, logger and config. With a runtime: %s',
    async (hasRuntime) => {
      const { runtime } = application()
      const inner = (work) => fromEffect(work, hasRuntime ? { runtime } : {})
      const logs = []
      const logger = Logger.make(({ message }) => logs.push(String(message)))
      const realClock = await Effect.runPromise(Clock.clockWith(Effect.succeed))
      const clock = Object.create(realClock, { currentTimeMillis: { value: Effect.succeed(42) } })
      const settings =
        major === 4
          ? [
              Effect.provide(Logger.layer([logger])),
              Effect.provideService(Clock.Clock, clock),
              Effect.provide(ConfigProvider.layer(ConfigProvider.fromUnknown({ SHOP: 'main' }))),
            ]
          : [
              Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
              Effect.withClock(clock),
              Effect.withConfigProvider(ConfigProvider.fromJson({ SHOP: 'main' })),
            ]
      const seen = Effect.gen(function* () {
        yield* Effect.log('inner')
        const { name } = yield* Effect.currentSpan
        return [
          name,
          yield* Clock.currentTimeMillis,
          yield* (Config.String ?? Config.string)('SHOP'),
        ]
      })
      const caller = toEffect(() => inner(seen)).pipe(Effect.withSpan('checkout'), ...settings)
      expect(await runtime.runPromise(caller)).toEqual(['checkout', 42, 'main'])
      expect(logs).toEqual(['inner'])
    },
  )

  test('the nearest caller counts', async () => {
    const { under, inner, whichConn } = application()
    const seen = await under('outer', async () => {
      const nested = await inner(toEffect(whichConn).pipe(inTransaction('savepoint')))
      const passed = await inner(toEffect(whichConn))
      return ok([nested, passed, await whichConn()].map(({ value }) => value))
    })
    expect(seen).toEqual(['savepoint', 'outer', 'outer'])
  })

  test('a sync caller has sync inner calls', () => {
    const { runtime } = application()
    const forking = Effect.all([conn, conn], { concurrency: 2 })
    const caller = toEffect(() => fromEffectSync(forking, { runtime })).pipe(inTransaction('tx'))
    expect(fromEffectSync(caller, { runtime }).value).toEqual(['tx', 'tx'])
  })

  test('a finalizer of an interrupted fiber is a caller like any other', async () => {
    const { runtime, inner } = application()
    const seen = []
    const cleanUp = toEffect(() => inner(afterATurn(conn)).then((r) => ok(seen.push(r.value))))
    await runtime.runPromiseExit(
      Effect.never.pipe(Effect.ensuring(cleanUp), Effect.timeout(1), inTransaction('tx')),
    )
    expect(seen).toEqual(['tx'])
  })
})

describe('when the caller is interrupted', () => {
  test('so is each inner call, and its finalizers run before the caller goes on', async () => {
    const [app, log] = [application(), []]
    const work = Effect.ensuring(Effect.never, afterATurn(logging(log, 'inner')))
    let calls
    const both = () => {
      calls = [app.inner(work).catch(isInterrupted), app.inner(work, { onInterrupt: () => 'STOP' })]
      return calls[1]
    }
    await app.interrupted(both, logging(log, 'rollback'))
    expect(log).toEqual(['inner', 'inner', 'rollback'])
    expect(await Promise.all(calls)).toEqual([true, { ok: false, error: 'STOP' }])
  })

  test('what a finalizer throws reaches the caller', async () => {
    const app = application()
    const { open, opened } = gate()
    const work = Effect.ensuring(Effect.andThen(Effect.sync(open), Effect.never), Effect.die('bug'))
    const controller = new AbortController()
    const exit = app.runtime.runPromiseExit(
      toEffect(() => app.inner(work)),
      { signal: controller.signal },
    )
    await opened.then(() => controller.abort())
    expect(defectsOf(await exit)).toEqual(['bug'])
  })

  test('an inner call that interrupts its own caller is interrupted', async () => {
    const app = application()
    const controller = new AbortController()
    let call
    const work = Effect.andThen(
      Effect.sync(() => controller.abort()),
      Effect.never,
    )
    const caller = toEffect(() => nextTurn().then(() => (call = app.inner(work))))
    await app.runtime.runPromiseExit(caller, { signal: controller.signal })
    expect(await call.catch(isInterrupted)).toBe(true)
  })

  test('a later one starts nothing, unless its runtime is a Context', async () => {
    const app = application()
    const built = await app.runtime.runPromise(Effect.context())
    const make = vi.fn(() => conn)
    const options = { runtime: app.runtime, onInterrupt: () => 'STOP' }
    const [ended, late] = [gate(), gate()]
    await app.interrupted(async () => {
      await ended.opened
      const calls = [wrapEffect(make, options)(), wrapEffectSync(make, options)()]
      late.open(Promise.all([...calls, fromEffect(conn, { runtime: built })]))
    })
    ended.open()
    expect((await late.opened).map((r) => r.error ?? r.value)).toEqual(['STOP', 'STOP', 'pool'])
    expect(make).not.toHaveBeenCalled()
  })

  test('a call that was building its runtime starts nothing', async () => {
    const [carry, log, building] = [carryContext(), [], gate()]
    const other = application(
      Layer.merge(carry, Layer.effectDiscard(Effect.promise(() => building.opened))),
    )
    let call
    await application(poolLayer(carry)).interrupted(() => (call = other.inner(logging(log, 'ran'))))
    building.open()
    expect([await call.catch(isInterrupted), log]).toEqual([true, []])
  })

  test("an inner call's own signal stops it alone", async () => {
    const { under, inner } = application()
    const options = { signal: AbortSignal.timeout(1), onInterrupt: () => 'STOP' }
    expect(await under('tx', async () => ok((await inner(Effect.never, options)).error))).toBe(
      'STOP',
    )
  })
})

describe('which runtimes follow', () => {
  test('not one with another carrier, or none', async () => {
    const { under } = application()
    expect(await under('tx', application().whichConn)).toBe('pool')
    expect(await under('tx', application(Layer.succeed(Conn, 'pool')).whichConn)).toBe('pool')
  })

  test('another build of the layer does, also on the calls that build it', async () => {
    for (const layer of [poolLayer(), slowly(poolLayer())]) {
      const [{ under }, { whichConn }] = [application(layer), application(layer)]
      const names = ['a', 'b', 'c']
      expect(await Promise.all(names.map((name) => under(name, whichConn)))).toEqual(names)
    }
    const layer = poolLayer()
    const sync = () => fromEffectSync(conn, { runtime: application(layer).runtime })
    expect(await application(layer).under('tx', sync)).toBe('tx')
  })

  test('a Context is used as it is, and hides the caller from what it runs', async () => {
    const { runtime, under, whichConn } = application()
    const own = Effect.all([conn, Effect.promise(async () => (await whichConn()).value)])
    for (const current of [Effect.context(), ...(major === 3 ? [Effect.runtime()] : [])]) {
      const options = { runtime: await runtime.runPromise(current) }
      expect(await under('tx', () => fromEffect(own, options))).toEqual(['pool', 'pool'])
    }
  })

  test('code that Effect.promise calls is not carried, and through attemptAsync it is', async () => {
    const { runtime, under, inner, whichConn } = application()
    const old = async () => (await whichConn()).value
    expect(await runtime.runPromise(Effect.promise(old).pipe(inTransaction('tx')))).toBe('pool')
    expect(await under('tx', () => inner(Effect.promise(old)))).toBe('pool')
    const started = Effect.suspend(() => toEffect(whichConn()))
    expect(await under('tx', () => inner(started))).toBe('pool')
    expect(await under('tx', () => attemptAsync(old))).toBe('tx')
  })

  test("a layer's own fiber has no caller, even if an inner call builds it", async () => {
    const carry = carryContext()
    const app = application(poolLayer(carry))
    const [asking, seen] = [gate(), gate()]
    const daemon = Effect.sync(() => void asking.opened.then(app.whichConn).then(seen.open))
    const other = application(Layer.merge(carry, Layer.effectDiscard(daemon)))
    const build = () => other.inner(Effect.void).then(asking.open)
    expect(await app.under('tx', () => build().then(() => seen.opened))).toBe('pool')
  })

  test('nor if a wrapper that returns an Effect builds it', async () => {
    const [app, asking, seen] = [application(), gate(), gate()]
    const ask = () => fromEffect(Effect.serviceOption(Conn))
    const daemon = Effect.sync(() => void asking.opened.then(ask).then(seen.open))
    const runtime = ManagedRuntime.make(Layer.effectDiscard(daemon))
    const builds = wrapEffect(() => Effect.void, { runtime, to: toEffect })
    const build = () => fromEffect(builds()).then(asking.open)
    expect((await app.under('tx', () => build().then(() => seen.opened)))._tag).toBe('None')
  })

  test('a call that nobody awaits is interrupted with its caller, unless its runtime is a Context', async () => {
    const [app, ended] = [application(), gate()]
    const runtimes = [undefined, app.runtime, await app.services()]
    let calls
    await app.interrupted(() => {
      calls = runtimes.map((runtime) =>
        fromEffect(after(ended, conn), { runtime }).catch(isInterrupted),
      )
      return never()
    })
    ended.open()
    expect(await Promise.all(calls)).toEqual([true, true, { ok: true, value: 'pool' }])
  })

  test('not one that has been disposed of', async () => {
    const layer = poolLayer()
    const [app, other] = [application(layer), application(layer)]
    expect(await app.under('tx', other.whichConn)).toBe('tx')
    await other.runtime.dispose()
    await expect(app.under('tx', other.whichConn)).rejects.toThrow('ManagedRuntime disposed')
  })

  test.runIf(major === 3)("an inner call keeps its caller's scheduler", async () => {
    const { defaultScheduler } = Scheduler
    const scheduleTask = vi.fn((...args) => defaultScheduler.scheduleTask(...args))
    const own = Layer.setScheduler({ scheduleTask, shouldYield: () => false })
    const app = application(Layer.merge(poolLayer(), own))
    await app.inner(Effect.void)
    scheduleTask.mockClear()
    expect(await app.under('tx', () => app.inner(afterATurn(conn)))).toBe('tx')
    expect(scheduleTask).toHaveBeenCalled()
    await app.inner(Effect.yieldNow({ priority: 7 }))
    expect(scheduleTask.mock.calls.map(([, priority]) => priority)).toContain(7)
  })
})

test("under to: toEffect, the fiber's services win only if it has the runtime's carrier", async () => {
  const [app, Rate] = [application(), service('Rate')]
  const seenWith = (runtime) =>
    app.runtime.runPromise(
      wrapEffect(() => Effect.all([conn, Rate]), { runtime, to: toEffect })().pipe(
        inTransaction('tx'),
        Effect.provideService(Rate, 2),
      ),
    )
  expect(await seenWith(app.runtime)).toEqual(['tx', 2])
  expect(await seenWith(application().runtime)).toEqual(['pool', 2])
  expect(await seenWith(application(Layer.succeed(Conn, 'pool')).runtime)).toEqual(['pool', 2])
  const built = await app.runtime.runPromise(Effect.context())
  expect(await seenWith(Context.add(built, Conn, 'audit'))).toEqual(['audit', 2])
})

test('an inner call calls its function before its runtime is built', async () => {
  const log = []
  const { runtime } = application(Layer.effectDiscard(logging(log, 'built')))
  const inner = wrapEffect(() => Effect.succeed(log.push('called')), { runtime })
  await application().under('tx', inner)
  expect(log).toEqual(['called', 'built'])
})

test('a signal that aborts as the layer is built starts nothing', async () => {
  const [controller, log] = [new AbortController(), []]
  const { inner } = application(Layer.effectDiscard(Effect.sync(() => controller.abort())))
  const call = inner(logging(log, 'ran'), { signal: controller.signal })
  expect([await call.catch(isInterrupted), log]).toEqual([true, []])
})

test('the outcome of a carried call is what it would be without the layer', async () => {
  const { under } = application()
  expect(await under('tx', () => okAsync(1))).toBe(1)
  await expect(under('tx', () => Promise.reject(new Error('bug')))).rejects.toThrow('bug')
})

test.each([true, false])(
  "a sync inner call does not take its caller's scheduler. With a runtime: %s",
  async (hasRuntime) => {
    const { runtime } = application()
    const yielding = Effect.andThen(major === 4 ? Effect.yieldNow : Effect.yieldNow(), conn)
    const caller = toEffect(() => fromEffectSync(yielding, hasRuntime ? { runtime } : {})).pipe(
      inTransaction('tx'),
    )
    const options = {
      scheduler: major === 4 ? new Scheduler.MixedScheduler() : Scheduler.defaultScheduler,
    }
    const fiber = runtime.runFork(caller, options)
    expect(await Effect.runPromise(Fiber.join(fiber))).toBe('tx')
  },
)
