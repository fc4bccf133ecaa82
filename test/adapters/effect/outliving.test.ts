// Inner calls that are still running, or begin, when the function in `toEffect` has ended.
import { AsyncResource } from 'node:async_hooks'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Effect, Exit, Layer, Logger } from 'effect'
import { err, ok, ResultAsync } from 'neverthrow'
import { isInterrupted } from 'result-bridge'
import { fromEffect, toEffect, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { carryContext, detached } from 'result-bridge/effect/carry'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { after, afterATurn, application, conn, gate, inTransaction } from '../../support/carry.js'
import { logging, never, poolLayer, strictLayer } from '../../support/carry.js'
import { defectsOf, failuresOf, major } from '../../support/effect.js'

const STOP = { onInterrupt: () => 'STOP' }
const outcomeOf = async (call) => (await call).error ?? (await call).value
const noting = (log, entry) =>
  afterATurn(Effect.flatMap(conn, (name) => logging(log, `${entry} in ${name}`)))

/** Runs old code in a transaction whose end is logged. */
const logged = (app, log, fn) =>
  app.runtime.runPromiseExit(
    toEffect(fn).pipe(Effect.ensuring(logging(log, 'end')), inTransaction('tx')),
  )

afterEach(() => void vi.useRealTimers())

const RETURNS = { succeeds: () => ok(1), fails: () => err('FULL') }
const THROWS = {
  throws: () => {
    throw new Error('bug')
  },
  rejects: () => Promise.reject(new Error('bug')),
  'returns a defect': () => Exit.die('bug'),
  'rejects with an interruption': () => fromEffect(Effect.interrupt),
}
const ENDINGS = {
  ...RETURNS,
  ...THROWS,
  'loses a race': (call) => Promise.race([call, nextTurn().then(() => err('TIMEOUT'))]),
}

describe.each([
  ['a runtime', (app) => app.runtime],
  ['no runtime', () => undefined],
])('with %s', (_, runtimeOf) => {
  test.each([
    ...Object.keys(THROWS).map((ending) => ['default', ending]),
    ...Object.keys(ENDINGS).map((ending) => ['strict', ending]),
  ])(
    'a %s caller that %s interrupts its calls, waits for their finalizers, and refuses later ones',
    async (mode, ending) => {
      const app = application(mode === 'strict' ? strictLayer() : poolLayer())
      const [log, ended, make] = [[], gate(), vi.fn(() => conn)]
      const options = { runtime: runtimeOf(app), ...STOP }
      let calls
      await logged(app, log, () => {
        calls = [
          fromEffect(Effect.ensuring(Effect.never, noting(log, 'closed')), options),
          ended.opened.then(wrapEffect(make, options)),
          ended.opened.then(wrapEffectSync(make, options)),
        ]
        return ENDINGS[ending](calls[0])
      })
      ended.open()
      expect(log).toEqual(['closed in tx', 'end'])
      expect(await Promise.all(calls.map(outcomeOf))).toEqual(['STOP', 'STOP', 'STOP'])
      expect(make).not.toHaveBeenCalled()
    },
  )

  test.each(Object.keys(RETURNS))(
    'a caller that %s waits for a running call, and for those that directly follow it',
    async (ending) => {
      const [app, log] = [application(), []]
      const write = wrapEffect((entry) => noting(log, entry), { runtime: runtimeOf(app) })
      const inTurn = async () => {
        await write('first')
        for (let tick = 0; tick < 50; tick++) await undefined
        await write('second')
      }
      const exit = await logged(app, log, () => (void inTurn(), RETURNS[ending]()))
      expect(log).toEqual(['first in tx', 'second in tx', 'end'])
      expect(exit.value ?? failuresOf(exit)).toEqual(ending === 'succeeds' ? 1 : ['FULL'])
    },
  )
})

test.each([
  ['succeeds', 'pool'],
  ['fails', 'STOP'],
])('after a caller that %s, a new call gives %s', async (ending, expected) => {
  for (const work of [Effect.void, afterATurn(Effect.void)]) {
    const [app, ended] = [application(), gate()]
    let later
    await logged(app, [], () => {
      void app.inner(work)
      later = ended.opened.then(() => app.inner(conn, STOP))
      return RETURNS[ending]()
    })
    ended.open()
    expect(await outcomeOf(later)).toBe(expected)
  }
})

test('a caller waits for a call whose runtime is still being built', async () => {
  const [carry, log] = [carryContext(), []]
  const slow = application(Layer.merge(carry, Layer.effectDiscard(Effect.sleep(5))))
  await logged(application(poolLayer(carry)), log, () => ok([slow.inner(noting(log, 'saved'))]))
  expect(log).toEqual(['saved in tx', 'end'])
})

describe('the wait', () => {
  const hang = (log) => Effect.ensuring(Effect.never, noting(log, 'closed'))
  const fakeTimers = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })

  test('can be interrupted, and leaves no timer', async () => {
    fakeTimers()
    const [app, log] = [application(), []]
    await app.interrupted(() => ok([app.inner(hang(log))]), logging(log, 'rollback'))
    expect([log, vi.getTimerCount()]).toEqual([['closed in tx', 'rollback'], 0])
  })

  test('ends under fake timers, and leaves none', async () => {
    fakeTimers()
    const [app, log] = [application(), []]
    await logged(app, log, () => ok([app.inner(noting(log, 'saved'))]))
    expect([log, vi.getTimerCount()]).toEqual([['saved in tx', 'end'], 0])
  })

  test('ends after ten seconds, logs that, and refuses a retry', async () => {
    fakeTimers()
    const log = []
    const logger = Logger.make(({ message }) => log.push(String(message)))
    const logs = major === 4 ? Logger.layer([logger]) : Logger.replace(Logger.defaultLogger, logger)
    const app = application(Layer.merge(poolLayer(), logs))
    const call = (work) => app.inner(work, { onInterrupt: ({ message }) => message })
    const exit = logged(app, log, () =>
      ok([call(hang(log)).then(async (first) => [first, await call(conn)])]),
    )
    await nextTurn().then(() => vi.advanceTimersByTime(9_999))
    await nextTurn()
    expect(log).toEqual([])
    vi.advanceTimersByTime(1)
    const errors = (await (await exit).value[0]).map(({ error }) => error)
    const reason = expect.stringMatching(/ten seconds.*detached/)
    expect([log, errors]).toEqual([
      [reason, 'closed in tx', 'end'],
      [reason, reason],
    ])
  })
})

