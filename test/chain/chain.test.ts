import * as awaitly from 'awaitly'
import { Effect, Exit, Schedule } from 'effect'
import { err, errAsync, ok, okAsync, ResultAsync } from 'neverthrow'
import { isInterrupted, NotAResultError, toPlain } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import { fromEffect, wrapAwaitly } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { describe, expect, test, vi } from 'vitest'
import { builder, rejectionOf, tick } from '../support/helpers.js'

const good = (value) => ({ ok: true, value })
const bad = (error) => ({ ok: false, error })
const never = () => expect.unreachable('a skipped step was called')
const half = (n) => (n % 2 ? awaitly.err('ODD') : awaitly.ok(n / 2))
const caused = awaitly.err('A', { cause: 'why' })

describe.each([
  ['a sync chain', chain],
  ['an async chain', (source) => chain(Promise.resolve(source))],
])('%s', (_name, start) => {
  test.each([
    ['map', ok(2), (c) => c.map((n) => n + 1), good(3)],
    ['map, without flattening', ok(2), (c) => c.map(half), good(awaitly.ok(1))],
    ['mapErr', caused, (c) => c.mapErr((...args) => args), { ...bad(['A', 'why']), cause: 'why' }],
    ['mapErr on a success', ok(1), (c) => c.mapErr(never), good(1)],
    ['andThen', ok(4), (c) => c.andThen(half).andThen(Exit.succeed).andThen(half), good(1)],
    [
      'andThen, to the first error',
      ok(2),
      (c) => c.andThen(half).andThen(half).andThen(never),
      bad('ODD'),
    ],
    ['andThen, to flatten', ok(half(2)), (c) => c.andThen((inner) => inner), good(1)],
    ['andThen, with a chain', ok(2), (c) => c.andThen((n) => chain(half(n))), good(1)],
    ['orElse on a success', ok(1), (c) => c.orElse(never), good(1)],
    [
      'orElse, level by level',
      err(1),
      (c) => c.orElse(half).orElse(Exit.fail).orElse(ok).orElse(never),
      good('ODD'),
    ],
    [
      'orElse, selectively',
      err('DOWN'),
      (c) => c.orElse((e) => (e === 'NONE' ? ok(0) : awaitly.err(e))),
      bad('DOWN'),
    ],
    ['and', ok(1), (c) => c.and(half(4)), good(2)],
    ['and with a failure', ok(1), (c) => c.and(half(1)), bad('ODD')],
    ['filter', ok(2), (c) => c.andThen(half).filter((n) => n === 1), good(1)],
    [
      'filter, failing',
      half(2),
      (c) => c.filter((n) => n > 5),
      bad(new Error('The value did not pass the filter')),
    ],
    [
      'filter with a message',
      ok(1),
      (c) => c.filter((n) => n > 5, 'small'),
      bad(new Error('small')),
    ],
    ['filterOrElse', ok(1), (c) => c.filterOrElse((n) => n === 1, never), good(1)],
    [
      'filterOrElse, failing',
      ok(2),
      (c) =>
        c.andThen(half).filterOrElse(
          (n) => n > 5,
          (n) => ({ n }),
        ),
      bad({ n: 1 }),
    ],
    ['flatten', ok(half(2)), (c) => c.flatten(), good(1)],
    ['flatten, one level', ok(awaitly.ok(ok(1))), (c) => c.flatten(), good(ok(1))],
    ['flatten of a failure', ok(caused), (c) => c.flatten(), caused],
    ['zip', ok('a'), (c) => c.zip(half(2)), good(['a', 1])],
    ['zip with a failure', ok('a'), (c) => c.zip(caused), caused],
    ['zipWith', ok(2), (c) => c.zipWith(half(6), (a, b) => a * b), good(6)],
    ['zipWith a failure', ok(2), (c) => c.zipWith(half(1), never), bad('ODD')],
    ['mapAsync', ok(1), (c) => c.mapAsync(async (n) => n + 1), good(2)],
    ['andThenAsync', half(2), (c) => c.andThenAsync(errAsync), bad(1)],
    [
      'orElseAsync',
      half(1),
      (c) => c.orElseAsync((e) => fromEffect(Effect.succeed(e))),
      good('ODD'),
    ],
  ])('%s', async (_step, source, steps, expected) => {
    expect(await toPlain(steps(start(source)))).toStrictEqual(expected)
  })

  test('a failure and its cause ride through the steps that do not touch them', async () => {
    const end = start(caused)
      .map(never)
      .andThen(never)
      .and(err('B'))
      .filter(never)
      .filterOrElse(never, never)
      .flatten()
      .zip(err('B'))
      .zipWith(err('B'), never)
      .inspect(never)
      .inspectErr(String)
      .mapAsync(never)
      .andThenAsync(never)
    expect(await end).toStrictEqual(caused)
  })

  test('inspect and inspectErr look, and change nothing', async () => {
    const look = vi.fn(() => 'ignored')
    const end = start(ok(1)).inspect(look).inspectErr(never).andThen(half).inspectErr(look)
    expect(await toPlain(end)).toStrictEqual(bad('ODD'))
    expect(look.mock.calls).toEqual([[1], ['ODD']])
  })

  test('ends', async () => {
    const ends = (c) =>
      Promise.all([
        c.match(
          (n) => n + 1,
          (e) => `${e}!`,
        ),
        c.unwrapOr(0),
        c.unwrapOrElse((e) => e.length),
      ])
    expect(await ends(start(ok(1)))).toEqual([2, 1, 1])
    expect(await ends(start(half(1)))).toEqual(['ODD!', 0, 3])
    expect(await start(half(2)).to(toNeverthrow)).toStrictEqual(ok(1))
  })

  test('orElse catches no defect and no interruption', async () => {
    const after = (step) => rejectionOf((async () => start(ok(1)).andThen(step).orElse(never))())
    expect(await after(() => Exit.die('bug'))).toBe('bug')
    expect(
      await after(() => {
        throw 'bug'
      }),
    ).toBe('bug')
    expect(isInterrupted(await after(() => Effect.runSyncExit(Effect.interrupt)))).toBe(true)
  })

  test.each([
    ['andThen', ok(1), () => 1],
    ['orElse', err(1), () => 1],
    ['andThenAsync', ok(1), async () => 1],
    ['orElseAsync', err(1), async () => 1],
    ['and', ok(1), 1],
    ['zip', ok(1), 1],
    ['zipWith', ok(1), 1],
    ['flatten', ok(1), undefined],
  ])('%s names itself when it gets no result', async (method, source, argument) => {
    const thrown = await rejectionOf((async () => start(source)[method](argument))())
    expect(thrown).toBeInstanceOf(NotAResultError)
    expect(thrown.message).toContain(`in ${method}, got number`)
  })

  test('a thenable payload is never awaited', async () => {
    const query = builder(1)
    const end = start(ok(query))
      .inspect(String)
      .filter(Boolean)
      .zip(half(2))
      .andThenAsync(([q]) => err(q))
      .inspectErr(String)
    expect((await end).error).toBe(query)
    expect(query.sent).toBe(0)
  })

  test('a chain can branch', async () => {
    const base = start(ok(2))
    expect([await toPlain(base.andThen(half)), await toPlain(base)]).toEqual([good(1), good(2)])
  })

  test('10,000 steps do not overflow the stack', async () => {
    let end = start(ok(0))
    for (let i = 0; i < 10_000; i++) end = end.andThen((n) => (i % 2 ? ok : awaitly.ok)(n + 1))
    expect(await end.unwrapOr(-1)).toBe(10_000)
  })
})

