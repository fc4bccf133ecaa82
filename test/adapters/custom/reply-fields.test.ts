// `fromDataError` refuses a reply in which another field says that it failed.
import { defineShape, fromDataError } from 'result-bridge/custom'
import { describe, expect, test } from 'vitest'
import { thrownBy } from '../../support/helpers.js'

const words = (text) => text.trim().split(/\s+/)
const withEach = (keys, values) => keys.flatMap((key) => values.map((value) => [key, value]))

const ERROR_KEYS =
  words(`err errCode errmsg errno error_code error_description errorMessage ErrorMessages errorMsg
  exception fault serverError validationErrors bindArgsValidationErrors fieldErrors formErrors Error Errors
  userErrors apiError authError networkError graphQLErrors`)
const FAILURE_FLAGS = words(
  'errored fail failed failure rejected has_error hasErrors hasFailed isErr isError isFailed isFailure isLeft',
)
const SUCCESS_FLAGS = words(
  'Ok Success successful succeeded isFulfilled isOk isRight isSuccess is_successful isValid wasSuccessful',
)
const STATUS_KEYS = words('status statusCode http_status code')
const TAGS = [...STATUS_KEYS, ...words('_tag type kind state result outcome')]

const FAILING = [
  ...withEach(ERROR_KEYS, ['A']),
  ...withEach(FAILURE_FLAGS, [true]),
  ...withEach(SUCCESS_FLAGS, [false]),
  ...withEach(TAGS, ['error', false]),
  ...withEach(['state'], words('err errors errored fail FAILED failure Left rejected')),
  ...withEach(STATUS_KEYS, [400, '500', 600, -1]),
  ...withEach(['success'], ['false', 0, '0', 'No']),
  ...withEach(['failed'], ['true', 2]),
  ...withEach(['code'], [1, 199, 50001]),
]

const SUCCEEDING = [
  ...withEach(FAILURE_FLAGS, [false]),
  ...withEach(SUCCESS_FLAGS, [true]),
  ...withEach(TAGS, ['success', true]),
  ...withEach(['state'], words('OK successful succeeded Right fulfilled')),
  ...withEach(STATUS_KEYS, [200, '399']),
  ['code', 0],
  ...withEach(['success'], ['true', 1, 'yes']),
  ...withEach(['errno', 'errorCode'], [0, '0000']),
  ...withEach(['errmsg'], ['ok', 'Success']),
]

const NEUTRAL = [
  ...withEach(ERROR_KEYS, [null]),
  ...withEach(['serverError'], ['', [], {}]),
  ...withEach(
    ['status'],
    [0, 1, 199, 'pending', '500ms', 'E500', '500.5', ' 500', [500], { toString: 1 }],
  ),
  ...withEach(['success'], ['Saved', null]),
  ...withEach(words('requestId subtype lastError postcode count state'), [404]),
  ['title', 'error'],
  ['isStale', false],
]

describe.each(FAILING)('%s: %j', (key, held) => {
  const reply = { data: 1, error: null, [key]: held }

  test('is refused, and both shapes that the message names read it', () => {
    const { message } = thrownBy(() => fromDataError(reply))
    expect(message).toContain(`Its ${key} may say that it failed`)
    expect(message).toContain('If so, make it the tag of defineShape')
    expect(message).toContain("use defineShape({ value: 'data', error: 'error' })")
    expect(defineShape({ value: 'data', error: 'error' }).from(reply).value).toBe(1)
    expect(defineShape({ tag: key, err: held, value: 'data' }).from(reply).error).toBe(reply)
  })
})

test.each(SUCCEEDING)('%s: %j makes a message beside no data harmless', (key, held) => {
  const reply = { data: null, message: 'Saved', [key]: held }
  expect(fromDataError(reply)).toStrictEqual({ ok: true, value: null })
})

test.each(NEUTRAL)('%s: %j says nothing about the outcome', (key, held) => {
  expect(fromDataError({ data: 1, error: null, [key]: held }).value).toBe(1)
  expect(() => fromDataError({ data: null, message: 'Saved', [key]: held })).toThrow('defineShape')
})

