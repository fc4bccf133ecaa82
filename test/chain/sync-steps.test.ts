import { err, errAsync, ok } from 'neverthrow'
import { NotAResultError, toPlain } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import { expect, test } from 'vitest'

const later = async () => true
const [good, bad] = [chain(ok(1)), chain(err('A'))]

test.each([
  ['map', 'mapAsync', () => good.map(later)],
  ['mapErr', 'orElseAsync', () => bad.mapErr(later)],
  ['filter', 'andThenAsync', () => good.filter(later)],
  ['filterOrElse', 'andThenAsync', () => good.filterOrElse(later, String)],
  ['filterOrElse', 'andThenAsync', () => good.filterOrElse(() => false, later)],
  ['zipWith', 'mapAsync', () => good.zipWith(ok(2), later)],
  ['inspect', 'mapAsync', () => good.inspect(later)],
  ['inspectErr', 'orElseAsync', () => bad.inspectErr(later)],
])('%s names itself and %s when it is given an async function', (step, twin, run) => {
  expect(run).toThrow(`${step} on a sync chain was given an async function. Use ${twin}.`)
})

test('zipWith names itself and allAsync when it is given an async result', () => {
  expect(() => good.zipWith(errAsync('B'), String)).toThrow(/in zipWith, .* use allAsync\.$/)
})

test('to says that it wants a converter', () => {
  expect(() => good.to('plain')).toThrow('The converter must be a function, got string.')
})

test.each([err('B'), { ok: false, error: 'B', value: 2 }])(
  'andThen fails with a step that gives %o',
  (failed) => {
    expect(toPlain(good.andThen(() => failed))).toEqual({ ok: false, error: 'B' })
  },
)

test('andThen refuses a step that returns nothing', () => {
  expect(() => good.andThen(() => undefined)).toThrow(NotAResultError)
})
