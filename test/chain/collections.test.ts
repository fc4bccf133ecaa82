import * as awaitly from 'awaitly'
import { Exit } from 'effect'
import { err, errAsync, ok, okAsync } from 'neverthrow'
import { NotAResultError } from 'result-bridge'
import { all, allErrors, allSettled, any, chain } from 'result-bridge/chain'
import { allAsync, allErrorsAsync, allSettledAsync, anyAsync } from 'result-bridge/chain'
import { describe, expect, test } from 'vitest'
import { LookAlike } from '../support/classes.js'
import { builder, deferred, rejectionOf, tick, thrownBy } from '../support/helpers.js'

const good = (value) => ({ ok: true, value })
const bad = (error) => ({ ok: false, error })
const passed = (value) => ({ status: 'ok', value })
const failed = (reason) => ({ status: 'err', reason })

const successes = [ok(1), awaitly.ok(2), Exit.succeed(3)]
const mixed = [err('A'), awaitly.ok(2), Exit.fail('C')]
const failures = [err('A'), awaitly.err('B'), Exit.fail('C')]

describe.each([
  {
    sync: all,
    twin: allAsync,
    cases: [
      [successes, good([1, 2, 3])],
      [mixed, bad('A')],
      [{ a: ok(1), b: awaitly.ok(2) }, good({ a: 1, b: 2 })],
      [[ok(1), awaitly.err('B', { cause: 'why' })], { ...bad('B'), cause: 'why' }],
      [[], good([])],
      [{}, good({})],
    ],
  },
  {
    sync: allErrors,
    twin: allErrorsAsync,
    cases: [
      [successes, good([1, 2, 3])],
      [mixed, bad(['A', 'C'])],
      [{ a: err('A'), b: awaitly.ok(2) }, bad(['A'])],
      [
        [err('A'), ok(1), awaitly.err('B', { cause: 'why' })],
        { ...bad(['A', 'B']), cause: [undefined, 'why'] },
      ],
      [[], good([])],
    ],
  },
  {
    sync: allSettled,
    twin: allSettledAsync,
    cases: [
      [mixed, good([failed('A'), passed(2), failed('C')])],
      [{ a: err('A'), b: awaitly.ok(2) }, good({ a: failed('A'), b: passed(2) })],
      [[], good([])],
    ],
  },
  {
    sync: any,
    twin: anyAsync,
    cases: [
      [successes, good(1)],
      [mixed, good(2)],
      [failures, bad(['A', 'B', 'C'])],
      [{ a: err('A'), b: awaitly.err('B') }, bad({ a: 'A', b: 'B' })],
      [[], bad([])],
    ],
  },
])('$sync.name', ({ sync, twin, cases }) => {
  test.each(cases)('case %#, sync and async', async (items, expected) => {
    expect(sync(items)).toStrictEqual(expected)
    expect(twin(items)).toBeInstanceOf(Promise)
    expect(await twin(items)).toStrictEqual(expected)
  })

  test('names the position of a non-result, also behind a deciding item', async () => {
    for (const [items, position] of [
      [[err('A'), ok(1), 42], 'at index 2'],
      [{ a: err('A'), b: ok(1), c: null }, 'at key "c"'],
      [Array(1), 'at index 0'],
    ]) {
      expect(() => sync(items)).toThrow(NotAResultError)
      expect(() => sync(items)).toThrow(`${sync.name} ${position}`)
      await expect(twin(items)).rejects.toThrow(`${twin.name} ${position}`)
    }
    await expect(twin([Promise.resolve(1)])).rejects.toThrow('at index 0')
  })

  test('lets no defect hide', async () => {
    expect(() => sync([err('A'), ok(1), Exit.die(new Error('bug'))])).toThrow('bug')
    expect(await rejectionOf(twin([Promise.reject('bug'), Promise.reject('second')]))).toBe('bug')
  })

  test('names its twin for async items, and leaves none of them unhandled', async () => {
    expect(() => sync([okAsync(1), Promise.reject('late')])).toThrow(`use ${twin.name}`)
    await tick()
  })

  test.each([new Set([ok(1)]), new Map(), Promise.resolve([]), null])(
    'refuses %s',
    async (input) => {
      expect(thrownBy(() => sync(input)).message).toMatch(/takes an array or a record.*Spread/)
      await expect(twin(input)).rejects.toThrow('takes an array or a record')
    },
  )

  test('refuses an async generator', () => {
    const items = (async function* () {})()
    expect(thrownBy(() => sync(items)).message).toContain('Loop over it with for await')
  })
})

test('a key named __proto__ stays a key, and so does a symbol', async () => {
  const symbol = Symbol('key')
  const items = { ['__proto__']: ok({ admin: true }), [symbol]: awaitly.ok(1) }
  for (const { value } of [all(items), await allAsync(items)]) {
    expect(Reflect.ownKeys(value)).toEqual(['__proto__', symbol])
    expect(value.admin).toBeUndefined()
  }
})

test('a run of one library does not change how the items after it are read', () => {
  const lookalike = { value: 1, isOk: () => true, _unsafeUnwrap: () => 1 }
  const items = [lookalike, awaitly.err('A'), ok(2), ok(undefined), err('B'), awaitly.err('C')]
  expect(allSettled(items).value).toStrictEqual([
    passed(1),
    failed('A'),
    passed(2),
    passed(undefined),
    failed('B'),
    failed('C'),
  ])
})

test('a million results go through all', () => {
  const { value } = all(Array.from({ length: 1_000_000 }, (_, n) => (n % 2 ? ok : awaitly.ok)(n)))
  expect([value.length, value.at(-1)]).toEqual([1_000_000, 999_999])
})

describe('async twins', () => {
  test('anyAsync ends on the first success, and holds a late rejection', async () => {
    const slow = deferred()
    expect(await anyAsync([slow.promise, errAsync('A'), okAsync(1)])).toStrictEqual(good(1))
    slow.reject('late')
    await tick()
  })

  test('keep positions, whatever the order of arrival', async () => {
    const slow = (result) => tick(2).then(() => result)
    expect(await allAsync([slow(ok(1)), awaitly.ok(2)])).toStrictEqual(good([1, 2]))
    expect(await allErrorsAsync([slow(err('A')), awaitly.err('B')])).toStrictEqual(bad(['A', 'B']))
    expect(await anyAsync([slow(err('A')), awaitly.err('B')])).toStrictEqual(bad(['A', 'B']))
  })

  test('await each item once, and no payload', async () => {
    const payload = builder(1)
    const query = builder(ok(payload))
    expect((await anyAsync([query])).value).toBe(payload)
    expect([query.sent, payload.sent]).toEqual([1, 0])
  })
})

test('a look-alike of neverthrow that keeps its error under value takes no short cut', () => {
  const [good, bad] = [new LookAlike(true, 1), new LookAlike(false, 'A')]
  expect(all([good, bad])).toEqual({ ok: false, error: 'A' })
  expect(
    chain(good)
      .andThen(() => bad)
      .unwrapOr('failed'),
  ).toBe('failed')
})