describe('timing', () => {
  test('a sync chain ends at once', () => {
    expect(chain(ok(2)).andThen(half).to(toNeverthrow)).toStrictEqual(ok(1))
  })

  test.each([
    ['andThenAsync', err('A')],
    ['mapAsync', err('A')],
    ['orElseAsync', ok(1)],
  ])('a skipped %s still gives an async chain', (method, source) => {
    expect(chain(source)[method](never).to(toNeverthrow)).toBeInstanceOf(ResultAsync)
  })

  const rejecting = () => Promise.reject('late')

  test.each([
    ['andThen', 'andThenAsync', () => chain(ok(1)).andThen(rejecting)],
    ['orElse', 'orElseAsync', () => chain(err(1)).orElse(okAsync)],
    ['orElse', 'orElseAsync', () => chain(err(1)).orElse(() => chain(rejecting()))],
    ['map', 'mapAsync', () => chain(ok(1)).map(rejecting)],
    ['mapErr', 'orElseAsync', () => chain(err(1)).mapErr(rejecting)],
    ['filter', 'andThenAsync', () => chain(ok(1)).filter(rejecting)],
    ['filterOrElse', 'andThenAsync', () => chain(ok(1)).filterOrElse(() => false, rejecting)],
    ['inspect', 'mapAsync', () => chain(ok(1)).inspect(rejecting)],
    ['inspectErr', 'orElseAsync', () => chain(err(1)).inspectErr(rejecting)],
    ['flatten', 'andThenAsync', () => chain(ok(rejecting())).flatten()],
    ['and', 'andThenAsync', () => chain(err(1)).and(rejecting())],
    ['zip', 'allAsync', () => chain(ok(1)).zip(rejecting())],
    ['zipWith', 'mapAsync', () => chain(ok(1)).zipWith(ok(1), rejecting)],
  ])('sync %s refuses async work, and names %s', async (_method, twin, act) => {
    expect(act).toThrow(twin)
    await tick()
  })

  test("an async chain awaits each step's function", async () => {
    const log = []
    const slow = async (entry) => log.push(await tick(1).then(() => entry))
    const end = chain(okAsync(1))
      .inspect(slow)
      .map(async (n) => n + 1)
      .zip(okAsync(3))
      .filterOrElse(
        async () => false,
        async (pair) => pair.join(),
      )
      .inspectErr(slow)
      .mapErr(async (e) => `${e}!`)
    expect(await end).toStrictEqual(bad('2,3!'))
    expect(log).toEqual([1, '2,3'])
  })

  test.each(['and', 'zip', 'zipWith'])('%s leaves no early rejection unhandled', async (method) => {
    const slow = (result) => chain(tick(2).then(() => result))
    expect(await rejectionOf(slow(ok(1))[method](rejecting()))).toBe('late')
    expect(await rejectionOf(slow(err('A'))[method](rejecting()))).toBe('late')
  })
})

test("cache, then database, then an API under Effect's backoff, with logging and context", async () => {
  const api = vi.fn(async () =>
    api.mock.calls.length < 3 ? awaitly.err('BUSY') : awaitly.ok('Ada'),
  )
  const log = []
  const user = await chain(err('MISS'))
    .inspectErr((error) => log.push(error))
    .orElseAsync(() => errAsync('DB_DOWN'))
    .mapErr((code) => ({ code, userId: 1 }))
    .inspectErr((error) => log.push(error))
    .orElse(() => fromEffect(Effect.retry(wrapAwaitly(api)(), Schedule.exponential(1))))
    .unwrapOr('guest')
  expect([user, log]).toEqual(['Ada', ['MISS', { code: 'DB_DOWN', userId: 1 }]])
})
