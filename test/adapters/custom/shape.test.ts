import fc from 'fast-check'
import { err, ok } from 'neverthrow'
import { attempt, NotAResultError, toPlain } from 'result-bridge'
import { defineShape } from 'result-bridge/custom'
import { describe, expect, test } from 'vitest'

const spec = { tag: 'kind', ok: 'good', err: 'bad', value: 'payload', error: 'reason' }
const legacy = defineShape(spec)

describe('defineShape', () => {
  test('reads both sides, sync and async, and a tag alone', async () => {
    expect(legacy.from({ kind: 'good', payload: 0 })).toStrictEqual({ ok: true, value: 0 })
    expect(legacy.from({ kind: 'good' })).toStrictEqual({ ok: true, value: undefined })
    expect(await legacy.from(Promise.resolve({ kind: 'bad', reason: 'A' }))).toStrictEqual({
      ok: false,
      error: 'A',
    })
  })

  test('allows falsy tags, and one key for both payloads', () => {
    const shape = defineShape({ tag: 'code', ok: 0, err: 1, value: 'body', error: 'body' })
    expect([ok(1), err(2)].map(shape.to).map(shape.from)).toStrictEqual(
      [ok(1), err(2)].map(toPlain),
    )
  })

  test.each([null, ok(1), { kind: 'other' }, { kind: 'good', paylod: 1 }])(
    'refuses %j',
    (input) => {
      expect(() => legacy.from(input)).toThrow(NotAResultError)
      expect(() => legacy.from(input)).toThrow(
        '{ kind: "good", payload } or { kind: "bad", reason }',
      )
    },
  )

  test.each([
    [{ err: 'good' }, 'ok and err must differ'],
    [{ value: 'kind' }, 'tag must differ'],
    [{ error: 'kind' }, 'tag must differ'],
    [{ tag: undefined }, 'tag must name a key'],
    [{ ok: NaN }, 'ok must be a string'],
    [{ err: [] }, 'err must be a string'],
    [{ err: ['bad', {}] }, 'err must be a string'],
    [{ err: ['bad', 'good'] }, 'ok and err must differ'],
    [{ ok: undefined, err: undefined }, 'tag needs ok or err'],
    [{ tag: undefined, ok: undefined }, 'tag must name a key, got undefined'],
    [{ tag: undefined, err: undefined }, 'tag must name a key, got undefined'],
    [{ value: 3 }, 'value must name a key'],
    [{ error: ['code', 1] }, 'error must name a key'],
    [{ value: 0 }, 'all be keys, or all be positions'],
    [{ tag: 0, value: 1, error: ['code'] }, 'all be keys, or all be positions'],
    [{ required: 'yes' }, 'required must be true or false'],
    [{ error: undefined, errors: 'reason' }, 'errors is not an option: use tag, ok, err, value'],
  ])('refuses a spec with %j', (change, message) => {
    expect(() => defineShape({ ...spec, ...change })).toThrow(message)
  })
})

test.each([
  [undefined, 'the options must be an object'],
  [{ value: 'data' }, 'give a tag, or name the key that holds the error'],
  [{ value: 'data', error: ['why', 'data'] }, 'value and error must differ'],
  [{ tag: {}, error: 'why' }, 'tag must name a key'],
])('defineShape refuses %j', (given, message) => {
  expect(() => defineShape(given)).toThrow(message)
})

test('a misspelt option is refused, also beside all the usual ones', () => {
  expect(() => defineShape({ ...spec, requierd: true })).toThrow('requierd is not an option')
})

const specs = {
  flat: { tag: 'success', ok: true, value: 'data', error: 'error', required: true },
  fields: { tag: 'ok', ok: true, value: 'data', error: ['code', 'message'] },
  whole: { tag: 'ok', ok: true },
  code: { tag: 'code', ok: 0, value: 'data' },
  status: { tag: 'status', ok: (status) => status < 400, value: 'body' },
  tool: { tag: 'isError', err: true, value: 'content', error: 'content' },
  action: { value: 'data', error: ['serverError', 'validationErrors'] },
  tagless: { value: 'data', error: 'error' },
  pair: { value: 0, error: 1 },
  triple: { tag: 0, ok: true, error: 1, value: 2 },
  lists: {
    tag: 'state',
    ok: ['done', 'cached'],
    err: ['failed', null],
    value: 'data',
    error: ['state', 'why'],
  },
  tests: { tag: 'n', ok: (n) => n >= 0, err: (n) => n <= 0 },
}
const shapes = Object.fromEntries(
  Object.entries(specs).map(([name, each]) => [name, defineShape(each)]),
)

