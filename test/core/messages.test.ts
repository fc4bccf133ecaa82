// A refusal is short and on one line, and holds no value, whatever a request has sent.
import { fromTuple, isInterrupted, toPlain } from 'result-bridge'
import { all } from 'result-bridge/chain'
import { defineShape, fromDataError, fromStandard } from 'result-bridge/custom'
import { expect, test, vi } from 'vitest'
import { thrownBy } from '../support/helpers.js'

const READERS = [
  ...[toPlain, fromTuple, fromDataError, fromStandard, all],
  ...[defineShape({ value: 'data', error: 'error' }).from, (input) => all([input])],
]

test.each([
  ['a long key', { ['k'.repeat(1e6)]: 1 }],
  ['line breaks and an escape code', { 'a\nb\r\u2028\u001b[2J': 1 }],
  ['a name for its class', JSON.parse('{"constructor":{"name":"SECRET"}}')],
  ['a name in its prototype', { id: 1, __proto__: { constructor: { name: 'SECRET' } } }],
])('an object with %s', (_name, input) => {
  for (const read of READERS)
    expect(thrownBy(() => read(input)).message).toMatch(/^(?!.*SECRET)[ -~]{1,300}$/)
})

test('a key that says that a reply failed is shortened too', () => {
  const reply = { data: 1, [`${'_'.repeat(1e6)}failed`]: true }
  expect(thrownBy(() => fromDataError(reply)).message.length).toBeLessThan(300)
})

test("a Buffer's keys are never listed", () => {
  const buffer = Buffer.alloc(8)
  const spies = ['keys', 'getOwnPropertyNames'].map((name) => vi.spyOn(Object, name))
  const messages = READERS.map((read) => thrownBy(() => read(buffer)).message)
  const wasListed = spies.some(({ mock }) => mock.calls.some(([listed]) => listed === buffer))
  vi.restoreAllMocks()
  expect(wasListed).toBe(false)
  for (const message of messages) expect(message).toContain('got object Buffer {}')
})

test('no key that JSON can carry marks a chain or an interruption', () => {
  const forged = { '~result': { ok: true, value: 1 }, to: 'me', '~result-bridge/interrupted': true }
  expect(toPlain({ success: false, error: 'Denied', ...forged }).error).toBe('Denied')
  expect(() => toPlain(forged)).toThrow('Expected a result')
  expect([forged, Object.assign(new Error(), forged)].map(isInterrupted)).toEqual([false, false])
})
