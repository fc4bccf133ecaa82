// Under `to: toEffect`, the oracle is the Effect that was not wrapped.
import { getEventListeners } from 'node:events'
import { Cause, Clock, Config, ConfigProvider, Context, Effect, Exit, Fiber } from 'effect'
import { Layer, ManagedRuntime } from 'effect'
import { toEffect, wrapAllEffects, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { describe, expect, test, vi } from 'vitest'
import { causeOf, defectsOf, failuresOf, isInterruptedOnly } from '../../support/effect.js'
import { major, service } from '../../support/effect.js'
import { deferred } from '../../support/helpers.js'

const [Db, Connection] = [service('Db'), service('Connection')]
const currentFiber = Effect.fiberId
const managed = () => ManagedRuntime.make(Layer.succeed(Db, 'db'))

const lifters = {
  wrapEffect,
  wrapEffectSync,
  wrapAllEffects: (get, options) => wrapAllEffects({ get }, options).get,
  'a tag': (get, options) =>
    wrapAllEffects(Effect.succeed({ get }), { ...options, keys: ['get'] }).get,
}

const withSettings = (effect) =>
  major === 4
    ? Effect.provide(effect, ConfigProvider.layer(ConfigProvider.fromUnknown({ MODE: 'test' })))
    : Effect.withConfigProvider(effect, ConfigProvider.fromJson({ MODE: 'test' }))

const stoppedClock = (effect) =>
  Clock.clockWith((real) => {
    const clock = Object.create(real, { currentTimeMillis: { value: Effect.succeed(7) } })
    return major === 4
      ? Effect.provideService(effect, Clock.Clock, clock)
      : Effect.withClock(effect, clock)
  })

const surroundings = () =>
  Effect.gen(function* () {
    const mode = yield* (Config.String ?? Config.string)('MODE')
    const span = yield* Effect.currentSpan
    return [yield* Db, yield* Connection, span.name, yield* Clock.currentTimeMillis, mode]
  })

const asCaller = (effect) =>
  effect.pipe(
    Effect.provideService(Connection, 'transaction'),
    Effect.withSpan('caller'),
    stoppedClock,
    withSettings,
  )

const captured = (take) =>
  Effect.runSync(take.pipe(Effect.provideService(Db, 'db'), Effect.withSpan('start-up')))

describe.each(Object.entries(lifters))('%s to an Effect', (_name, lifter) => {
  const lift = (fn, options) => lifter(fn, { ...options, to: toEffect })

  describe.each([
    ['without a signal', () => undefined],
    ['with a signal', () => new AbortController().signal],
  ])('%s', (_name, signalOf) => {
    const exitOf = (effect, options) =>
      Effect.runSyncExit(lift(() => effect, { ...options, signal: signalOf() })())

    test.each([
      ['a ManagedRuntime', managed],
      ['a Context', () => Context.make(Db, 'db')],
      ["a fiber's context", () => captured(Effect.context())],
      ["a fiber's runtime", () => captured((Effect.runtime ?? Effect.context)())],
    ])("adds %s to the caller's context, and stays sync", (_name, runtimeOf) => {
      const effect = lift(surroundings, { runtime: runtimeOf(), signal: signalOf() })()
      expect(Effect.runSync(asCaller(effect))).toEqual(['db', 'transaction', 'caller', 7, 'test'])
    })

    test('keeps a Cause whole', () => {
      const cause = causeOf([Cause.fail('A'), Cause.die('bug'), Cause.fail('B')])
      const exit = exitOf(Effect.failCause(cause), { onInterrupt: String })
      expect([failuresOf(exit), defectsOf(exit)]).toEqual([['A', 'B'], ['bug']])
    })

    test('gives a defect and an interruption to their handlers, and a failure to neither', () => {
      const handlers = { onDefect: (defect) => ({ defect }), onInterrupt: () => 'STOPPED' }
      const effects = [Effect.die('bug'), Effect.interrupt, Effect.fail('A')]
      expect(effects.flatMap((effect) => failuresOf(exitOf(effect, handlers)))).toEqual([
        { defect: 'bug' },
        'STOPPED',
        'A',
      ])
      const onDefect = () => {
        throw 'worse'
      }
      expect(defectsOf(exitOf(Effect.die('bug'), { onDefect }))).toEqual(['worse'])
    })

    test("passes on a finalizer's defect when the caller is interrupted, past the handlers", async () => {
      const interrupted = async (wrapIt) => {
        const started = deferred()
        const hang = Effect.andThen(Effect.sync(started.resolve), Effect.never)
        const fiber = Effect.runFork(wrapIt(Effect.ensuring(hang, Effect.die('leak'))))
        await started.promise
        await Effect.runPromise(Fiber.interrupt(fiber))
        const exit = await Effect.runPromise(Fiber.await(fiber))
        return [defectsOf(exit), failuresOf(exit)]
      }
      const signal = signalOf()
      const direct = await interrupted((effect) => effect)
      expect(direct).toEqual([['leak'], []])
      for (const handlers of [{}, { onInterrupt: String }]) {
        const options = { ...handlers, runtime: managed(), signal }
        expect(await interrupted((effect) => lift(() => effect, options)())).toEqual(direct)
      }
      if (signal) expect(getEventListeners(signal, 'abort')).toEqual([])
    })
  })

  test("runs on the caller's fiber, and leaves it no service", () => {
    const inner = lift(() => currentFiber, { runtime: managed() })()
    const [outerId, innerId, db] = Effect.runSync(
      Effect.all([currentFiber, inner, Effect.serviceOption(Db)]),
    )
    expect([innerId, db._tag]).toEqual([outerId, 'None'])
  })

  test('an abort stops it, waits for its finalizers, and lets the caller go on', async () => {
    for (const onInterrupt of [undefined, (reason) => [reason]]) {
      const [controller, closed] = [new AbortController(), vi.fn()]
      const work = Effect.andThen(
        Effect.sync(() => controller.abort('gone')),
        Effect.never,
      ).pipe(Effect.ensuring(Effect.delay(Effect.sync(closed), 2)))
      const effect = lift(() => work, { signal: (signal) => signal, onInterrupt })(
        controller.signal,
      )
      const exit = await Effect.runPromise(Effect.uninterruptible(Effect.exit(effect)))
      expect(closed).toHaveBeenCalledOnce()
      if (onInterrupt) expect(failuresOf(exit)).toEqual([['gone']])
      else expect(isInterruptedOnly(exit.cause)).toBe(true)
    }
  })

  test('calls its function on each run, and not at all after an abort', () => {
    const make = vi.fn(() => Effect.void)
    const effect = lift(make)()
    Effect.runSync(Effect.all([effect, effect]))
    const signal = AbortSignal.abort('gone')
    const stopped = Effect.runSyncExit(lift(make, { signal, onInterrupt: String })())
    expect([make.mock.calls.length, failuresOf(stopped)]).toEqual([2, ['gone']])
    expect(isInterruptedOnly(Effect.runSyncExit(lift(make, { signal })()).cause)).toBe(true)
  })

  test("takes a throw for a defect, a layer's error for a failure, and misuse for neither", () => {
    const run = (fn, options) => Effect.runSyncExit(lift(fn, { onDefect: String, ...options })())
    const broken = () => {
      throw 'bug'
    }
    const runtime = ManagedRuntime.make(Layer.effectDiscard(Effect.fail('NO_DB')))
    expect([run(broken), run(() => Exit.void, { runtime })].flatMap(failuresOf)).toEqual([
      'bug',
      'NO_DB',
    ])
    expect(defectsOf(run(broken, { onDefect: undefined }))).toEqual(['bug'])
    for (const exit of [run(() => 1), run(() => Exit.void, { runtime: {} })])
      expect(defectsOf(exit)).toEqual([expect.any(TypeError)])
  })
})
