// `compat` counts rows on real databases. These pin what any host can rely on.
import { QueryClient } from '@tanstack/query-core'
import { Effect, Exit } from 'effect'
import { err, errAsync, ok, ResultAsync } from 'neverthrow'
import {
  asError,
  catchDefect,
  isInterrupted,
  NotAResultError,
  viaThrow,
  viaThrowSync,
} from 'result-bridge'
import { fromEffect } from 'result-bridge/effect'
import { describe, expect, test, vi } from 'vitest'
import { builder, rejectionOf, thrownBy, tick } from './support/helpers.js'
import { sources } from './support/sources.js'

const once = (run) => run()

describe.each([
  ['viaThrow', viaThrow, (run) => rejectionOf(run())],
  ['viaThrowSync', viaThrowSync, thrownBy],
])('%s', (name, via, caught) => {
  const refusalOf = (work, host) => rejectionOf((async () => via(work, host))())

  test.each(sources)('carries both sides of $name', async (source) => {
    const payload = new Error('payload')
    expect((await via(() => source.ok(payload), once)).value).toBe(payload)
    expect((await via(() => source.err(payload), once)).error).toBe(payload)
  })

  test('throws a new Error for each failure, which quotes no payload', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map(async () => (await via(() => err('secret'), caught)).value),
    )
    expect([first.constructor, first.cause, first === second]).toEqual([Error, 'secret', false])
    expect(first.message).toBe(
      `The work failed, and ${name} throws this to cause a rollback or a retry. The work's error is the cause.`,
    )
  })

  test.each([undefined, null, 0, 'FULL'])('gives the failure %s back whole', async (error) => {
    const failed = { ok: false, error, cause: 'why' }
    expect(await via(() => failed, once)).toStrictEqual(failed)
  })

  test('throws anything else unchanged', async () => {
    const broken = (thrown) => () => {
      throw thrown
    }
    const lookalike = new Error((await via(() => err('A'), caught)).value.message, { cause: 'A' })
    for (const thrown of ['bug', undefined, lookalike]) {
      expect(await refusalOf(broken(thrown), once)).toBe(thrown)
      expect(await refusalOf(() => err('A'), broken(thrown))).toBe(thrown)
    }
    expect(await refusalOf(() => Exit.die('bug'), once)).toBe('bug')
  })

  test('throws what toThrown makes of the error, and gives the whole failure back', async () => {
    const failed = {
      ok: false,
      error: { type: 'DB', cause: Object.freeze(new Error('40001')) },
      cause: 1,
    }
    const toThrown = vi.fn((error) => error.cause)
    expect((await via(() => failed, caught, toThrown)).value).toBe(failed.error.cause)
    expect(await via(() => failed, once, toThrown)).toStrictEqual(failed)
    expect(toThrown.mock.calls).toEqual([[failed.error], [failed.error]])
  })

  test('refuses a toThrown that is no function or gives no Error, and loses nothing', async () => {
    const refusalWith = (toThrown) =>
      rejectionOf((async () => via(() => err('A'), once, toThrown))())
    expect((await refusalWith('A')).message).toContain(
      `${name}'s third argument must be a function`,
    )
    expect(await refusalWith(String)).toMatchObject({
      message: expect.stringContaining('must return an Error, got string. Make one with asError'),
      cause: 'A',
    })
    expect(await via(() => err('A'), once, asError)).toStrictEqual({ ok: false, error: 'A' })
  })

  test("takes another call's error for its failure only if the host has not run its work", async () => {
    const { value: theirs } = await via(() => err('A'), caught)
    const rethrow = () => {
      throw theirs
    }
    expect(await via(() => ok(1), rethrow)).toStrictEqual({ ok: false, error: 'A' })
    expect(
      await refusalOf(
        () => ok(1),
        (run) => rethrow(run()),
      ),
    ).toBe(theirs)
  })

  const rejecting = (thrown) => () => {
    throw thrown
  }

  test.each([
    ['a constant', (lost) => [err('A'), () => lost]],
    ['the error itself', (lost) => [err(lost), asError]],
    ["the error's cause", (lost) => [err({ cause: lost }), ({ cause }) => cause]],
    [
      'a memo that is renewed',
      (lost) => [
        err('A'),
        vi.fn().mockReturnValueOnce(lost).mockReturnValue(new Error('lost again')),
      ],
    ],
    ['made once only', (lost) => [err('A'), vi.fn(rejecting('bug')).mockReturnValueOnce(lost)]],
  ])('shares no failure through an Error that is %s', async (_name, make) => {
    const lost = new Error('The connection is lost')
    const [failed, toThrown] = make(lost)
    expect((await via(() => failed, once, toThrown)).error).toBe(failed.error)
    for (const work of [ok, err]) expect(await refusalOf(work, rejecting(lost))).toBe(lost)
  })

  test('shares no failure through an Error that has stood for two', async () => {
    const lost = new Error('The connection is lost')
    const toThrown = vi.fn(asError).mockReturnValueOnce(lost).mockReturnValueOnce(lost)
    for (const name of ['ada', 'bob']) await via(() => err(name), once, toThrown)
    expect(await refusalOf(ok, rejecting(lost))).toBe(lost)
  })

  test('shares a whole failure through a new Error, and checks toThrown only once', async () => {
    const [failed, toThrown] = [{ ok: false, error: 'A', cause: 'why' }, vi.fn(asError)]
    const { value: theirs } = await via(() => failed, caught, toThrown)
    for (const work of [ok, err]) expect(await via(work, rejecting(theirs))).toStrictEqual(failed)
    expect(toThrown).toHaveBeenCalledTimes(3)
  })

  test("passes on this and the arguments, and keeps the work's name and length", async () => {
    function book(seat) {
      return ok([this, seat])
    }
    expect((await via(book, (run) => run.call('db', 7))).value).toEqual(['db', 7])
    expect((await via(book, (run) => [run.name, run.length])).value).toEqual(['book', 1])
  })

  test('throws inside the host for work that returns no result', async () => {
    const { value } = await via(() => 1, caught)
    expect(value).toBeInstanceOf(NotAResultError)
    expect(value.message).toContain(`from ${name}'s work`)
  })

  test('lets a cache answer without the work, also with an envelope', async () => {
    const work = vi.fn()
    for (const value of [undefined, { id: 1 }, { success: true, data: 1 }])
      expect(await via(work, () => value)).toStrictEqual({ ok: true, value })
    expect(work).not.toHaveBeenCalled()
  })

  test('refuses swapped arguments, but not a value that is a result', async () => {
    for (const result of [ok(1), err('A'), { ok: false, error: 'A' }]) {
      expect((await refusalOf(once, () => result)).message).toContain('Pass the work first')
      expect((await via(() => ok(result), once)).value).toBe(result)
    }
    expect((await refusalOf({}, once)).message).toContain(`${name}'s first argument`)
    expect((await refusalOf(ok)).message).toContain(`${name}'s second argument`)
  })
})

