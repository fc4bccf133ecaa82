import { PostgrestClient } from '@supabase/postgrest-js'
import { err, ok } from 'neverthrow'
import createClient from 'openapi-fetch'
import { NotAResultError, toPlain } from 'result-bridge'
import { fromDataError, toDataError } from 'result-bridge/custom'
import { describe, expect, test, vi } from 'vitest'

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

  test.each([null, new Response(), ok(1), [[]], { message: 'Denied' }])('refuses %j', (input) => {
    expect(() => fromDataError(input)).toThrow(NotAResultError)
    expect(() => fromDataError(input)).toThrow(/^Expected a result, got.*fromDataError takes/)
  })
})

const denied = [{ message: 'Denied' }]

test.each([
  [{ success: false, data: null, message: 'Denied' }, 'Denied'],
  [{ ok: false, data: 1, error: null, message: 'Denied' }, 'Denied'],
  [{ ok: true, success: false, error: null }, null],
  [{ success: true, data: 1, error: 'A' }, 'A'],
  [{ data: null, errors: denied }, denied],
  [{ data: { partial: 1 }, errors: denied }, denied],
  [{ errors: { name: 'Too short' } }, { name: 'Too short' }],
  [{ data: 1, errors: 'Denied' }, 'Denied'],
  [{ data: 1, error: 'A', errors: denied }, 'A'],
  [{ data: 1, error: null, errors: denied }, denied],
  [{ success: true, result: 1, errors: denied }, denied],
  [{ error: true, message: 'Denied' }, 'Denied'],
  ...[true, '', 0, [], {}].map((error) => [{ data: null, error, status: 400 }, error]),
  ...[false, 0, {}].map((error) => [{ error, response: { ok: false } }, error]),
])('%j is a failure', (reply, error) => {
  expect(fromDataError(reply)).toStrictEqual({ ok: false, error })
})

test.each([
  [{ success: true, data: 1, error: '' }, 1],
  [{ success: true, result: 1 }, 1],
  [{ success: true, error: '' }, undefined],
  [{ success: true, data: null, id: 2 }, null],
  [{ success: true, data: null }, null],
  [{ data: 1, errors: [] }, 1],
  [{ data: 1, errors: {} }, 1],
  ...[false, '', 0, []].map((error) => [{ data: 1, error, id: 2 }, 1]),
  [{ data: null, error: false, message: 'Deleted' }, null],
  [{ data: 1, response: { ok: true } }, 1],
  [Object.assign([null, undefined, false, true], { data: undefined, error: null }), undefined],
  [{ data: 1, parseErrors: denied }, 1],
  [{ error: null, count: 1 }, undefined],
  [{ errors: [], status: 204 }, undefined],
  [{}, undefined],
])('%j is a success', (reply, value) => {
  expect(fromDataError(reply)).toStrictEqual({ ok: true, value })
})

test.each([
  { data: null, error: null, lastError: 'A' },
  { data: null, message: 'Denied' },
  { data: null, error: '', message: 'Deleted' },
  { data: null, error: 0, message: 'Deleted' },
  { id: 1, result: 7, error: null },
  { success: true, user: 1 },
  { data: 'File too big', error: true },
])('%j is refused, since its data or its error may be elsewhere', (reply) => {
  expect(() => fromDataError(reply)).toThrow(
    /^Expected a result, got.*name its keys with defineShape/,
  )
})

test('a flagged failure keeps its cause', () => {
  expect(fromDataError({ ok: false, error: 'A', cause: 'B' }).cause).toBe('B')
})

test('toDataError writes what fromDataError reads, and no error that would look like a success', () => {
  const results = [ok(null), ok(1), err(0), err('')]
  expect([ok(1), err('A')].map(toDataError)).toStrictEqual([
    { data: 1, error: null },
    { data: null, error: 'A' },
  ])
  expect(results.map(toDataError).map(fromDataError)).toStrictEqual(results.map(toPlain))
  for (const error of [null, undefined, false])
    expect(() => toDataError(err(error))).toThrow('Map the error first')
})