test.each([
  ['flat', ok(0), { success: true, data: 0 }],
  ['flat', err('A'), { success: false, error: 'A' }],
  ['fields', err({ code: 1 }), { ok: false, code: 1 }],
  ['code', ok(1), { code: 0, data: 1 }],
  ['tool', ok([]), { isError: false, content: [] }],
  ['tool', err([]), { isError: true, content: [] }],
  ['action', ok(1), { data: 1 }],
  ['action', err({ serverError: 'A' }), { data: null, serverError: 'A' }],
  ['tagless', ok(1), { data: 1, error: null }],
  ['tagless', err(0), { data: null, error: 0 }],
  ['pair', ok(undefined), [undefined, null]],
  ['pair', err(''), [null, '']],
  ['triple', ok(1), [true, null, 1]],
  ['triple', err('A'), [false, 'A', null]],
  ['lists', ok(1), { state: 'done', data: 1 }],
  ['lists', err({ state: null, why: 'A' }), { state: null, why: 'A' }],
  ['whole', ok({ ok: true, channel: 'C1' }), { ok: true, channel: 'C1' }],
  ['code', err({ code: 42, msg: 'A' }), { code: 42, msg: 'A' }],
  ['status', err({ status: 404, body: 1 }), { status: 404, body: 1 }],
])('%s: %j is %j, both ways', (name, result, envelope) => {
  const { from, to } = shapes[name]
  expect(to(result)).toStrictEqual(envelope)
  expect(Object.keys(to(result))).toEqual(Object.keys(envelope))
  expect(from(envelope)).toStrictEqual(toPlain(result))
})

test.each([
  ['fields', { ok: false, code: 1, id: 2 }, err({ code: 1 })],
  ['fields', { ok: true, message: 'Done', requestId: 2 }, ok(undefined)],
  ['code', { code: 1, msg: 'A' }, err({ code: 1, msg: 'A' })],
  ['status', { status: 200, body: 1 }, ok(1)],
  ['tool', { content: 1 }, ok(1)],
  ['action', {}, ok(undefined)],
  [
    'action',
    { serverError: '', validationErrors: ['A'] },
    err({ serverError: '', validationErrors: ['A'] }),
  ],
  ...[undefined, null, false, '', []].map((error) => ['tagless', { data: 1, error }, ok(1)]),
  ['lists', { state: 'cached', data: 1 }, ok(1)],
])('%s reads %j', (name, envelope, result) => {
  expect(shapes[name].from(envelope)).toStrictEqual(toPlain(result))
})

test('a whole envelope is the payload itself, a Response too', () => {
  const [fine, broken] = [new Response(), new Response('', { status: 500 })]
  expect(shapes.whole.from(fine).value).toBe(fine)
  expect(shapes.whole.from(broken).error).toBe(broken)
})

test.each([
  ['fields', { ok: true, id: 2 }, 'may be missing, set required: false'],
  ['code', { msg: 'no tag' }, 'This shape is { code: 0, data }'],
  ['flat', { success: true }, 'Its "data" is undefined: send a value, or set required: false'],
  ['flat', { success: false, error: null }, 'Its "error" is null'],
  [
    'lists',
    { state: 'odd' },
    '{ state: "done" | "cached", data } or { state: "failed" | null, state, why }',
  ],
  ['tests', { n: 0 }, '{ n, … } or { n, … }'],
  ['tagless', [1, null], 'Expected a result, got array. This shape is { data } or { error }'],
  ['pair', { 0: 1 }, 'This shape is a tuple'],
  ['code', 'text', '{ code: 0, data } or { code, … }'],
])('%s refuses %j', (name, input, message) => {
  expect(() => shapes[name].from(input)).toThrow(NotAResultError)
  expect(() => shapes[name].from(input)).toThrow(message)
})

test.each([
  ['fields', err({ code: 1, stack: 'internal' }), { ok: false, code: 1 }],
  ['fields', ok({ ok: 1 }), { ok: true, data: { ok: 1 } }],
  ['fields', err(Object.assign(Object.create(null), { code: 1 })), { ok: false, code: 1 }],
  ['whole', err({ ok: true, id: 1 }), { ok: false, id: 1 }],
  ['whole', err({ id: 1 }), { ok: false, id: 1 }],
  ['lists', err({ why: 'A' }), { state: 'failed', why: 'A' }],
  ['lists', ok({ state: 'cached' }), { state: 'done', data: { state: 'cached' } }],
])('%s writes only what its spec names of %j', (name, result, envelope) => {
  expect(shapes[name].to(result)).toStrictEqual(envelope)
})

