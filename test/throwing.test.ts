import { runInNewContext } from 'node:vm'
import { Effect, Exit } from 'effect'
import { err, errAsync, ok, okAsync, ResultAsync } from 'neverthrow'
import { attempt, attemptAsync, catchDefect, isInterrupted, unwrap } from 'result-bridge'
import { fromEffectSync } from 'result-bridge/effect'
import { describe, expect, test } from 'vitest'
import { builder, rejectionOf, thrownBy, tick } from './support/helpers.js'

const throwing = (thrown) => () => {
  throw thrown
}
const interruption = thrownBy(() => fromEffectSync(Effect.interrupt))

describe.each([attempt, attemptAsync])('$name', (run) => {
  test('keeps a value as it is, also a result', async () => {
    const value = err('inner')
    expect((await run(() => value)).value).toBe(value)
  })

  test.each([new RangeError('a'), new DOMException('b'), runInNewContext('new Error("c")')])(
    'keeps the thrown %s',
    async (error) => {
      expect((await run(throwing(error))).error).toBe(error)
    },
  )

  test.each(['text', undefined, { message: 'no Error' }])('makes %j a cause', async (thrown) => {
    const { error } = await run(throwing(thrown))
    expect(error).toBeInstanceOf(Error)
    expect(error.cause).toBe(thrown)
  })

  test('gives the handler what was thrown', async () => {
    expect(await run(throwing('a'), (thrown) => [thrown])).toStrictEqual({
      ok: false,
      error: ['a'],
    })
  })

  test('lets an interruption through', async () => {
    expect(await rejectionOf((async () => run(throwing(interruption), String))())).toBe(
      interruption,
    )
  })

  test('refuses what is no function', async () => {
    await expect(async () => run(Promise.resolve(1))).rejects.toThrow('must be a function')
  })
})

test('attempt refuses async work, leaves no unhandled rejection, and starts no lazy work', async () => {
  const query = builder(1)
  for (const fn of [
    () => Promise.reject('A'),
    () => new ResultAsync(Promise.reject('A')),
    () => query,
  ]) {
    expect(() => attempt(fn, String)).toThrow('Use attemptAsync')
  }
  await tick()
  expect(query.sent).toBe(0)
})

test('attemptAsync catches a rejection', async () => {
  expect(await attemptAsync(() => Promise.reject(1), String)).toStrictEqual({
    ok: false,
    error: '1',
  })
})

test('unwrap gives the value, or throws the error itself', async () => {
  const error = { code: 404 }
  expect(unwrap(ok(1))).toBe(1)
  expect(await unwrap(okAsync(1))).toBe(1)
  expect(thrownBy(() => unwrap(err(error)))).toBe(error)
  expect(await rejectionOf(unwrap(errAsync(error)))).toBe(error)
})

describe('catchDefect', () => {
  const onDefect = (defect) => ({ defect })

  test('is always a promise, and leaves both sides alone', async () => {
    const failed = { ok: false, error: 'A', cause: 'B' }
    await expect(catchDefect(() => ok(1), onDefect)).resolves.toStrictEqual({ ok: true, value: 1 })
    await expect(catchDefect(() => failed, onDefect)).resolves.toStrictEqual(failed)
  })

  test.each([
    ['a throw', throwing('bug')],
    ['a rejection', () => new ResultAsync(Promise.reject('bug'))],
    ['a Die', () => Exit.die('bug')],
  ])('catches %s', async (_name, fn) => {
    expect(await catchDefect(fn, onDefect)).toStrictEqual({ ok: false, error: { defect: 'bug' } })
  })

  test("lets an interruption through, but not another's AbortError", async () => {
    const foreign = AbortSignal.abort().reason
    expect(await rejectionOf(catchDefect(throwing(interruption), onDefect))).toBe(interruption)
    expect((await catchDefect(throwing(foreign), onDefect)).error.defect).toBe(foreign)
  })

  test('asks for its handler before it calls anything', async () => {
    await expect(catchDefect(() => ok(1))).rejects.toThrow('onDefect must be a function')
  })
})

test('isInterrupted never throws', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  expect([interruption, proxy, null, 'AbortError'].map(isInterrupted)).toEqual([
    true,
    false,
    false,
    false,
  ])
})

test('an interruption says what it is, and bears the mark that every copy of the bridge knows', () => {
  expect(interruption.message).toMatch(/^The Effect was interrupted\. .*pass onInterrupt/)
  expect(
    isInterrupted(Object.defineProperty({}, '~result-bridge/interrupted', { value: true })),
  ).toBe(true)
})

test('an argument that is no function is named', async () => {
  expect(() => attempt(1)).toThrow("attempt's first argument must be a function, got number.")
  await expect(attemptAsync(1)).rejects.toThrow("attemptAsync's first argument must be")
  await expect(catchDefect(1, String)).rejects.toThrow("catchDefect's first argument must be")
})

test('the Error for a thrown value says what kind of value it was', () => {
  expect(attempt(throwing({ secret: 1 })).error.message).toBe('object {secret}')
})
