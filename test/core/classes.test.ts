import { isResult, toPlain } from 'result-bridge'
import { all, chain } from 'result-bridge/chain'
import { defineShape, fromDataError } from 'result-bridge/custom'
import { expect, test } from 'vitest'
import { Err, Left, Right } from '../support/classes.js'
import { tick } from '../support/helpers.js'

const failed = (error) => ({ ok: false, error })
const errWith = (value, fields) => Object.assign(new Err(value), fields)
const inheriting = (prototype, fields) => Object.assign(Object.create(prototype), fields)

test.each([
  [undefined, { errors: ['email taken'] }, 'errors'],
  [null, { getError: () => 'A' }, 'getError()'],
  [undefined, { detail: 'A' }, 'detail'],
  [null, { getErrors: () => ['A'] }, 'getErrors()'],
  ['', { message: 'A' }, 'message'],
  ['', { errors: () => 'A' }, 'errors()'],
  [null, { code: 7 }, 'code'],
  ...[null, 0, false, true, {}].map((filler) => [filler, { why: 'A' }, 'why']),
  [null, { kind: 'TIMEOUT' }, 'kind'],
  [null, { count: 0 }, 'count'],
  ...['getFailure', 'getMessage', 'getReason', 'errorValue', 'failure'].map((key) => [
    null,
    { [key]: () => 'A' },
    `${key}()`,
  ]),
  [[], { validationErrors: ['A'] }, 'validationErrors'],
  [[], { unwrapErr: () => 'A' }, 'unwrapErr()'],
  [0, { error: null, reason: 'A' }, 'reason'],
])(
  'a failure with the filler %j beside %j is refused, and a spec reads it',
  (filler, fields, key) => {
    const source = errWith(filler, fields)
    expect(() => toPlain(source)).toThrow(/read it with defineShape/)
    const { from } = defineShape({ tag: 'isOk()', ok: true, value: 'value', error: key })
    const held = Object.values(fields).at(-1)
    expect(from(source)).toEqual(failed(key.endsWith('()') ? held() : held))
  },
)

const throwing = () => {
  throw new Error('the other side')
}

test.each([
  ['A', { timestamp: 1, traceId: 'x', statusCode: 400, codec: 'x', errorless: 'x' }],
  ['A', { message: undefined, errors: null, isError: true }],
  ['A', { getError: () => 'A' }],
  [NaN, { getError: () => NaN }],
  ...['taken', 1, { id: 1 }, new Error(), [0]].map((error) => [
    error,
    { code: 400, message: 'Taken' },
  ]),
  [0, { status: 400, isErr: true }],
  ['', { getError: () => '' }],
  [undefined, {}],
  ...['err', 'Error', 'fail', 'FAILED', 'failure', 'Left'].map((kind) => [null, { kind }]),
  [null, { succeeded: false, getValue: throwing, getOr: (other) => other ?? 'B' }],
])('an error of %j stays read beside %j', (error, fields) => {
  expect(toPlain(errWith(error, fields))).toStrictEqual(failed(error))
})

test('no method is called that is not a conventional accessor', () => {
  const calls = []
  const names = ['logError', 'throwIfError', 'getNext', 'getData', 'getLastError', 'unwrapOr']
  const methods = Object.fromEntries(names.map((name) => [name, () => calls.push(name)]))
  const sources = [
    ...['A', undefined].map((error) => errWith(error, methods)),
    ...[{ ok: true }, { success: false }, { _tag: 'Left' }].map((own) => inheriting(methods, own)),
  ]
  const breaker = inheriting({ failure: () => calls.push('failure') }, { ok: true })
  expect([...sources, breaker].map(isResult)).not.toContain(false)
  expect(calls).toEqual([])
})

// The setup fails a test that leaves an unhandled rejection.
test.each([
  (rejecting) => inheriting({ getValue: rejecting }, { ok: true }),
  (rejecting) => errWith(null, { getError: rejecting }),
  (rejecting) => ({ isOk: rejecting, value: 1 }),
  (rejecting) => ({ isOk: rejecting, value: 1, _unsafeUnwrap: throwing }),
  (rejecting) => ({ isRight: rejecting, extract: () => 1 }),
  (rejecting) => ({ isRight: () => false, isLeft: rejecting, value: 1 }),
])('an async accessor or side test makes no result, and leaves no rejection: %s', async (make) => {
  expect(isResult(make(async () => throwing()))).toBe(false)
  await tick()
})

const method = () => 'A'

