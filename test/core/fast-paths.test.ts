// A fast path may only be faster: it must give what `readAnyShape` gives.
import fc from 'fast-check'
import { err, ok } from 'neverthrow'
import { ok as oldOk } from 'neverthrow6'
import { toPlain } from 'result-bridge'
import { all, chain } from 'result-bridge/chain'
import { expect, test } from 'vitest'
import { readAnyShape } from '../../src/core/reading/read.js'
import { matcher, readRemembered, rememberClass } from '../../src/core/reading/fast-paths.js'
import { failure, success } from '../../src/core/plain.js'
import { sources } from '../support/sources.js'

const fastPath = matcher(success, failure, () => undefined)
const payload = fc.constantFrom(undefined, null, 0, '', false, true, 'A', 'B', [], {})
const fields = (...keys) => Object.fromEntries(keys.map((key) => [key, payload]))
const DATA = fields('value', 'data', 'result', 'error', 'err', 'errors', 'message', 'cause', 'id')
const question = fc.constantFrom(
  () => true,
  () => false,
)

/** Each of these tells another shape, which `readAnyShape` tries before a `success` flag. */
const collision = fc.oneof(
  fc.constant({}),
  fc.record({ ok: fc.oneof(fc.boolean(), fc.constant('yes')) }),
  fc.record({ isOk: question, value: payload }),
  fc.record({ isLeft: question, isRight: question, value: payload }),
  fc.record({ isRight: question, extract: fc.constant(() => 'X') }),
  fc.record({ _tag: fc.constantFrom('Left', 'Success', 'Other'), left: payload }),
  fc.record({ typed: fc.boolean(), output: payload, issues: payload }),
  fc.record({ isOk: question, unwrap: fc.constant(() => 'U'), unwrapErr: fc.constant(() => 'E') }),
  fc.record({ then: fc.constant(() => undefined) }),
)

function expectAgreement(arbitrary) {
  let taken = 0
  const agrees = (source) => {
    const quick = fastPath(source)
    if (!quick) return
    taken++
    expect(quick).toStrictEqual(readAnyShape(source))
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
  const flags = fc.oneof(
    some({ ok: fc.boolean() }),
    some({ ok: fc.boolean(), success: fc.boolean() }),
  )
  expectAgreement(fc.tuple(collision, flags).map((parts) => Object.assign({}, ...parts)))
})

test('beside a tag', () => {
  const held = fc.oneof(payload, question)
  const tagged = fc.record(
    {
      _tag: fc.constantFrom('Success', 'Failure', 'Right', 'Left', 'Other'),
      ...{ success: held, failure: held, right: held, left: held, value: held },
    },
    { requiredKeys: ['_tag'] },
  )
  const instances = fc.tuple(tagged, collision, fc.boolean())
  expectAgreement(
    instances.map(([shared, own, inherits]) =>
      Object.assign(inherits ? Object.create(shared) : shared, own),
    ),
  )
})

test.each(sources.filter(({ name }) => /Effect|fp-ts/.test(name)))(
  '$name takes a fast path',
  (source) => {
    expect([source.ok(0), source.err('A')].map(fastPath)).toStrictEqual([success(0), failure('A')])
    for (const result of [source.ok(0), source.err('A')])
      expect(fastPath(Object.assign(result, { then() {} }))).toBeUndefined()
  },
)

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
])('%j takes a fast path', (source) => {
  expect(fastPath(source)).toStrictEqual(toPlain(source))
})

test.each([{ ok: true, value: 0 }, { ok: false, error: 'A' }, ok(0), err('A')])(
  '%j takes one too, unless it is a thenable',
  (source) => {
    expect(fastPath(source)).toStrictEqual(toPlain(source))
    expect(
      fastPath(Object.assign(Object.create(source), { then: () => undefined })),
    ).toBeUndefined()
  },
)

test('a remembered class is read directly, unless its instance looks like another shape', () => {
  rememberClass(ok(0), true)
  rememberClass(err(0), false)
  expect([ok(1), err('A')].map(readRemembered)).toStrictEqual([success(1), failure('A')])

  const otherKeys = [{ then() {} }, { ok: false }]
  const lookAlikes = [...otherKeys, { isOk: true }, { isOk: async () => true }].flatMap((keys) =>
    [ok(1), err('A')].map((result) => Object.assign(result, keys)),
  )
  const withOddPayloads = [ok(undefined), ok(ok), err(undefined), err(err)]
  for (const source of [...lookAlikes, ...withOddPayloads, { ...ok(1) }, null, 1])
    expect(readRemembered(source)).toBe(false)
})

test("a class that is not like neverthrow's is not remembered", () => {
  rememberClass(ok(0), true)
  const methods = { isOk: () => true, _unsafeUnwrap() {} }
  const noPrototype = Object.assign(Object.create(null), methods)
  for (const other of [{ ...methods, value: 1 }, noPrototype, Object.create(noPrototype)])
    rememberClass(other, true)
  expect(readRemembered(ok(1))).toStrictEqual(success(1))
})

test.each([
  ['andThen', (result) => chain(ok(0)).andThen(() => result)],
  ['all', (result) => all([result])],
])('%s remembers the class of a success', (_name, read) => {
  rememberClass(oldOk(0), true)
  expect(readRemembered(ok(1))).toBe(false)
  read(ok(1))
  expect(readRemembered(ok(1))).toStrictEqual(success(1))
})

test("a chain calls a user's wrapper that has copied a converter's properties", () => {
  const logged = Object.assign((source) => ['logged', toPlain(source)], toPlain)
  expect(chain(ok(1)).to(logged)).toEqual(['logged', success(1)])
})
