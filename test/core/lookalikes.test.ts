// Objects that have some of the keys of a family, and must not be read as one of it.
import { isResult, toPlain } from 'result-bridge'
import { expect, test } from 'vitest'

const inheriting = (members, fields) => Object.assign(Object.create(members), fields)

test.each([
  ['an inherited tag', inheriting({ _tag: 'Left' })],
  ['a tag beside pipe', inheriting({ pipe() {} }, { _tag: 'Left' })],
  ['a tag beside an unknown key', { _tag: 'Right', id: null }],
  ['unwrap without isOk', { unwrap() {}, unwrapErr() {} }],
  ["valibot's key without typed", { success: true, output: 1 }],
  ['a value behind unwrap', inheriting({ unwrap: () => 1 }, { success: true })],
  ['a type that is no word', { success: false, error: null, type: 404 }],
  ['a word that is in no tag', { success: false, error: null, why: 'failed' }],
])('%s is refused', (_what, source) => {
  expect(isResult(source)).toBe(false)
  expect(() => toPlain(source)).toThrow(/^Expected a result/)
})

test.each([
  [
    { success: true, isOk: () => true, value: 2, data: 1 },
    { ok: true, value: 1 },
  ],
  [
    { ok: false, val: 1, err: 'A' },
    { ok: false, error: 'A' },
  ],
  [
    { isRight: () => false, extract: () => 'A' },
    { ok: false, error: 'A' },
  ],
])('%j is read by the right family', (source, expected) => {
  expect(toPlain(source)).toStrictEqual(expected)
})