test('a getter counts, also beside a true flag, and a method does not', () => {
  class Reply {
    success = true
    data = 1
    get isError() {
      return this.data === 1
    }
    isSuccess() {}
  }
  expect(() => fromDataError(new Reply())).toThrow('Its isError may say that it failed')
  expect(fromDataError(Object.assign(new Reply(), { data: 2 })).value).toBe(2)
})

/** Runs the code that the refusal of a reply ends with. */
const advisedShape = (reply) =>
  new Function(
    'defineShape',
    `return ${thrownBy(() => fromDataError(reply)).message.match(/defineShape\(.*\)/)}`,
  )(defineShape)

test.each([
  [{ data: 1, errors: [] }, 1, { data: null, errors: ['A'] }],
  [{ data: 1 }, 1, { error: 'A' }],
  [{ data: 1, error: 0 }, 1, { error: 7 }],
  [{ data: 1, error: '' }, 1, { error: 'A' }],
  [{ data: 1, error: null, errors: [] }, 1, { data: 1, error: null, errors: ['A'] }],
  [{ success: true, result: 1 }, 1, { success: false, message: 'A' }],
  [{ ok: true }, undefined, { ok: false }],
  [{ error: null }, undefined, { error: 'A' }],
  [{ data: 1, error: null, errors: [] }, 1, { error: 'A', errors: [] }],
])('the shape in the message reads %j, and the failures of that API', (fields, value, failed) => {
  const reply = { ...fields, state: 'failed' }
  expect(advisedShape(reply).from(reply)).toStrictEqual({ ok: true, value })
  expect(advisedShape(reply).from(failed).ok).toBe(false)
})

test.each(
  words(`config correlation_id count duration extensions headers operation path request request_id response
    statusText traceId`),
)('a client may add %s to a reply that has no data, or only a placeholder for its error', (key) => {
  expect(fromDataError({ data: null, error: null, [key]: 'A' }).value).toBe(null)
  for (const fields of [{ success: false, error: {} }, { error: '' }])
    expect(fromDataError({ ...fields, [key]: 'A' }).error).toBe(fields.error)
})

test.each([
  [{ count: 0, extensions: {} }, undefined],
  [{ data: null, status: 'success', dataUpdatedAt: 1 }, null],
  [{ data: null, code: 0, msg: 'ok', version: 2 }, null],
  [{ code: 0, msg: 'ok', error: null }, undefined],
  [{ data: null, result: 'ok' }, null],
  [{ data: null, error: '', status: 'success' }, null],
  [{ data: null, error: false, message: 'Deleted' }, null],
  [{ data: null, error: null, message: 'Deleted' }, null],
  [{ data: null, errors: [], message: 'Deleted' }, null],
  [{ data: 1, errcode: 0, errmsg: 'ok' }, 1],
  [{ success: true, data: 1, code: 1 }, 1],
  [{ success: true, code: 20000, message: 'ok', status: 600, data: 1 }, 1],
])('%j succeeds', (reply, value) => {
  expect(fromDataError(reply)).toStrictEqual({ ok: true, value })
})

test.each([
  [{ data: null, errors: true, message: 'Sold out' }, 'Sold out'],
  [{ data: null, error: '', status: 400, message: 'Sold out' }, 'Sold out'],
  [{ errors: ['A'], response: new Response('', { status: 400 }) }, ['A']],
])('%j fails', (reply, error) => {
  expect(fromDataError(reply)).toStrictEqual({ ok: false, error })
})

test.each([
  { data: null, status: 0, message: 'Invalid token' },
  { data: null, error: null, status: 'unauthorized' },
  { data: null, status: { code: 500 } },
  { data: null, error: '', message: 'Sold out' },
  { data: null, status: 200, result: 7 },
  { data: null, status: 200, value: [] },
  { data: null, isError: false, user: 1 },
  { error: null, status: 200, user: 1 },
  { data: 1, error: '', status: 500 },
  { success: true, error: '', status: 500 },
  { success: true, data: 1, code: 599 },
  { result: true, error: null },
  { result: 'ok', error: null },
  { statusText: 'Not Found' },
  Object.assign(Object.create({ getError: () => 'A' }), { error: '' }),
])('%j is refused', (reply) => {
  expect(() => fromDataError(reply)).toThrow(/^Expected a result.*defineShape/)
})
