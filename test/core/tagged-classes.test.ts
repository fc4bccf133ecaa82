// A failed class may have `isOk()` and a flag or a tag too. `value` is then not always its error.
import { toPlain } from 'result-bridge'
import { expect, test } from 'vitest'

const failedWith = (fields) => ({ isOk: () => false, value: 'default', ...fields })

test.each([
  { ok: false, errors: 'A' },
  { success: false, errors: 'A' },
  { _tag: 'Left', left: 'A' },
  { _tag: 'Failure', failure: 'A' },
])('the error that %j points to wins over a default value', (fields) => {
  expect(toPlain(failedWith(fields))).toStrictEqual({ ok: false, error: 'A' })
})

test.each([
  { ok: false },
  { _tag: 'Left' },
  { _tag: 'Other', left: 'A' },
  { _tag: 'rejected', reason: 'A' },
])('beside %j, the error is still the value', (fields) => {
  expect(toPlain(failedWith(fields))).toStrictEqual({ ok: false, error: 'default' })
})

test("Effect's tag is read before a success flag", () => {
  expect(toPlain({ _tag: 'Success', success: false })).toStrictEqual({ ok: true, value: false })
})