describe.each([poolLayer, strictLayer])('%o', (layer) => {
  test('the sibling of a branch that dies ends as it does in Effect.all', async () => {
    const app = application(layer())
    const run = async (both) => {
      const log = []
      const sibling = Effect.ensuring(Effect.never, logging(log, 'closed'))
      const exit = await app.runtime.runPromiseExit(
        Effect.ensuring(both([sibling, afterATurn(Effect.die('bug'))]), logging(log, 'rollback')),
      )
      return [defectsOf(exit), log]
    }
    const old = (branch) => new ResultAsync(app.inner(branch).then(() => ok()))
    const expected = [['bug'], ['closed', 'rollback']]
    expect(await run((branches) => Effect.all(branches, { concurrency: 2 }))).toEqual(expected)
    expect(await run((branches) => toEffect(() => ResultAsync.combine(branches.map(old))))).toEqual(
      expected,
    )
  })

  test('a call whose caller was interrupted has no reason', async () => {
    const app = application(layer())
    let call
    await app.interrupted(() => (call = app.inner(Effect.never, { onInterrupt: String })))
    expect((await call).error).toBe('undefined')
  })

  test('a second database is neither waited for nor stopped', async () => {
    const [app, other, ended] = [application(layer()), application(layer()), gate()]
    const calls = await app.under('tx', () =>
      ok([other.inner(after(ended, conn)), ended.opened.then(other.whichConn)]),
    )
    ended.open()
    expect(await Promise.all(calls.map(outcomeOf))).toEqual(['pool', 'pool'])
  })

  test.each(Object.keys(ENDINGS))('detached work outlives a caller that %s', async (ending) => {
    const [app, ended] = [application(layer()), gate()]
    let calls
    await logged(app, [], () => {
      calls = detached(() => [app.inner(after(ended, conn)), ended.opened.then(app.whichConn)])
      return ENDINGS[ending](calls[0])
    })
    ended.open()
    expect(await Promise.all(calls.map(outcomeOf))).toEqual(['pool', 'pool'])
  })
})

