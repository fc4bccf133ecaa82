// Generated replies whose true outcome is known. Each one is read rightly, or refused.
import fc from 'fast-check'
import { attempt, NotAResultError, toPlain } from 'result-bridge'
import { defineShape, fromDataError } from 'result-bridge/custom'
import { expect, test } from 'vitest'
import { viaJson } from '../support/helpers.js'

const [VALUE, ERROR] = ['the value', 'the error']
const some = (keys, held) => fc.dictionary(fc.constantFrom(...keys), held, { maxKeys: 2 })
const merged = (...parts) => fc.tuple(...parts).map((each) => Object.assign({}, ...each))

const noError = fc.constantFrom(undefined, null, '', false, [])
const placeholder = fc.oneof(noError, fc.constantFrom(true, {}))
const noData = fc.constantFrom(undefined, null)
const extras = some(['requestId', 'timestamp', 'meta'], fc.constant('extra'))
const flag = (isOk) => fc.constantFrom({ ok: isOk }, { success: isOk }, { ok: isOk, success: isOk })
const at = (keys, held) => fc.constantFrom(...keys).map((key) => ({ [key]: held }))

const DOCUMENTED = ['error', 'err', 'errors', 'reason', 'message', 'code']
const ELSEWHERE = ['data', 'value', 'why', 'msg', 'detail', 'serverError', 'type']

/** A failure has placeholders in some error keys, and its error in any one key. */
const failures = (marks, keys) =>
  merged(some(DOCUMENTED, placeholder), some(['data'], noData), extras, marks, at(keys, ERROR))

const successes = (marks, keys) =>
  merged(some(['error', 'errors'], noError), extras, marks, at(keys, VALUE))

const outcomeOf = (read, reply) => {
  const { value: result, error: thrown } = attempt(() => read(reply))
  if (thrown) return thrown instanceof NotAResultError ? 'refused' : thrown
  return result.ok ? ['success', result.value] : ['failure', result.error]
}

/** Checks each reply as it is, after JSON and as an instance. Every allowed outcome must occur. */
function expectOutcomes(read, replies, allowed) {
  const seen = new Set()
  const check = (reply) => {
    for (const form of [
      reply,
      viaJson(reply),
      Object.assign(Object.create({ describe() {} }), reply),
    ]) {
      const outcome = outcomeOf(read, form)
      expect(allowed).toContainEqual(outcome)
      seen.add(String(outcome))
    }
  }
  fc.assert(fc.property(replies, check), { numRuns: 1000 })
  expect(seen.size).toBe(allowed.length)
}

const [SUCCEEDS, FAILS] = [
  ['success', VALUE],
  ['failure', ERROR],
]

test.each([toPlain, fromDataError])('a flagged reply is read from its documented keys', (read) => {
  expectOutcomes(read, failures(flag(false), DOCUMENTED), [FAILS])
  expectOutcomes(read, successes(flag(true), ['value', 'data', 'result']), [SUCCEEDS])
})

test.each([toPlain, fromDataError])('a flagged reply with another key is refused', (read) => {
  expectOutcomes(read, failures(flag(false), ELSEWHERE), ['refused'])
  expectOutcomes(read, successes(flag(true), ['user', 'body']), ['refused'])
})

test('an error beside a true flag is never a success', () => {
  const replies = merged(
    flag(true),
    at(['value', 'data'], VALUE),
    at(['error', 'err', 'errors'], ERROR),
  )
  expectOutcomes(toPlain, replies, ['refused'])
  expectOutcomes(fromDataError, replies, [FAILS, 'refused'])
})

test('a reply without a flag is read from data, error and errors', () => {
  const empty = some(['error', 'errors'], noError)
  expectOutcomes(fromDataError, successes(fc.constant({}), ['data']), [SUCCEEDS])
  expectOutcomes(fromDataError, successes(fc.constant({}), ['result', 'user']), ['refused'])
  const data = some(['data'], fc.constantFrom(null, VALUE))
  expectOutcomes(fromDataError, merged(empty, extras, data, at(['error', 'errors'], ERROR)), [
    FAILS,
  ])
  const elsewhere = at(['err', 'serverError', 'apiError', 'why', 'reason'], ERROR)
  expectOutcomes(fromDataError, merged(empty, some(['data'], noData), elsewhere), [
    FAILS,
    'refused',
  ])
})

test('with error: true, the error is in the next documented key', () => {
  const marks = fc.constant({ error: true })
  expectOutcomes(fromDataError, failures(marks, DOCUMENTED), [FAILS])
  expectOutcomes(fromDataError, failures(marks, ELSEWHERE), ['refused'])
})

test('a failed class is read from error or value, and refused if its error is elsewhere', () => {
  const read = (fields) => toPlain(Object.assign(Object.create({ isOk: () => false }), fields))
  const defaults = fc.record({ value: fc.constantFrom(null, '', 0, false, [], {}) })
  expectOutcomes(read, merged(defaults, extras, at(['error', 'value'], ERROR)), [FAILS])
  const others = [...DOCUMENTED.slice(1), 'why', 'data', 'anything']
  expectOutcomes(read, merged(defaults, some(['error'], placeholder), at(others, ERROR)), [
    'refused',
  ])
})

test.each([
  { value: 'Data', error: 'Errors' },
  { value: 'Data', error: 'Errors', required: false },
  { value: ['Data'], error: ['Errors'] },
  { tag: 'Code', ok: 0, value: 'Data', error: 'Errors' },
  { tag: 'Code', ok: 0, value: 'Data' },
  { tag: 'Code', err: 1, value: 'Data', error: 'Errors' },
  { tag: 'status', err: 'error', value: 'Data', error: 'Errors' },
  { tag: 'status', ok: 'done', value: 'Data', error: 'Errors' },
])("the shape %j refuses a framework's error page", (spec) => {
  const pages = merged(
    some(['status', 'statusCode'], fc.constant(500)),
    at(['title', 'message'], ERROR),
  )
  expectOutcomes(defineShape(spec).from, pages, ['refused'])
})
