// When a shape may read a missing value or error as `undefined`.
import { defineShape } from 'result-bridge/custom'
import { describe, expect, test } from 'vitest'

const keys = { value: 'data', error: 'message' }
const byFlag = { tag: 'success', err: false, ...keys }
const byWord = { tag: 'status', err: 'error', ...keys }
const byOk = { tag: 'status', ok: 'fine', ...keys }

test.each([
  [byFlag, { message: 'Forbidden' }],
  [byFlag, { success: 'no', message: 'Forbidden' }],
  [byWord, { status: 403, message: 'Forbidden' }],
  [byOk, { status: 'broken', reason: 'A' }],
  [keys, { status: 500 }],
  [keys, { message: null, user: 1 }],
  [keys, Buffer.from('A')],
])('%j refuses %j', (spec, input) => {
  expect(() => defineShape(spec).from(input)).toThrow(/^Expected a result/)
})

test.each([
  [byFlag, { success: true, message: 'Saved' }],
  [byWord, { status: 'fine', message: '' }],
  [byOk, { status: 'fine', msg: 'Saved', code: 0 }],
  [
    { ...byWord, required: false },
    { status: 'fine', message: 'Saved' },
  ],
  [keys, { message: null, status: 204 }],
  [keys, { meta: 1, metadata: 1, timestamp: 1, requestId: 1 }],
  [
    { ...keys, fill: { version: 1 } },
    { message: null, version: 1 },
  ],
])('%j reads %j as a success without a value', (spec, input) => {
  expect(defineShape(spec).from(input)).toStrictEqual({ ok: true, value: undefined })
})

test('an unknown option is named on one line', () => {
  expect(() => defineShape({ ...keys, 'größe\n': 1 })).toThrow('größe? is not an option')
})

test('data behind a getter counts, and an error accessor is not called on a success', () => {
  const { from } = defineShape(keys)
  const withGetter = Object.create({
    get user() {
      return 1
    },
  })
  expect(() => from(withGetter)).toThrow(/^Expected a result/)
  expect(from(Object.create({ getError: () => 'A' })).ok).toBe(true)
})

test('a shape without value takes any object for a success', () => {
  expect(defineShape({ error: 'error' }).from({ id: 1 }).value).toEqual({ id: 1 })
})

test('one error key of several makes a status harmless', () => {
  expect(defineShape({ value: 'data', error: ['a', 'b'] }).from({ a: null, status: 204 }).ok).toBe(
    true,
  )
})

test('only a boolean err has an opposite', () => {
  expect(() => defineShape(byWord).from({ status: false, message: 'A' })).toThrow(/^Expected/)
})

describe("an error of '' with no value", () => {
  const several = { value: ['a', 'b'], error: ['why', 'message'] }

  test.each([keys, several, { ...keys, fill: { message: 'None' } }])('is refused by %j', (spec) => {
    expect(() => defineShape(spec).from({ data: null, message: '' })).toThrow('set emptyIsError')
  })

  test.each([true, false])('follows emptyIsError: %s', (emptyIsError) => {
    expect(defineShape({ ...keys, emptyIsError }).from({ message: '' }).ok).toBe(!emptyIsError)
  })

  test.each([
    [keys, { data: 0, message: '' }],
    [several, { a: 1, message: '' }],
    [
      { ...keys, value: 'get()' },
      { get: () => 1, message: '' },
    ],
    [{ error: 'message' }, { message: '' }],
    [{ ...keys, fill: { message: '' } }, { message: '' }],
    [byOk, { status: 'fine', message: '' }],
  ])('is no doubt for %j and %j', (spec, input) => {
    expect(defineShape(spec).from(input).ok).toBe(true)
  })
})
