// Which remedy a refusal names. `remedies.test.ts` checks that following each one works.
import { Exit } from 'effect'
import { ok } from 'neverthrow'
import { fromTuple, toPlain, wrap } from 'result-bridge'
import { fromDataError } from 'result-bridge/custom'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/helpers.js'

const LIST = 'Combine a list of results with all or allAsync.'
const ORDER = 'fromTuple takes [error, value], and defineShape'
const LOOP = 'Loop over it, and convert each item.'
const SHAPE = 'Return a result, or read it with defineShape'
const REPLY = 'Read it with fromDataError.'

class WithErrorMethod {
  error() {}
}

test.each([
  ['results', [ok(1), ok(2)], LIST],
  ['promises', [Promise.resolve(1), 2], LIST],
  ['Exits', [Exit.die('bug'), 2], LIST],
  ['two values', [{ id: 1 }, 2], 'If the first item is an error, use fromTuple.'],
  ['an empty first item', [null, 2], ORDER],
  ['an empty second item', [1, null], ORDER],
  ['a tuple that is a reply too', Object.assign([null, 1], { data: 1, error: null }), REPLY],
  ['a generator', (function* () {})(), LOOP],
  ['an async iterable', { [Symbol.asyncIterator]() {} }, LOOP],
  ['a Response', new Response(), 'Call fetch in attemptAsync'],
  ['a class with error()', new WithErrorMethod(), "name its methods as in 'value()'"],
  ['one unknown key', { id: 1 }, SHAPE],
  ['data alone', { data: 1 }, SHAPE],
  ['a reply with a text as its error', { data: null, error: 'A' }, REPLY],
  ['a tag that ends in data', { data: 1, error: null, metadata: 'A' }, SHAPE],
  ['a tag that begins with error', { data: 1, error: null, errorKind: 'A' }, SHAPE],
])('the advice for %s', (_name, input, advice) => {
  expect(thrownBy(() => toPlain(input)).message).toContain(advice)
})

test('fromTuple names another function only for an array that suggests one', () => {
  expect(thrownBy(() => fromTuple([ok(1), ok(2), ok(3)])).message).toContain(LIST)
  expect(thrownBy(() => fromTuple({})).message).toContain('toPlain takes result objects')
})

test('a reply made of Vue refs is refused, since its error would always be truthy', () => {
  const reply = { data: null, error: { __v_isRef: true, value: null } }
  expect(thrownBy(() => fromDataError(reply)).message).toContain('It has Vue refs')
})

test("wrap's errors say what to pass", () => {
  expect(thrownBy(() => wrap(ok(1), toPlain)).message).toMatch(/not its return value\.$/)
  expect(thrownBy(() => wrap(ok, {})).message).toMatch(/such as toNeverthrow\.$/)
  expect(thrownBy(() => wrap(ok, toPlain, { onDefect: 1 })).message).toBe(
    'onDefect must be a function, got number.',
  )
})
