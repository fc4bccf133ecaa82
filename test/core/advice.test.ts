// Which remedy a refusal names. `remedies.test.ts` checks that following each one works.
import { Exit } from 'effect'
import { ok } from 'neverthrow'
import { fromTuple, toPlain, wrap } from 'result-bridge'
import { fromDataError } from 'result-bridge/custom'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/helpers.js'

const ARRAY = 'Use fromTuple for [error, value], defineShape for another tuple'
const LOOP = 'Loop over it, and convert each item.'
const SHAPE = 'Return a result, or read it with defineShape'
const REPLY = 'Read it with fromDataError.'

class WithErrorMethod {
  error() {}
}

test.each([
  ['an array', [Exit.die('bug'), 2], ARRAY],
  ['a tuple that is a reply too', Object.assign([null, 1], { data: 1, error: null }), REPLY],
  ['a generator', (function* () {})(), LOOP],
  ['an async iterable', { [Symbol.asyncIterator]() {} }, LOOP],
  ['a Response', new Response(), SHAPE],
  ['a class with error()', new WithErrorMethod(), "name its methods as in 'value()'"],
  ['one unknown key', { id: 1 }, SHAPE],
  ['data alone', { data: 1 }, SHAPE],
  ['a reply with a text as its error', { data: null, error: 'A' }, REPLY],
  ['an error alone', { error: null, id: 1 }, SHAPE],
])('the advice for %s', (_name, input, advice) => {
  expect(thrownBy(() => toPlain(input)).message).toContain(advice)
})

test('fromTuple names the function for another array, or for an object', () => {
  expect(thrownBy(() => fromTuple([ok(1), ok(2), ok(3)])).message).toContain(ARRAY)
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
