import fc from 'fast-check'
import { left, right } from 'fp-ts/lib/Either.js'
import { createErr } from 'option-t/plain_result'
import { isResult, NotAResultError, toPlain } from 'result-bridge'
import { all } from 'result-bridge/chain'
import { Err, Ok } from 'ts-results'
import { expect, test } from 'vitest'
import { expectedOf, FAILURE, HARMLESS, SUCCESS } from '../support/envelopes.js'
import { viaJson } from '../support/helpers.js'

const ok = (value) => ({ ok: true, value })
const failed = (error) => ({ ok: false, error })

test.each([
  [{ ok: true, data: 5 }, ok(5)],
  [{ success: true, result: null, error: '', errors: [] }, ok(null)],
  [{ ok: true, value: 1, data: 2 }, ok(1)],
  [{ success: true, value: 1, data: 2 }, ok(2)],
  [{ ok: true, value: undefined, data: 2 }, ok(2)],
  [{ success: true, error: null }, ok(undefined)],
  [{ success: true, message: 'Saved' }, ok(undefined)],
  [{ success: true, data: undefined, user: 1 }, ok(undefined)],
  [{ success: true, user: undefined }, ok(undefined)],
  [viaJson({ success: true, data: undefined, status: 204 }), ok(undefined)],
  [{ success: false, message: 'Out of stock' }, failed('Out of stock')],
  [{ success: false, error: undefined, message: 'm' }, failed('m')],
  ...[null, '', true, false, [], {}].flatMap((error) => [
    [{ ok: false, error, message: 'Sold out' }, failed('Sold out')],
    [{ success: false, error, data: null, status: 409 }, failed(error)],
  ]),
  [{ ok: false, errors: [], code: 1, data: 'ignored' }, failed(1)],
  [{ ok: false, error: 0, message: 'm' }, failed(0)],
  [{ ok: true, success: false, error: 'A' }, failed('A')],
  [{ ok: false, success: true, error: 'A' }, failed('A')],
  [
    { success: false, error: 'A', cause: 'B' },
    { ...failed('A'), cause: 'B' },
  ],
  [{ success: true, data: 1, status: 'rejected', reason: 'part of the data' }, ok(1)],
  [{ success: true, typed: true, data: 1 }, ok(1)],
  [{ ok: true, data: 1, typed: true, output: 2 }, ok(1)],
  [{ ok: false, err: 'A' }, failed('A')],
  [{ success: false, err: 'A', val: 1 }, failed('A')],
  [{ ok: false, message: 'A', val: 1 }, failed('A')],
  [{ success: false, error: 'A', issues: [] }, failed('A')],
])('reads %j', (envelope, expected) => {
  expect(toPlain(envelope)).toStrictEqual(expected)
})

test.each(['reason', 'message', 'code', ...HARMLESS])('%s may stand beside a flag alone', (key) => {
  expect([true, false].map((success) => toPlain({ success, [key]: 1 }).ok)).toEqual([true, false])
})

test('every mix of flags and keys is read by the table, or refused', () => {
  const flag = fc.constantFrom(true, false, 'yes')
  const keys = [...SUCCESS.ok, ...FAILURE, 'status', 'user']
  const fields = keys.map((key) =>
    fc.tuple(fc.constant(key), fc.constantFrom(key, key, null, undefined, '', true, [])),
  )
  const envelopes = fc
    .tuple(
      fc.record({ ok: flag, success: flag }, { requiredKeys: [] }),
      fc.array(fc.oneof(...fields), { maxLength: 4 }),
    )
    .map(([flags, entries]) => ({ ...flags, ...Object.fromEntries(entries) }))
  const read = (envelope) => (isResult(envelope) ? toPlain(envelope) : undefined)
  fc.assert(
    fc.property(
      envelopes,
      (envelope) => void expect(read(envelope)).toStrictEqual(expectedOf(envelope)),
    ),
    { numRuns: 3000 },
  )
})

test('an inherited flag counts only beside a payload key', () => {
  const inheriting = (flags, fields) => Object.assign(Object.create(flags), fields)
  expect(toPlain(inheriting({ success: true }, { result: 1 }))).toStrictEqual(ok(1))
  expect(toPlain(inheriting({ ok: true }, { error: null }))).toStrictEqual(ok(undefined))
  expect(toPlain(inheriting({ ok: false }, { success: true }))).toStrictEqual(ok(undefined))
  expect(() => toPlain(inheriting({ ok: false }, { status: 500 }))).toThrow(NotAResultError)
})

test("the libraries' plain results keep an undefined payload through JSON", async () => {
  const settled = await Promise.allSettled([undefined, Promise.reject()])
  for (const sides of [
    settled,
    [right(undefined), left(undefined)],
    [Ok(undefined), Err(undefined)],
  ]) {
    expect(viaJson(sides).map(toPlain)).toStrictEqual([ok(undefined), failed(undefined)])
  }
  expect(isResult({ status: 'rejected', id: 1 })).toBe(false)
})

test("ts-results' err is a flag, and option-t's a payload", () => {
  expect([Err(null), createErr(true)].map(toPlain)).toStrictEqual([failed(null), failed(true)])
  // Before 3.3 it had no `_stack`. `compat` runs that version itself.
  const older = (error) => {
    const result = Err(error)
    delete result._stack
    return result
  }
  for (const error of ['GONE', null]) expect(toPlain(older(error))).toStrictEqual(failed(error))
  expect([older('GONE'), createErr(true)].map(viaJson).map(toPlain)).toEqual([
    failed('GONE'),
    failed(true),
  ])
})

test('a Rust-style class whose unwrapErr throws has a defect', () => {
  class Outcome {
    constructor(fields) {
      Object.assign(this, fields)
    }
    isOk = () => this.tag === 'Ok'
    unwrap = () => this.value
    unwrapErr() {
      if (this.tag === 'Defect') throw this.cause
      return this.error
    }
  }
  const bug = new Error('bug')
  expect(toPlain(new Outcome({ tag: 'Ok', value: 1 }))).toStrictEqual(ok(1))
  expect(toPlain(new Outcome({ tag: 'Err', error: 'A' }))).toStrictEqual(failed('A'))
  expect(() => all([new Outcome({ tag: 'Defect', cause: bug })])).toThrow(bug)
})

test("a key of ts-results or valibot counts only beside that library's flag", () => {
  expect(toPlain({ success: true, data: 1, val: 2, err: null })).toStrictEqual(ok(1))
  expect(toPlain({ ok: true, data: 1, typed: true, issues: [] })).toStrictEqual(ok(1))
})

test('a class keeps its error under value, unless it has a key for one', () => {
  const isOk = () => false
  expect(toPlain({ isOk, value: 'A', ok: false })).toStrictEqual(failed('A'))
  expect(toPlain({ isOk, value: 'A', message: 'B' })).toStrictEqual(failed('A'))
  expect(toPlain({ isOk, value: 'A', _unsafeUnwrap: isOk })).toStrictEqual(failed('A'))
  expect(toPlain({ isOk, value: undefined, error: 'A' })).toStrictEqual(failed('A'))
  for (const flag of ['ok', 'success'])
    expect(toPlain({ isOk, value: null, [flag]: false, message: 'A' })).toStrictEqual(failed('A'))
})