test.each([
  [{ isOk: () => true, value: method }, {}],
  [{ isOk: () => false, value: method }, {}],
  [{ isOk: () => false, error: method }, { value: 1 }],
  [{ isOk: () => true, value: method, _unsafeUnwrap: throwing }, {}],
  [{ isOk: () => false, error: method, _unsafeUnwrap: throwing }, {}],
  [{ isLeft: () => true, isRight: () => false, value: method }, {}],
  [{ value: method }, { ok: true }],
  [{ error: method }, { ok: false }],
  [{ data: method }, { success: true }],
  [{ error: method }, { success: false }],
  [{ value: method }, { isOk: true }],
])('a method of the class is no payload, and a function in a field is one: %#', (shared, own) => {
  const ways = [
    toPlain,
    (each) => all([each]),
    (each) => chain(toPlain({ ok: true })).andThen(() => each),
  ]
  for (const source of [inheriting(shared, own), inheriting(Object.create(shared), own)])
    for (const read of ways) expect(() => read(source)).toThrow('defineShape')
  const { value, error } = toPlain(inheriting(shared, { ...shared, ...own }))
  expect(value ?? error).toBe(method)
})

test.each([
  [{ error: method }, { data: 1 }],
  [{ data: method }, { error: null }],
])('fromDataError takes no method for a payload: %#', (shared, own) => {
  expect(() => fromDataError(inheriting(shared, own))).toThrow('name its methods')
})

test('a function from a getter is a payload, and a spec reads a method', () => {
  class Lazy {
    #payload = method
    ok = true
    get value() {
      return this.#payload
    }
  }
  expect(toPlain(new Lazy()).value).toBe(method)
  const source = inheriting({ isOk: () => true, value: method }, {})
  expect(() => toPlain(source)).toThrow("name its methods as in 'value()'")
  expect(() => defineShape({ tag: 'isOk()', ok: true, value: 'value' }).from(source)).toThrow(
    "write it as 'value()'",
  )
  expect(defineShape({ tag: 'isOk()', ok: true, value: 'value()' }).from(source).value).toBe('A')
})

test('a tag with its own payload key decides', () => {
  const tag = { _tag: 'Left', left: 'E' }
  expect(toPlain(errWith(undefined, tag))).toStrictEqual(failed('E'))
  expect(toPlain(Object.assign(new Left(undefined), tag))).toStrictEqual(failed('E'))
  expect(toPlain(Object.assign(new Right(undefined), { _tag: 'Right', right: 1 })).value).toBe(1)
  expect(toPlain(Object.assign(new Right(1), { right: 2 })).value).toBe(1)
})

test.each([{ ok: false }, { success: true }, { _tag: 'Failure' }])(
  '%j is refused if a method has its payload',
  (fields) => {
    expect(() => toPlain(inheriting({ getPayload: () => 'A' }, fields))).toThrow(/defineShape/)
    expect(toPlain(inheriting({ getPayload: () => undefined }, fields)).ok).toBe(!!fields.success)
  },
)

test("without isOk, neverthrow's other names do not make a result", () => {
  const fake = (isErr, fields) =>
    inheriting({ _unsafeUnwrap: throwing, isErr: () => isErr }, fields)
  const [good, bad] = [fake(false, { value: 1 }), fake(true, { error: 'A' })]
  for (const source of [good, bad]) expect(() => toPlain(source)).toThrow(/defineShape/)

  const { from } = defineShape({ tag: 'isErr()', err: true, value: 'value', error: 'error' })
  expect([from(good), from(bad)]).toStrictEqual([{ ok: true, value: 1 }, failed('A')])
})

test('a Proxy that throws on unknown keys is read', () => {
  const strict = (fields) =>
    new Proxy(fields, {
      get: (_, key) => (key in fields || key === 'then' ? fields[key] : throwing()),
    })
  const item = strict({ ok: true, value: 1 })
  expect(all([item, item])).toEqual({ ok: true, value: [1, 1] })
  expect(all(strict({ item }))).toEqual({ ok: true, value: { item: 1 } })
  const error = strict({ code: 1 })
  expect(fromDataError({ data: null, error }).error === error).toBe(true)
})

test('an undefined error beside a value is refused, and a class keeps its cause', () => {
  expect(() => toPlain(errWith(1, { error: undefined }))).toThrow('defineShape')
  expect(toPlain(errWith(null, { cause: 'A' }))).toStrictEqual({ ...failed(null), cause: 'A' })
})

test("a success's error may be a getter that throws", () => {
  for (const fields of [
    { ok: true, value: 1 },
    { success: true, data: 1 },
    { ok: true, data: 1 },
  ])
    expect(toPlain(Object.defineProperty(fields, 'error', { get: throwing })).value).toBe(1)
})

test("Effect's tag goes before a flag, and valibot's keys count only beside typed", () => {
  expect(toPlain({ _tag: 'Success', success: false })).toStrictEqual({ ok: true, value: false })
  expect(toPlain({ success: true, output: 1, data: 2 }).value).toBe(2)
  expect(toPlain({ ok: 1, success: true, data: 2, val: 3, err: null }).value).toBe(2)
})
