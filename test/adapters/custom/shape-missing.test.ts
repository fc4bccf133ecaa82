// When a shape may read a missing value or error as `undefined`.
import { defineShape } from 'result-bridge/custom'
import { expect, test } from 'vitest'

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
