// `fromDataError` refuses a reply in which another field says that it failed.
import { defineShape, fromDataError } from 'result-bridge/custom'
import { describe, expect, test } from 'vitest'
import { thrownBy } from '../../support/helpers.js'

const words = (text) => text.trim().split(/\s+/)
const withEach = (keys, values) => keys.flatMap((key) => values.map((value) => [key, value]))

const ERROR_KEYS =
  words(`err errCode errmsg errno error_code error_description errorMessage ErrorMessages errorMsg
  exception fault serverError validationErrors bindArgsValidationErrors fieldErrors formErrors Error Errors`)
const FAILURE_FLAGS = words(
  'errored fail failed failure rejected has_error hasErrors hasFailed isErr isError isFailed isFailure isLeft',
)
const SUCCESS_FLAGS = words(
  'Ok Success successful succeeded isFulfilled isOk isRight isSuccess is_successful wasSuccessful',
)
const STATUS_KEYS = words('status statusCode http_status code')
const TAGS = [...STATUS_KEYS, ...words('_tag type kind state result outcome')]

const FAILING = [
  ...withEach(ERROR_KEYS, ['A']),
  ...withEach(FAILURE_FLAGS, [true]),
  ...withEach(SUCCESS_FLAGS, [false]),
  ...withEach(TAGS, ['error', false]),
  ...withEach(['state'], words('err errors errored fail FAILED failure Left rejected')),
  ...withEach(STATUS_KEYS, [400, '500', -1]),
  ...withEach(['success'], ['false', 0, '0', 'No']),
  ...withEach(['failed'], ['true', 2]),
  ...withEach(['code'], [1, 199, 50001]),
]

const SUCCEEDING = [
  ...withEach(FAILURE_FLAGS, [false]),
  ...withEach(SUCCESS_FLAGS, [true]),
  ...withEach(TAGS, ['success', true]),
  ...withEach(['state'], words('OK successful succeeded Right fulfilled')),
  ...withEach(STATUS_KEYS, [0, 200, '399']),
  ...withEach(['success'], ['true', 1, 'yes']),
  ...withEach(['errno'], [0, '0']),
]

const NEUTRAL = [
  ...withEach(ERROR_KEYS, [null]),
  ...withEach(['serverError'], ['', [], {}]),
  ...withEach(['status'], [1, 199, 'pending', '500ms', 'E500', [500], { toString: 1 }]),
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
  expect(() => fromDataError({ data: null, message: 'Saved', [key]: held })).toThrow(
    'name its keys',
  )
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

test.each([
  [{ errors: [] }, 'errors'],
  [{}, 'error'],
])('the shape in the message names the key that %j has', (fields, key) => {
  expect(() => fromDataError({ data: 1, state: 'failed', ...fields })).toThrow(`error: '${key}' })`)
})

test.each(words('count extensions headers request response statusText requestId'))(
  'a client may add %s to a reply that has no data',
  (key) => {
    for (const fields of [{ data: null, error: null }, {}])
      expect(fromDataError({ ...fields, [key]: 'A' }).ok).toBe(true)
  },
)
