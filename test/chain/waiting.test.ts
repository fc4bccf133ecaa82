// Work that has started is waited for, so that none of it comes after a rollback.
import { Effect, Exit } from 'effect'
import { err, errAsync, ok, okAsync } from 'neverthrow'
import { allAsync, allErrorsAsync, allSettledAsync, anyAsync, chain } from 'result-bridge/chain'
import { fromEffect } from 'result-bridge/effect'
import { describe, expect, test } from 'vitest'
import { rejectionOf, tick } from '../support/helpers.js'

const slow = (result) => tick(2).then(() => result)
const byMethod =
  (method) =>
  ([first, second]) =>
    chain(Promise.resolve(first))[method](second, () => 1)
const COMBINERS = {
  ...{ allAsync, allErrorsAsync, allSettledAsync, anyAsync },
  ...Object.fromEntries(['and', 'zip', 'zipWith'].map((method) => [method, byMethod(method)])),
}

describe.each(Object.entries(COMBINERS))('%s', (_name, combine) => {
  test.each([
    ['a failure', () => errAsync('A')],
    ['a rejection', () => Promise.reject('bug')],
    ['a defect', () => Exit.die('bug')],
    ['a value that is not a result', () => 1],
  ])('waits for the other item after %s', async (_what, first) => {
    let hasEnded = false
    const other = tick(2).then(() => ((hasEnded = true), ok(1)))
    await Promise.allSettled([combine([first(), other])])
    expect(hasEnded).toBe(true)
  })

  test('a later defect wins over a failure, and over an interruption', async () => {
    for (const first of [() => errAsync('A'), () => fromEffect(Effect.interrupt)]) {
      const bug = tick(2).then(() => Promise.reject('bug'))
      expect(await rejectionOf(combine([first(), bug]))).toBe('bug')
    }
  })

  test('an interruption wins over a failure', async () => {
    const thrown = await rejectionOf(combine([errAsync('A'), fromEffect(Effect.interrupt)]))
    expect(thrown.name).toBe('AbortError')
  })
})

test('a defect in an Exit wins over an interruption', async () => {
  for (const run of [fromEffect, Effect.runPromiseExit])
    expect(await rejectionOf(allAsync([run(Effect.interrupt), Exit.die('bug')]))).toBe('bug')
})

test("allAsync's error is the first in the list, and not the first to arrive", async () => {
  expect((await allAsync([okAsync(1), slow(err('A')), errAsync('B')])).error).toBe('A')
})

test('a success does not hide an earlier defect from anyAsync', async () => {
  for (const defect of [
    () => Promise.reject('bug'),
    async () => Exit.die('bug'),
    () => Exit.die('bug'),
  ])
    expect(await rejectionOf(anyAsync([slow(ok(1)), defect()]))).toBe('bug')
})
