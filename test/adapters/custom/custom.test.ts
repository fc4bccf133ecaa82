import * as awaitly from 'awaitly'
import { Effect } from 'effect'
import { err, ok, okAsync, ResultAsync } from 'neverthrow'
import { Err, Ok } from 'oxide.ts'
import { wrap, wrapAll } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { chain } from 'result-bridge/chain'
import { defineShape, defineTarget, fromAwaitly } from 'result-bridge/custom'
import { fromStandard } from 'result-bridge/custom'
import { wrapEffect } from 'result-bridge/effect'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const spec = { tag: 'kind', ok: 'good', err: 'bad', value: 'payload', error: 'reason' }

test('{ success, data | err } goes to awaitly and back', () => {
  const sides = [
    { success: true, data: 1 },
    { success: false, err: 'A' },
  ]
  expect(sides.map(toAwaitly)).toStrictEqual([awaitly.ok(1), awaitly.err('A')])
  expect(sides.map(toAwaitly).map(fromAwaitly)).toStrictEqual(sides)
})

test.each([
  [
    'defineShape',
    () => defineShape(spec).to,
    (r) => r,
    { kind: 'good', payload: 1 },
    { kind: 'bad', reason: 'A' },
  ],
  [
    'defineTarget',
    () => defineTarget({ ok: Ok, err: Err }),
    (r) => r.intoTuple(),
    [null, 1],
    ['A', null],
  ],
])('a converter from %s works everywhere', async (_name, define, view, good, bad) => {
  const convert = define()
  expect([ok(1), err('A')].map(convert).map(view)).toStrictEqual([good, bad])
  expect(await convert(okAsync(1)).then(view)).toStrictEqual(good)
  expect(view(wrap(ok, convert)(1))).toStrictEqual(good)
  expect(view(wrapAll({ err }, convert).err('A'))).toStrictEqual(bad)
  expect(view(await wrapEffect(Effect.fail, { to: convert })('A'))).toStrictEqual(bad)
  expect(view(chain(ok(1)).to(convert))).toStrictEqual(good)
})

describe('defineTarget', () => {
  test('passes the cause, and builds the carrier', () => {
    const convert = defineTarget({
      ok,
      err: (...all) => err(all),
      async: (p) => new ResultAsync(p),
    })
    expect(convert(awaitly.err('A', { cause: 'B' }))).toStrictEqual(err(['A', 'B']))
    expect(convert(Promise.resolve(ok(1)))).toBeInstanceOf(ResultAsync)
  })

  test.each([
    [{ err }, 'ok'],
    [{ ok }, 'err'],
    [{ ok, err, async: true }, 'async'],
  ])('refuses %j', (constructors, key) => {
    expect(() => defineTarget(constructors)).toThrow(`defineTarget's ${key} must be a function`)
  })
})

describe('fromStandard', () => {
  test.each([
    ['zod', z.string().min(2)],
    ['valibot, whose failure has a value too', v.pipe(v.string(), v.minLength(2))],
    ['an async schema', z.string().refine(async (text) => text.length > 1)],
  ])('reads %s', async (_name, { '~standard': schema }) => {
    const failed = schema.validate('a')
    expect(await fromStandard(schema.validate('ab'))).toStrictEqual({ ok: true, value: 'ab' })
    expect((await fromStandard(failed)).error).toBe((await failed).issues)
    expect(fromStandard(failed) instanceof Promise).toBe(failed instanceof Promise)
  })

  test('reads an undefined value after JSON, but no other object', () => {
    expect(fromStandard({})).toStrictEqual({ ok: true, value: undefined })
    for (const input of [{ id: 1 }, new Map(), null])
      expect(() => fromStandard(input)).toThrow('fromStandard takes')
  })

  test('refuses a schema', () => {
    expect(() => fromStandard(z.string())).toThrow("schema['~standard'].validate")
  })
})