describe('viaThrow', () => {
  test.each([undefined, asError])(
    'calls that share a flight both get its failure',
    async (toThrown) => {
      const [client, work] = [new QueryClient(), vi.fn(() => errAsync('GONE'))]
      const load = () =>
        viaThrow(work, (queryFn) => client.fetchQuery({ queryKey: [1], queryFn }), toThrown)
      expect(await Promise.all([load(), load()])).toEqual(
        Array(2).fill({ ok: false, error: 'GONE' }),
      )
      expect(work).toHaveBeenCalledOnce()
    },
  )

  test("behind a cache, a constant Error gives no call another key's failure", async () => {
    const [client, failing] = [new QueryClient(), new Error('The load failed')]
    const load = (name) =>
      viaThrow(
        () => errAsync(`no ${name}`),
        (queryFn) => client.fetchQuery({ queryKey: [name], queryFn }),
        () => failing,
      ).then(
        ({ error }) => error,
        (thrown) => thrown,
      )
    expect(await Promise.all(['ada', 'bob', 'ada'].map(load))).toEqual([
      'no ada',
      'no bob',
      failing,
    ])
  })

  test('keeps the outage that a host has made a result of, and names the remedy', async () => {
    const outage = () => Promise.reject(new Error('refused'))
    const refusal = await rejectionOf(viaThrow(ok, () => ResultAsync.fromPromise(outage(), String)))
    expect(refusal.message).toContain('let that function throw its own errors, and use catchDefect')
    expect(refusal.cause).toEqual(err('Error: refused'))
    expect((await catchDefect(() => viaThrow(ok, outage), String)).error).toBe('Error: refused')
  })

  test('of runs at once, gives the failure that the host throws', async () => {
    const work = (id) => ({ ok: false, error: id, cause: [id] })
    const host = async (run) => {
      throw (await Promise.allSettled([1, 2, 3].map((id) => run(id))))[1].reason
    }
    expect(await viaThrow(work, host)).toStrictEqual(work(2))
  })

  test("does not take a failed rollback, or an outer call's error, for its failure", async () => {
    const rollback = (run) => run().catch((cause) => Promise.reject(new Error('lost', { cause })))
    await expect(viaThrow(() => err('A'), rollback)).rejects.toThrow('lost')
    const nested = viaThrow(
      () => err('outer'),
      (outer) => viaThrow(() => outer(), once),
    )
    expect(await nested).toStrictEqual({ ok: false, error: 'outer' })
  })

  test('lets an interruption through, and awaits a thenable once', async () => {
    const stopped = viaThrow(() => fromEffect(Effect.interrupt), once)
    expect(isInterrupted(await rejectionOf(stopped))).toBe(true)
    const query = builder(ok(1))
    expect([(await viaThrow(() => query, once)).value, query.sent]).toEqual([1, 1])
  })
})

describe('viaThrowSync', () => {
  test('refuses async work inside the host, and an async host, with no rejection left', async () => {
    const { value } = viaThrowSync(() => Promise.reject('late'), thrownBy)
    expect(value).toEqual(
      new TypeError(
        "viaThrowSync's work is async. A sync transaction would commit before it ends, so await what it needs beforehand, and make it sync.",
      ),
    )
    expect(() =>
      viaThrowSync(
        () => err('A'),
        async (run) => run(),
      ),
    ).toThrow('second argument is async')
    await tick()
  })

  test("refuses a thenable of the host's own, beside one that the work gave", () => {
    const host = (run) => Promise.resolve(void run())
    expect(() => viaThrowSync(() => ok(errAsync('inner')), host)).toThrow(
      "viaThrowSync's second argument is async. Use viaThrow if the driver is async too, and otherwise make it sync.",
    )
  })

  test('keeps a value that is a thenable', () => {
    const value = errAsync('inner')
    expect(viaThrowSync(() => ok(value), once).value).toBe(value)
  })
})
