// What other code sees of the functions and objects that the bridge makes.
import { inspect } from 'node:util'
import { Effect } from 'effect'
import { err, ok, okAsync } from 'neverthrow'
import { toPlain, viaThrow, wrap, wrapAll } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import {
  toEffect,
  wrapAllEffects,
  wrapAwaitly,
  wrapEffect,
  wrapEffectSync,
} from 'result-bridge/effect'
import { expect, test } from 'vitest'
import { service } from './support/effect.js'
import { thrownBy } from './support/helpers.js'

const MARK = ' [wrapped by result-bridge]'
const find = (id) => ok(id)

test.each([
  ['wrap', () => wrap(find, toPlain)],
  ['wrapAll', () => wrapAll({ find }, toPlain).find],
  ['wrapAwaitly', () => wrapAwaitly(find)],
  ['wrapEffect', () => wrapEffect(find, { to: toEffect })],
  ['wrapEffectSync', () => wrapEffectSync(find)],
  ['wrapAllEffects', () => wrapAllEffects({ find }).find],
  ['run', async () => (await viaThrow(find, (run) => run)).value],
])("%s has the original's text, and a mark that cannot be evaluated", async (_name, make) => {
  const wrapped = await make()
  expect(`${wrapped}`).toBe(`${find}${MARK}`)
  expect(`${wrap(wrapped, toPlain)}`).toBe(`${find}${MARK}${MARK}`)
  expect(() => new Function(`return ${wrapped}`)).toThrow(SyntaxError)
  expect(Object.keys(wrapped)).toEqual([])
})

test('the text can be replaced, as that of any function', () => {
  const wrapped = Object.assign(wrap(find, toPlain), { toString: () => 'mine' })
  expect([`${wrapped}`, delete wrapped.toString]).toEqual(['mine', true])
})

test('a method that is not converted keeps its text', () => {
  expect(`${wrapAll({ find, other: find }, toPlain, ['find']).other}`).toBe(`${find}`)
})

test('a member with no text of its own is told by its name', () => {
  expect(`${wrapAllEffects({ list: Effect.void }).list}`).toBe(`list${MARK}`)
  expect(`${wrapAllEffects(service('Users'), { keys: ['find'] }).find}`).toBe(`Users.find${MARK}`)
})

const withSeat = test.extend({ seat: 7 })
withSeat(
  'a wrapped test gets its fixture',
  wrap(({ seat }) => ok(expect(seat).toBe(7)), toPlain),
)

test('a chain prints as its outcome', () => {
  expect(inspect(chain(ok(1)))).toBe('Chain { ok: true, value: 1 }')
  expect(inspect(chain(okAsync(1)))).toMatch(/^AsyncChain Promise \{/)
  expect(chain(ok(1))[inspect.custom](2, {})).toEqual({ ok: true, value: 1 })
  for (const [actual, text] of [
    [chain(ok(1)), 'Chain { ok: true, value: 1 }'],
    [chain(err('A')), "Chain { ok: false, error: 'A' }"],
    [chain(okAsync(1)), 'AsyncChain Promise'],
  ])
    expect(thrownBy(() => expect(actual).toEqual(chain(ok(2)))).message).toContain(text)
})

test('a function with no name of its own gives a wrapper with none', () => {
  const nameless = (id) => ok(id)
  delete nameless.name
  expect(wrap(nameless, toPlain).name).toBe('')
})
