import { err, errAsync, ok, okAsync, safeTry } from 'neverthrow'
import 'result-bridge/neverthrow/safe-ret'
import { expect, test } from 'vitest'

test('Ok, Err and ResultAsync get safeRet', async () => {
  expect(ok(1).safeRet()).toStrictEqual([undefined, 1])
  expect(err('A').safeRet()).toStrictEqual(['A', undefined])
  expect(await okAsync(1).safeRet()).toStrictEqual([undefined, 1])
  expect(await errAsync('A').safeRet()).toStrictEqual(['A', undefined])
  expect(() => err(undefined).safeRet()).toThrow('Map the error first')
})

test('the method is not enumerable', () => {
  const keys = []
  for (const key in ok(1)) keys.push(key)
  expect(keys).toEqual(['value'])
})

test('safeTry still works', () => {
  const add = (a, b) =>
    safeTry(function* () {
      return ok((yield* a) + (yield* b))
    })
  expect(add(ok(1), ok(2))).toStrictEqual(ok(3))
  expect(add(ok(1), err('A'))).toStrictEqual(err('A'))
})

test('the method can be replaced, by a test double or a second copy of the bridge', () => {
  expect(Object.getOwnPropertyDescriptor(Object.getPrototypeOf(ok(1)), 'safeRet')).toMatchObject({
    configurable: true,
    writable: true,
    enumerable: false,
  })
})
