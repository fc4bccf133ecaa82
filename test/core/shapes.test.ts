import * as sapphire from '@sapphire/result'
import * as boxed from '@swan-io/boxed'
import * as awaitly from 'awaitly'
import { Result as Better } from 'better-result'
import * as effect4 from 'effect'
import * as effect3 from 'effect3'
import * as fpOption from 'fp-ts/lib/Option.js'
import { err, ok, okAsync } from 'neverthrow'
import { createNone, createSome } from 'option-t/plain_option'
import * as oxide from 'oxide.ts'
import * as purify from 'purify-ts'
import { isResult, NotAResultError, toPlain } from 'result-bridge'
import * as maybe from 'true-myth/maybe'
import * as tsResults from 'ts-results'
import * as es from 'ts-results-es'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { thrownBy, viaJson } from '../support/helpers.js'

describe('reads', () => {
  test('zod', () => {
    const failed = z.string().safeParse(1)
    expect(toPlain(z.string().safeParse('a'))).toStrictEqual({ ok: true, value: 'a' })
    expect(toPlain(failed).error).toBe(failed.error)
  })

  test('valibot, whose failure has an output too', () => {
    const schema = v.pipe(v.string(), v.minLength(2))
    const failed = v.safeParse(schema, 'a')
    expect(failed.output).toBe('a')
    expect(toPlain(failed)).toStrictEqual({ ok: false, error: failed.issues })
    expect(toPlain(v.safeParse(schema, 'ab'))).toStrictEqual({ ok: true, value: 'ab' })
  })

  test('the entries of Promise.allSettled', async () => {
    const entries = await Promise.allSettled([1, Promise.reject('A')])
    expect(entries.map(toPlain)).toStrictEqual([
      { ok: true, value: 1 },
      { ok: false, error: 'A' },
    ])
  })

  test('a flag alone as a result without a payload', () => {
    expect([{ ok: true }, { success: true }].map(toPlain)).toStrictEqual(
      Array(2).fill({ ok: true, value: undefined }),
    )
    expect([{ ok: false }, { success: false }].map(toPlain)).toStrictEqual(
      Array(2).fill({ ok: false, error: undefined }),
    )
  })

  test("ts-results' error from the right field after JSON", () => {
    expect(toPlain(viaJson(tsResults.Err('A')))).toStrictEqual({ ok: false, error: 'A' })
  })

  test('a cause, and leaves its key out when there is none', () => {
    const cause = new Error('why')
    expect(toPlain(awaitly.err('A', { cause })).cause).toBe(cause)
    expect(toPlain(awaitly.err(undefined, { cause })).cause).toBe(cause)
    expect(toPlain({ ok: false, error: 'A', cause: 0 }).cause).toBe(0)
    expect(toPlain({ ok: false, error: 'A', cause: undefined })).not.toHaveProperty('cause')
  })
})

