import { PostgrestClient } from '@supabase/postgrest-js'
import * as awaitly from 'awaitly'
import { Effect } from 'effect'
import { err, ok, okAsync, ResultAsync } from 'neverthrow'
import createClient from 'openapi-fetch'
import { Err, Ok } from 'oxide.ts'
import { NotAResultError, toPlain, wrap, wrapAll } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { chain } from 'result-bridge/chain'
import { defineShape, defineTarget, fromAwaitly } from 'result-bridge/custom'
import { fromDataError, fromStandard } from 'result-bridge/custom'
import { wrapEffect } from 'result-bridge/effect'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'

const spec = { tag: 'kind', ok: 'good', err: 'bad', value: 'payload', error: 'reason' }
const legacy = defineShape(spec)
const toOxide = defineTarget({ ok: Ok, err: Err })

test('{ success, data | err } goes to awaitly and back', () => {
  const sides = [
    { success: true, data: 1 },
    { success: false, err: 'A' },
  ]
  expect(sides.map(toAwaitly)).toStrictEqual([awaitly.ok(1), awaitly.err('A')])
  expect(sides.map(toAwaitly).map(fromAwaitly)).toStrictEqual(sides)
})

test.each([
  ['defineShape', legacy.to, (r) => r, { kind: 'good', payload: 1 }, { kind: 'bad', reason: 'A' }],
  ['defineTarget', toOxide, (r) => r.intoTuple(), [null, 1], ['A', null]],
])('a converter from %s works everywhere', async (_name, convert, view, good, bad) => {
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

describe('defineShape', () => {
  test('reads both sides, sync and async, and a tag alone', async () => {
    expect(legacy.from({ kind: 'good', payload: 0 })).toStrictEqual({ ok: true, value: 0 })
    expect(legacy.from({ kind: 'good' })).toStrictEqual({ ok: true, value: undefined })
    expect(await legacy.from(Promise.resolve({ kind: 'bad', reason: 'A' }))).toStrictEqual({
      ok: false,
      error: 'A',
    })
  })

  test('allows falsy tags, and one key for both payloads', () => {
    const shape = defineShape({ tag: 'code', ok: 0, err: 1, value: 'body', error: 'body' })
    expect([ok(1), err(2)].map(shape.to).map(shape.from)).toStrictEqual(
      [ok(1), err(2)].map(toPlain),
    )
  })

  test.each([null, ok(1), { kind: 'other' }, { kind: 'good', paylod: 1 }])(
    'refuses %j',
    (input) => {
      expect(() => legacy.from(input)).toThrow(NotAResultError)
      expect(() => legacy.from(input)).toThrow(
        '{ kind: "good", payload } or { kind: "bad", reason }',
      )
    },
  )

  test.each([
    [{ err: 'good' }, 'ok and err must differ'],
    [{ value: 'kind' }, 'tag must differ'],
    [{ error: 'kind' }, 'tag must differ'],
    [{ tag: undefined }, 'tag must name a key'],
    [{ ok: NaN }, 'ok must be a string'],
  ])('refuses a spec with %j', (change, message) => {
    expect(() => defineShape({ ...spec, ...change })).toThrow(message)
  })
})

describe('fromDataError', () => {
  const answering = (body, init) => vi.fn(async () => new Response(body, init))
  const baseUrl = 'http://localhost'
  const select = (fetch) => new PostgrestClient(baseUrl, { fetch }).from('users').select()
  const get = (fetch) => createClient({ baseUrl, fetch }).GET('/user')

  test('reads postgrest-js, whose builder sends once', async () => {
    const fetch = answering('[{"id":1}]')
    expect(await fromDataError(select(fetch))).toStrictEqual({ ok: true, value: [{ id: 1 }] })
    expect(fetch).toHaveBeenCalledTimes(1)
    expect(
      await fromDataError(select(answering('{"code":"42P01"}', { status: 404 }))),
    ).toStrictEqual({ ok: false, error: { code: '42P01' } })
    expect((await fromDataError(select(answering(null, { status: 500 })))).ok).toBe(false)
  })

  test('reads openapi-fetch', async () => {
    expect(await fromDataError(get(answering('{"id":1}')))).toStrictEqual({
      ok: true,
      value: { id: 1 },
    })
    expect(await fromDataError(get(answering(null, { status: 204 })))).toStrictEqual({
      ok: true,
      value: undefined,
    })
    expect(await fromDataError(get(answering('{"code":1}', { status: 404 })))).toStrictEqual({
      ok: false,
      error: { code: 1 },
    })
  })

  test.each([{}, { 'Content-Length': '0' }])(
    'an empty 500 with %j is a failure',
    async (headers) => {
      const { error } = await fromDataError(get(answering(null, { status: 500, headers })))
      expect(error.message).toContain('status 500')
      expect(error.cause).toBeInstanceOf(Response)
    },
  )

  test('both null is a success, and a falsy error a failure', () => {
    expect(fromDataError({ data: null, error: null })).toStrictEqual({ ok: true, value: null })
    expect(fromDataError({ data: null, error: 0 })).toStrictEqual({ ok: false, error: 0 })
  })

  test.each([null, new Response(), ok(1)])('refuses %j', (input) => {
    expect(() => fromDataError(input)).toThrow(NotAResultError)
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

  test('refuses a schema', () => {
    expect(() => fromStandard(z.string())).toThrow("schema['~standard'].validate")
  })
})