test.each([
  [
    'fields',
    err(new Error('A')),
    /failure to your shape: only a plain object can be spread over several keys, got object Error.*Map the error first/,
  ],
  ['whole', ok(1), /success to your shape: only a plain object.*Map the value first/],
  ['whole', ok([]), /only a plain object/],
  ['status', ok(1), /in the tag\. Set ok to a value/],
  ['code', err({ code: 0 }), /in the tag\. Set err to a value/],
  ['flat', ok(null), /required is true, but got null\. Map the value first/],
  ['tagless', err(''), /would look like a success\. Map the error first/],
  ['action', err({ other: 1 }), /would look like a success/],
  ['pair', err(null), /would look like a success/],
])('%s cannot write %j', (name, result, message) => {
  expect(() => shapes[name].to(result)).toThrow(TypeError)
  expect(() => shapes[name].to(result)).toThrow(message)
})

test('without a place for a payload, a tuple is read whole and cannot be written', () => {
  const { from, to } = defineShape({ error: 0 })
  expect(from([null, 1, 2])).toStrictEqual({ ok: true, value: [null, 1, 2] })
  expect(() => to(ok({}))).toThrow('give it one key')
  expect(defineShape({ error: 'why' }).to(err('A'))).toStrictEqual({ why: 'A' })
})

test.each(Object.keys(specs))('%s: from(to(result)) is on the same side, or to throws', (name) => {
  const { from, to } = shapes[name]
  const leaf = fc.constantFrom(
    undefined,
    null,
    false,
    true,
    '',
    'failed',
    'done',
    0,
    -1,
    200,
    404,
    [],
  )
  const keys = fc.constantFrom('ok', 'code', 'status', 'state', 'n', 'data', 'serverError')
  let written = 0
  fc.assert(
    fc.property(fc.boolean(), fc.oneof(leaf, fc.dictionary(keys, leaf)), (isOk, payload) => {
      const { value: envelope, error } = attempt(() => to(isOk ? ok(payload) : err(payload)))
      if (error) return void expect(error.message).toContain('Cannot convert this')
      const back = from(envelope)
      written++
      expect(back.ok).toBe(isOk)
      const place = specs[name][isOk ? 'value' : 'error']
      if (typeof place === 'string' || typeof place === 'number')
        expect(isOk ? back.value : back.error).toBe(payload)
    }),
    { numRuns: 300 },
  )
  expect(written).toBeGreaterThan(5)
})

test('a payload key may be missing beside other data only with required: false', () => {
  const input = { kind: 'good', other: 1 }
  for (const shape of [legacy, defineShape({ ...spec, err: undefined })])
    expect(() => shape.from(input)).toThrow(/^Expected a result, got object \{kind, other\}/)
  expect(defineShape({ ...spec, required: false }).from(input)).toEqual(toPlain(ok(undefined)))
})

test("a side's own label goes before the opposite of the other's boolean", () => {
  const shape = defineShape({ tag: 'state', ok: 'done', err: false, value: 'data', error: 'why' })
  expect(shape.to(ok(1))).toEqual({ state: 'done', data: 1 })
})

test('a payload that a Proxy makes on demand is read, though it lists no such key', () => {
  const reply = new Proxy(
    { kind: 'good', id: 7 },
    { get: (fields, key) => (key === 'payload' ? 1 : fields[key]) },
  )
  expect(legacy.from(reply)).toEqual({ ok: true, value: 1 })
})

test.each([
  [{}, err(''), 'it would look like a success. Map the error first.'],
  [
    { fill: { error: 'A' } },
    ok(1),
    'it would look like a failure. Map the value first, and put no error in fill.',
  ],
])('with %j, to says why it cannot write %j', (options, result, message) => {
  const { to } = defineShape({ value: 'data', error: 'error', ...options })
  expect(() => to(result)).toThrow(message)
})

test.each(['10', '01'])("a tuple's fill cannot have the key %s", (key) => {
  expect(() => defineShape({ value: 0, error: 1, fill: { [key]: null } })).toThrow('from 0 to 2')
})

test('with all five options, a missing value says how to allow it', () => {
  expect(() => legacy.from({ kind: 'good', id: 1 })).toThrow('set required: false')
})

test('a tag that is also an error key is named once', () => {
  const err = (errors) => Boolean(errors)
  const shape = defineShape({ tag: 'errors', err, value: 'data', error: ['errors', 'data'] })
  expect(() => shape.from({ message: 'Bad gateway' })).toThrow('or { errors, data }.')
})
