import { Exit } from 'effect'
import { left, right } from 'fp-ts/lib/Either.js'
import * as TaskEither from 'fp-ts/lib/TaskEither.js'
import { errAsync, ok, okAsync } from 'neverthrow'
import { wrap } from 'result-bridge'
import { toEither, toTaskEither } from 'result-bridge/fp-ts'
import { toTask } from 'result-bridge/true-myth'
import * as trueMyth from 'true-myth/result'
import { all, Task } from 'true-myth/task'
import { describe, expect, test, vi } from 'vitest'
import { builder, rejectionOf, tick } from '../support/helpers.js'
import { targets } from '../support/targets.js'

test.each(targets.filter(({ run }) => !run))(
  '$name writes both sides',
  async ({ convert, read, carrier }) => {
    expect(read(convert(ok(1)))).toEqual(['ok', 1])
    const later = convert(errAsync('A'))
    expect(later).toBeInstanceOf(carrier ?? Promise)
    expect(read(await (later.promise ?? later))).toEqual(['err', 'A'])
  },
)

describe('fp-ts', () => {
  test('an Either equals what fp-ts builds', async () => {
    expect([toEither(ok(1)), await toEither(errAsync('A'))]).toStrictEqual([right(1), left('A')])
  })

  test('a function is called on each run, never before', async () => {
    const fn = vi.fn(okAsync)
    const task = TaskEither.map((n) => n + 1)(wrap(fn, toTaskEither)(1))
    expect(fn).not.toHaveBeenCalled()
    expect([await task(), await task()]).toEqual([right(2), right(2)])
    expect(fn).toHaveBeenCalledTimes(2)
  })

  test('a thenable is awaited once over all runs', async () => {
    const query = builder(ok(1))
    const task = toTaskEither(query)
    await Promise.all([task(), task()])
    expect(query.sent).toBe(1)
  })

  test('a rejection waits for the run', async () => {
    const task = toTaskEither(Promise.reject('bug'))
    await tick()
    expect(await rejectionOf(task())).toBe('bug')
  })
})

describe('toTask', () => {
  const onThrow = (thrown) => ({ thrown })

  test('gives a real Task for either side, sync or async', async () => {
    expect(toTask(ok(1), onThrow)).toBeInstanceOf(Task)
    expect(await toTask(ok(1), onThrow).map((n) => n + 1)).toEqual(trueMyth.ok(2))
    expect(await toTask(errAsync('A'), onThrow)).toEqual(trueMyth.err('A'))
  })

  test('settles on a defect, also inside a combinator', async () => {
    const expected = trueMyth.err({ thrown: 'bug' })
    expect(await all([toTask(Promise.reject('bug'), onThrow)])).toEqual(expected)
    expect(await toTask(Exit.die('bug'), onThrow)).toEqual(expected)
  })

  test('settles when the handler throws', async () => {
    const rethrow = (thrown) => {
      throw thrown
    }
    expect(await toTask(Promise.reject('bug'), rethrow)).toEqual(trueMyth.err('bug'))
  })

  test('asks for its handler', () => {
    expect(() => toTask(ok(1))).toThrow('must be a function')
  })
})

test('toTask names the handler that is missing', () => {
  expect(() => toTask(ok(1))).toThrow("toTask's second argument must be a function")
})
