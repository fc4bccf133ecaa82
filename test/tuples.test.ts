import { to } from 'await-to-js'
import { err, errAsync, ok } from 'neverthrow'
import { fromTuple, NotAResultError, safeRet } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import { expect, test } from 'vitest'

test('safeRet gives a real array of two, and passes a falsy error', () => {
  expect(safeRet(ok(1))).toStrictEqual([undefined, 1])
  expect(safeRet(err(0))).toStrictEqual([0, undefined])
})

test('safeRet throws on an undefined error, and says why', async () => {
  const message = /would look like a success\. Map the error first/
  expect(() => safeRet(err(undefined))).toThrow(TypeError)
  expect(() => safeRet({ ok: false })).toThrow(message)
  await expect(safeRet(errAsync(undefined))).rejects.toThrow(message)
})

test('a failure without an error can be given one', () => {
  const mended = chain({ success: false }).mapErr((error) => error ?? 'FAILED')
  expect(() => safeRet({ success: false })).toThrow(TypeError)
  expect(mended.to(safeRet)).toStrictEqual(['FAILED', undefined])
})

test.each([
  [[null, 1], { ok: true, value: 1 }],
  [[undefined, 1], { ok: true, value: 1 }],
  [[null], { ok: true, value: undefined }],
  [['A'], { ok: false, error: 'A' }],
  [[0, undefined], { ok: false, error: 0 }],
  [['', 1], { ok: false, error: '' }],
])('fromTuple(%j)', (tuple, expected) => {
  expect(fromTuple(tuple)).toStrictEqual(expected)
})

test('fromTuple reads await-to-js', async () => {
  const error = new Error('down')
  expect(await fromTuple(to(Promise.resolve(1)))).toStrictEqual({ ok: true, value: 1 })
  expect((await fromTuple(to(Promise.reject(error)))).error).toBe(error)
})

test.each([[[]], [[true, undefined, 1]], [ok(1)], ['ab'], [null]])(
  'fromTuple refuses %j',
  (input) => {
    expect(() => fromTuple(input)).toThrow(NotAResultError)
    expect(() => fromTuple(input)).toThrow(/fromTuple (takes|for) \[error, value\]/)
  },
)

test('fromTuple says that it wanted a tuple', () => {
  expect(() => fromTuple(ok(1))).toThrow(/^Expected a result tuple, got object Ok/)
})
