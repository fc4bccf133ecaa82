// A short cut may only be faster: it must give what the long way gives.
import fc from 'fast-check'
import { err, ok } from 'neverthrow'
import { toPlain } from 'result-bridge'
import { expect, test } from 'vitest'
import { readOther } from '../../src/core/reading/read.js'
import { matcher, saysOkInList } from '../../src/core/reading/short-cuts.js'
import { failure, success } from '../../src/core/plain.js'
import { sources } from '../support/sources.js'

const shortCut = matcher(success, failure, () => undefined)
const payload = fc.constantFrom(undefined, null, 0, '', false, true, 'A', 'B')
const fields = (...keys) => Object.fromEntries(keys.map((key) => [key, payload]))
const DATA = fields('value', 'data', 'result', 'error', 'err', 'errors', 'message', 'cause', 'id')
const question = fc.constantFrom(
  () => true,
  () => false,
)

/** Each of these tells another shape, which the long way tries before a `success` flag. */
const collision = fc.oneof(
  fc.constant({}),
  fc.record({ ok: fc.oneof(fc.boolean(), fc.constant('yes')) }),
  fc.record({ isOk: question, value: payload }),
  fc.record({ isLeft: question, isRight: question, value: payload }),
  fc.record({ isRight: question, extract: fc.constant(() => 'X') }),
  fc.record({ _tag: fc.constantFrom('Left', 'Success', 'Other'), left: payload }),
  fc.record({ typed: fc.boolean(), output: payload, issues: payload }),
  fc.record({ '~result': fc.constant({ ok: false, error: 'held' }) }),
  fc.record({ then: fc.constant(() => undefined) }),
)

function expectAgreement(arbitrary) {
  let taken = 0
  const agrees = (source) => {
    const quick = shortCut(source)
    if (!quick) return
    taken++
    expect(quick).toStrictEqual(readOther(source))
  }
  fc.assert(fc.property(arbitrary, agrees), { numRuns: 5000 })
  expect(taken).toBeGreaterThan(100)
}

const some = (flags) => fc.record({ ...flags, ...DATA }, { requiredKeys: Object.keys(flags) })

test('beside a success flag, with the keys of any other shape', () => {
  expectAgreement(
    fc
      .tuple(some({ success: fc.boolean() }), collision)
      .map((parts) => Object.assign({}, ...parts)),
  )
})

test('beside an ok flag', () => {
  expectAgreement(some({ ok: fc.boolean() }))
})

test("on every library's results", () => {
  const made = fc.tuple(fc.constantFrom(...sources), fc.constantFrom('ok', 'err'), payload)
  expectAgreement(
    made
      .filter(([source, side, held]) => source.holds?.(held, side) ?? true)
      .map(([source, side, held]) => source[side](held)),
  )
})

test.each([
  { success: true, data: 0 },
  { success: false, error: 'A' },
  { success: false, err: 'A', cause: 'B' },
])('%j takes a short cut', (source) => {
  expect(shortCut(source)).toStrictEqual(toPlain(source))
})

test.each([{ ok: true, value: 0 }, { ok: false, error: 'A' }, ok(0), err('A')])(
  '%j takes one too, unless it is a thenable',
  (source) => {
    expect(shortCut(source)).toStrictEqual(toPlain(source))
    expect(
      shortCut(Object.assign(Object.create(source), { then: () => undefined })),
    ).toBeUndefined()
  },
)

test('a list asks an Ok at once, unless it is a thenable', () => {
  const thenable = Object.assign(ok(1), { then: () => undefined })
  expect([ok(1), err('A'), thenable].map(saysOkInList)).toEqual([true, false, false])
})
