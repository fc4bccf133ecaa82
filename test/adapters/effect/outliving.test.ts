// Inner calls that are still running, or begin, when their caller has ended.
import { AsyncResource } from 'node:async_hooks'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Effect } from 'effect'
import { err, ok, ResultAsync } from 'neverthrow'
import { isInterrupted } from 'result-bridge'
import { fromEffect, toEffect, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { after, afterATurn, application, conn, gate, inTransaction } from '../../support/carry.js'
import { logging, never, poolLayer, strictLayer } from '../../support/carry.js'
import { defectsOf, failuresOf } from '../../support/effect.js'

const STOP = { onInterrupt: () => 'STOP' }
const outcomeOf = async (call) => (await call).error ?? (await call).value

let warnings
beforeEach(() => {
  // The process has had its one warning from an earlier test.
  application()
  globalThis[Symbol.for('result-bridge/carry')].hasWarned = false
  warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {}).mock.calls
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

const ENDINGS = {
  succeeds: () => ok(1),
  fails: () => err('FULL'),
  throws: () => {
    throw new Error('bug')
  },
  rejects: () => Promise.reject(new Error('bug')),
  'loses a race': (call) => Promise.race([call, nextTurn().then(() => err('TIMEOUT'))]),
}

describe('under strict', () => {
  test.each(Object.keys(ENDINGS))(
    'a caller that %s interrupts its calls, waits for their finalizers, and refuses later ones',
    async (ending) => {
      const [app, log, ended] = [application(strictLayer()), [], gate()]
      const closing = afterATurn(Effect.flatMap(conn, (name) => logging(log, `closed in ${name}`)))
      const make = vi.fn(() => conn)
      const options = { runtime: app.runtime, ...STOP }
      let calls
      const caller = toEffect(() => {
        calls = [
          app.inner(Effect.ensuring(Effect.never, closing), STOP),
          ended.opened.then(wrapEffect(make, options)),
          ended.opened.then(wrapEffectSync(make, options)),
        ]
        return ENDINGS[ending](calls[0])
      })
      await app.runtime.runPromiseExit(
        caller.pipe(Effect.ensuring(logging(log, 'rollback')), inTransaction('tx')),
      )
      ended.open()
      expect(log).toEqual(['closed in tx', 'rollback'])
      expect(await Promise.all(calls.map(outcomeOf))).toEqual(['STOP', 'STOP', 'STOP'])
      expect([make.mock.calls, warnings]).toEqual([[], []])
    },
  )

  test('the sibling of a branch that dies ends as it does in Effect.all', async () => {
    const app = application(strictLayer())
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
    const background = { runtime: await app.background() }
    const calls = await app.under('tx', async () =>
      ok([
        await app.inner(afterATurn(conn)),
        fromEffect(after(ended, conn), background),
        app.inner(after(ended, conn)).catch((thrown) => thrown),
        ended.opened.then(() => app.inner(conn)).catch((thrown) => thrown),
      ]),
    )
    ended.open()
    const [awaited, inBackground, ...thrown] = await Promise.all(calls)
    expect([awaited.value, inBackground.value]).toEqual(['tx', 'pool'])
    for (const each of thrown) {
      expect(isInterrupted(each)).toBe(true)
      expect(each.cause.message).toMatch(/has finished.*strict.*Await the call.*runtime\.context/)
    }
  })

  test('calls that are awaited together leave no rejection unhandled', async () => {
    const app = application(strictLayer())
    const both = async () =>
      (await Promise.all([app.inner(Effect.fail('GONE')), app.inner(afterATurn(conn))]))[0]
    expect(failuresOf(await app.runtime.runPromiseExit(toEffect(both)))).toEqual(['GONE'])
  })

  test('a call whose caller was interrupted has no such reason', async () => {
    const app = application(strictLayer())
    let call
    await app.interrupted(() => (call = app.inner(Effect.never, { onInterrupt: String })))
    expect((await call).error).toBe('undefined')
  })

  test('a second database is not stopped', async () => {
    const [app, other, ended] = [application(strictLayer()), application(strictLayer()), gate()]
    const calls = await app.under('tx', () =>
      ok([other.inner(after(ended, conn)), ended.opened.then(other.whichConn)]),
    )
    ended.open()
    expect(await Promise.all(calls.map(outcomeOf))).toEqual(['pool', 'pool'])
  })
})

describe('without strict', () => {
  test('a running call goes on, a new one has no caller, and the process gets one warning', async () => {
    const [{ under, inner, whichConn }, ended] = [application(), gate()]
    const leave = () => ok([inner(after(ended, conn)), ended.opened.then(whichConn)])
    const calls = [...(await under('a', leave)), ...(await under('b', leave))]
    ended.open()
    expect(await Promise.all(calls.map(outcomeOf))).toEqual(['a', 'pool', 'b', 'pool'])
    expect(warnings).toEqual([
      [expect.stringMatching(/strict: true.*runtime\.context\(\)/), 'ResultBridgeWarning'],
    ])
  })

  test('there is no warning for calls that are awaited, interrupted or in the background', async () => {
    const app = application()
    const runtime = await app.background()
    await app.under('tx', () => app.inner(afterATurn(conn)))
    await app.interrupted(() => app.inner(Effect.never, STOP))
    await app.under('tx', () => ok([fromEffect(afterATurn(conn), { runtime })]))
    expect(warnings).toEqual([])
  })
})

test('there is no warning for a call that outlives only a wrapper without a runtime', async () => {
  const app = application()
  const leave = Effect.scoped(toEffect(() => ok([app.inner(afterATurn(conn))])))
  expect(await app.under('tx', async () => (await fromEffect(leave)).value[0])).toBe('tx')
  expect(warnings).toEqual([])

  const [outliving] = await app.under('tx', () => fromEffect(leave))
  expect([await outcomeOf(outliving), warnings.length]).toEqual(['tx', 1])
})

describe('a timer that a request has started', () => {
  /** Starts one, which calls a wrapper each time that it is made to tick. */
  const timerOf = (app) => AsyncResource.bind(() => outcomeOf(app.inner(conn, STOP)))
  const passing = (ms) => vi.advanceTimersByTime(ms)
  beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }))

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
        passing(9_999)
        expect(await tick()).toBe('STOP')
        passing(1)
        expect(await tick()).toBe('pool')
      }
    },
  )

  test('is refused for ten seconds after a strict caller has finished', async () => {
    const app = application(strictLayer())
    const tick = await app.under('tx', () => ok(timerOf(app)))
    passing(9_999)
    expect(await tick()).toBe('STOP')
    passing(1)
    expect(await tick()).toBe('pool')
  })

  test('is never refused if its wrapper has a Context', async () => {
    const app = application(strictLayer())
    const runtime = await app.background()
    let tick
    await app.interrupted(() => {
      tick = AsyncResource.bind(() => fromEffect(conn, { runtime }))
      return never()
    })
    expect(await outcomeOf(tick())).toBe('pool')
  })

  test('is never refused if it was started outside toEffect', async () => {
    const app = application(strictLayer())
    const tick = await app.runtime.runPromise(Effect.promise(async () => timerOf(app)))
    expect(await tick()).toBe('pool')
  })
})

test.each([
  ['on Cloudflare Workers', () => vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' })],
  ['without emitWarning', () => vi.spyOn(process, 'emitWarning', 'get').mockReturnValue(undefined)],
])('%s, the warning goes to the console', async (_name, setUp) => {
  const [app, ended] = [application(), gate()]
  const printed = vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls
  setUp()
  await app.under('tx', () => (void app.inner(after(ended, conn)), ok()))
  ended.open()
  expect([printed, warnings]).toEqual([[[expect.stringContaining('strict: true')]], []])
})
