import { err, ok } from 'neverthrow'
import { NotAResultError } from 'result-bridge'
import { defineShape } from 'result-bridge/custom'
import { describe, expect, test, vi } from 'vitest'
import { Left, Outcome, Right } from '../../support/classes.js'

const failed = (error) => ({ ok: false, error })
const fine = (value) => ({ ok: true, value })
const both = { value: 'value', error: 'value' }

describe('a key that ends in ()', () => {
  const getters = { tag: 'isSuccess', ok: true, value: 'getValue()', error: 'getError()' }

  test("calls only the true side's method, on its instance", () => {
    const { from } = defineShape(getters)
    expect([new Outcome(true, 1), new Outcome(false, 'A')].map(from)).toEqual([
      fine(1),
      failed('A'),
    ])
  })

  test('decides as a tag', () => {
    const { from } = defineShape({ tag: 'isLeft()', err: true, ...both })
    expect([new Right(1), new Left('A')].map(from)).toEqual([fine(1), failed('A')])
  })

  test.each([
    [{ tag: 'failed()', err: true, value: 'get()', error: 'why()' }, [1, 0, 1]],
    [{ value: 'get()', error: 'why()' }, [0, 0, 1]],
  ])('calls each method once under %j', (spec, calls) => {
    const source = { failed: vi.fn(() => true), get: vi.fn(), why: vi.fn(() => 'A') }
    expect(defineShape(spec).from(source)).toEqual(failed('A'))
    expect(Object.values(source).map((method) => method.mock.calls.length)).toEqual(calls)
  })

  test('may give undefined under a spec of all five fields, but not under required', () => {
    const exact = { ...getters, err: false }
    const source = Object.assign(new Outcome(true, undefined), { id: 1 })
    expect(defineShape(exact).from(source)).toEqual(fine(undefined))
    expect(() => defineShape({ ...exact, required: true }).from(source)).toThrow('required: false')
  })

  test('leaves a promise that a payload method gives as it is', () => {
    const promise = Promise.resolve(1)
    expect(defineShape(getters).from(new Outcome(true, promise)).value).toBe(promise)
  })

  test('refuses a missing method, and an async tag', () => {
    expect(() => defineShape(getters).from({ isSuccess: true, getValue: 1 })).toThrow(
      NotAResultError,
    )
    const { from } = defineShape({ tag: 'isLeft()', err: true, ...both })
    expect(() => from({ value: 1 })).toThrow('no method isLeft()')
    expect(() => from({ value: 1, isLeft: () => Promise.reject(new Error()) })).toThrow('is async')
  })

  test('cannot write, on either side', () => {
    for (const result of [ok(1), err('A')])
      expect(() => defineShape(getters).to(result)).toThrow('defineTarget')
  })

  test('is needed for a method under a tag with labels, but not with a test', () => {
    expect(() => defineShape({ tag: 'isLeft', err: true, ...both }).from(new Left('A'))).toThrow(
      "'isLeft()'",
    )
    const { from } = defineShape({ tag: 'isLeft', err: (isLeft) => isLeft(), ...both })
    expect(from(new Left('A'))).toEqual(failed('A'))
  })

  test('is not implied under value or error', () => {
    const run = vi.fn()
    const { from } = defineShape({ value: 'data', error: 'error' })
    expect([{ data: run }, { error: run }].map(from)).toEqual([fine(run), failed(run)])
    expect(run).not.toHaveBeenCalled()
  })
})

describe('fill', () => {
  const fill = { data: null, message: '', success: 'never written' }
  const api = defineShape({ tag: 'success', ok: true, value: 'data', error: 'message', fill })

  test('writes the keys that a side does not set', () => {
    expect([ok(1), err('A'), ok(undefined)].map(api.to)).toStrictEqual([
      { success: true, data: 1, message: '' },
      { success: false, data: null, message: 'A' },
      { success: true, data: undefined, message: '' },
    ])
  })

  test('replaces the null of a spec without a tag', () => {
    const write = (spec) => [ok(1), err('A')].map(defineShape(spec).to)
    expect(write({ value: 'right', error: 'left', fill: {} })).toStrictEqual([
      { right: 1 },
      { left: 'A' },
    ])
    expect(write({ value: 0, error: 1, fill: {} })).toStrictEqual([
      [1, undefined],
      [undefined, 'A'],
    ])
    expect(write({ value: 0, error: 1, fill: { 0: 0, 2: 'x' } })).toStrictEqual([
      [1, undefined, 'x'],
      [0, 'A', 'x'],
    ])
  })

  test('gives way to the keys of a spread payload', () => {
    const { to } = defineShape({ tag: 'ok', ok: true, fill: { code: 0, hint: '' } })
    expect(to(err({ code: 4 }))).toStrictEqual({ ok: false, code: 4, hint: '' })
  })

  test('gives each envelope lists and objects of its own', () => {
    const at = new Date(0)
    const { to } = defineShape({
      value: 'data',
      error: 'errors',
      fill: { errors: [], meta: { at, tags: [] } },
    })
    const first = to(ok(1))
    first.errors.push('A')
    first.meta.tags.push('B')
    expect(to(ok(1))).toStrictEqual({ data: 1, errors: [], meta: { at, tags: [] } })
    expect(first.meta.at).toBe(at)
  })

  test('copies what is inside its lists too', () => {
    const { to } = defineShape({ value: 'data', error: 'error', fill: { hints: [{ tags: [] }] } })
    to(ok(1)).hints[0].tags.push('A')
    expect(to(ok(1)).hints).toStrictEqual([{ tags: [] }])
  })

  test('stands after the tag and a value, and before an error', () => {
    const { to } = defineShape({
      tag: 'ok',
      ok: true,
      value: 'data',
      error: 'why',
      fill: { id: 0 },
    })
    expect([ok(1), err('A')].map((each) => Object.keys(to(each)).join())).toEqual([
      'ok,data,id',
      'ok,id,why',
    ])
  })

  test('never makes a success read as a failure', () => {
    const { to } = defineShape({ value: 'data', error: 'error', fill: { error: 'none' } })
    expect(() => to(ok(1))).toThrow('put no error in fill')
  })
})

describe('emptyIsError', () => {
  const { from, to } = defineShape({ value: 'data', error: 'error', emptyIsError: true })

  test.each([[''], [false], [[]], [0]])('makes an error of %j, both ways', (error) => {
    expect(from({ error })).toEqual(failed(error))
    expect(from(to(err(error)))).toEqual(failed(error))
  })

  test.each([undefined, null])('leaves %s as no error', (error) => {
    expect(from({ data: 1, error })).toEqual(fine(1))
  })
})

test.each([
  [{ error: ['code', 'getMessage()'] }, 'error cannot list a method'],
  [{ error: 'error', fill: [] }, 'fill must be a plain object, got array'],
  [{ value: 0, error: 1, fill: { data: 1 } }, 'positions from 0 to 2 as its keys'],
  [{ error: 'error', emptyIsError: 1 }, 'emptyIsError must be true or false'],
  [{ tag: 'ok', ok: true, emptyIsError: true }, 'leave emptyIsError out'],
])('the spec %j is refused', (spec, message) => {
  expect(() => defineShape(spec)).toThrow(message)
})