describe('refuses', () => {
  class Failure extends effect3.Data.TaggedError('Failure') {}

  test.each([
    ['a fetch Response', new Response('', { status: 500 }), /got object Response.*defineShape/],
    ['null', null, /got null\. Return a result/],
    ['undefined', undefined, /got undefined\. Return a result/],
    ['a number', 1, /got number/],
    ['an Effect 4', effect4.Effect.sync(() => 1), /fromEffect/],
    ['an Effect 3', effect3.Effect.sync(() => 1), /fromEffect/],
    ['an error that is tagged like an Exit', new Failure(), /got object/],
    ['an array', [null, 1], /got array\. .*fromTuple/],
    ['a function', () => ok(1), /got function\. Call the function first, or give it to wrap/],
    ['an Ok after JSON', viaJson(ok(1)), /have its sender use toSuccessData/],
    ['an Err after JSON', viaJson(err(1)), /have its sender use toSuccessData/],
    ['{ data, error }', { data: 1, error: null }, /fromDataError/],
    ['{ data, errors }', { data: 1, errors: [] }, /fromDataError/],
    [
      'a reply with its status',
      { data: 1, error: null, status: 200, statusText: 'OK' },
      /fromDataError/,
    ],
    ['a labelled tuple', ['right', 1], /array\..*defineShape for another tuple/],
    ['a tuple with a string error', ['GONE', undefined], /fromTuple/],
    [
      'an instance with a value',
      new (class Box {
        value = 1
      })(),
      /Box \{value\}\. Return.*defineShape/,
    ],
    ['an async isOk', { value: 1, isOk: async () => false }, /defineShape/],
    [
      'async sides',
      { value: 1, isLeft: async () => true, isRight: async () => false },
      /defineShape/,
    ],
    ['neither side', { value: 1, isLeft: () => false, isRight: () => false }, /defineShape/],
    ['a Right without isLeft', { value: 1, isRight: () => true }, /defineShape/],
    [
      'a Left with an error too',
      { value: 1, error: 2, isLeft: () => true, isRight: () => false },
      /defineShape/,
    ],
    ['data that a code decides', { code: 500, data: null }, /defineShape/],
    ['an error beside other data', { id: 1, error: null }, /defineShape/],
    ['a flag beside other data', { ok: true, channel: 'C1' }, /\{ok, channel\}.*defineShape/],
    ['a success flag beside other data', { success: true, id: 1 }, /defineShape/],
    ['a flag that is no boolean', { ok: 1, value: 1 }, /defineShape/],
    ['an iterator result', { value: 1, done: false }, /defineShape/],
    ['an object without a prototype', Object.create(null), /got object \{\}/],
  ])('%s, with the remedy', (_name, input, message) => {
    const error = thrownBy(() => toPlain(input))
    expect(error).toBeInstanceOf(NotAResultError)
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toMatch(message)
    expect(isResult(input)).toBe(false)
  })

  test('without showing a value, or more than a few keys', () => {
    const { message } = thrownBy(() =>
      toPlain({ token: 'secret', a: 1, b: 1, c: 1, d: 1, last: 1 }),
    )
    expect(message).toContain('token')
    expect(message).not.toMatch(/secret|last/)
    expect(thrownBy(() => toPlain('secret')).message).not.toContain('secret')
  })

  test.each([
    ['Effect 4', effect4.Option.some(1), effect4.Option.none()],
    ['Effect 3', effect3.Option.some(1), effect3.Option.none()],
    ['fp-ts', fpOption.some(1), fpOption.none],
    ['true-myth', maybe.just(1), maybe.nothing()],
    ['ts-results', tsResults.Some(1), tsResults.None],
    ['ts-results-es', es.Some(1), es.None],
    ['option-t', createSome(1), createNone()],
    ['purify-ts', purify.Just(1), purify.Nothing],
    ['oxide.ts', oxide.Some(1), oxide.None],
    ['boxed', boxed.Option.Some(1), boxed.Option.None()],
    ['sapphire', sapphire.some(1), sapphire.none],
  ])("%s's Option", (name, some, none) => {
    const message =
      name === 'option-t'
        ? 'defineShape'
        : 'Match the Option to a result, with an error for the empty case'
    for (const option of [some, none]) {
      expect(() => toPlain(option)).toThrow(NotAResultError)
      expect(() => toPlain(option)).toThrow(message)
    }
  })

  test.each([
    ['Effect 4 Exit', effect4.Exit.succeed(1), effect4.Exit.fail(1)],
    ['Effect 3 Exit', effect3.Exit.succeed(1), effect3.Exit.fail(1)],
    ['better-result', Better.ok(1), Better.err(1)],
    ['boxed', boxed.Result.Ok(1), boxed.Result.Error(1)],
  ])('both sides of %s after JSON', (_name, ...sides) => {
    for (const side of sides) expect(() => toPlain(viaJson(side))).toThrow(NotAResultError)
  })
})

describe('isResult', () => {
  test('is true of an Exit that died, and false of a promise', () => {
    expect(isResult(effect4.Exit.die('bug'))).toBe(true)
    expect(isResult(okAsync(1))).toBe(false)
  })

  test('never throws', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    expect(isResult(proxy)).toBe(false)
  })
})

test('other TypeErrors are no NotAResultError', () => {
  expect(new TypeError('other')).not.toBeInstanceOf(NotAResultError)
})

test('a refusal begins with what was expected and what arrived', () => {
  expect(thrownBy(() => toPlain(null)).message).toBe(
    'Expected a result, got null. Return a result on every path.',
  )
})

test('a thrown null is no NotAResultError', () => {
  expect([null, undefined].map((thrown) => thrown instanceof NotAResultError)).toEqual([
    false,
    false,
  ])
})

test.each([{ andThen() {} }, { _promise: {} }])(
  'a thenable with half the marks of a ResultAsync gives a real promise',
  async (marks) => {
    const converted = toPlain({ ...marks, then: (resolve) => void resolve(ok(1)) })
    expect(converted).toBeInstanceOf(Promise)
    expect(await converted).toEqual({ ok: true, value: 1 })
  },
)