describe('under strict', () => {
  test("a finalizer's defect joins the caller's own failure", async () => {
    const app = application(strictLayer())
    const exitAfter = (result) =>
      app.runtime.runPromiseExit(
        toEffect(() => {
          app.inner(Effect.ensuring(Effect.never, Effect.die('bug'))).catch(() => {})
          return result
        }),
      )
    const [failed, succeeded] = [await exitAfter(err('FULL')), await exitAfter(ok(1))]
    expect([...failuresOf(failed), ...defectsOf(failed)]).toEqual(['FULL', 'bug'])
    expect(defectsOf(succeeded)).toEqual(['bug'])
  })

  test('a call that nobody awaits says why it was interrupted, and both remedies work', async () => {
    const [app, ended] = [application(strictLayer()), gate()]
    const calls = await app.under('tx', async () =>
      ok([
        await app.inner(afterATurn(conn)),
        detached(() => app.inner(after(ended, conn))),
        app.inner(after(ended, conn)).catch((thrown) => thrown),
        ended.opened.then(() => app.inner(conn)).catch((thrown) => thrown),
      ]),
    )
    ended.open()
    const [awaited, inBackground, ...thrown] = await Promise.all(calls)
    expect([awaited.value, inBackground.value]).toEqual(['tx', 'pool'])
    for (const each of thrown) {
      expect(isInterrupted(each)).toBe(true)
      expect(each.cause.message).toMatch(/has ended.*Await the call.*detached/)
    }
  })
})

describe('a timer that a request has started', () => {
  /** Starts one, which calls a wrapper each time that it is made to tick. */
  const timerOf = (app) => AsyncResource.bind(() => outcomeOf(app.inner(conn, STOP)))
  const passing = (ms) => vi.advanceTimersByTime(ms)
  beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }))

  async function expectTenSecondsOfRefusal(tick) {
    passing(9_999)
    expect(await tick()).toBe('STOP')
    passing(1)
    expect(await tick()).toBe('pool')
  }

  test.each([poolLayer, strictLayer])(
    'is refused until ten seconds after the interrupted function has settled: %o',
    async (layer) => {
      for (const settle of [() => ok(), () => Promise.reject(new Error('late'))]) {
        const [app, settled] = [application(layer()), gate()]
        let tick
        await app.interrupted(() => ((tick = timerOf(app)), settled.opened.then(settle)))
        passing(60_000)
        expect(await tick()).toBe('STOP')
        settled.open()
        await nextTurn()
        await expectTenSecondsOfRefusal(tick)
      }
    },
  )

  test('is refused for ten seconds after a failure', async () => {
    const app = application()
    const [tick] = failuresOf(await logged(app, [], () => err(timerOf(app))))
    await expectTenSecondsOfRefusal(tick)
  })

  test('is refused for ten seconds after a strict caller has succeeded', async () => {
    const app = application(strictLayer())
    await expectTenSecondsOfRefusal(await app.under('tx', () => ok(timerOf(app))))
  })

  test('is never refused if it is detached, or its wrapper has a Context', async () => {
    const app = application(strictLayer())
    const runtime = await app.services()
    let ticks
    await app.interrupted(() => {
      const withContext = AsyncResource.bind(() => outcomeOf(fromEffect(conn, { runtime })))
      ticks = [detached(() => timerOf(app)), withContext]
      return never()
    })
    expect(await Promise.all(ticks.map((tick) => tick()))).toEqual(['pool', 'pool'])
  })

  test('is never refused if it was started outside toEffect', async () => {
    const app = application(strictLayer())
    const tick = await app.runtime.runPromise(Effect.promise(async () => timerOf(app)))
    expect(await tick()).toBe('pool')
  })
})

test('detached passes on what its function returns or throws, and names a wrong argument', () => {
  const returned = {}
  expect(detached(() => returned)).toBe(returned)
  expect(() => detached(THROWS.throws)).toThrow('bug')
  expect(() => detached(Promise.resolve())).toThrow('Write detached(() => work())')
})
