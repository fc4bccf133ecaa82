import { once } from 'node:events'
import { createServer } from 'node:http'
import * as awaitly from 'awaitly'
import { Effect, Exit, Fiber, Schedule } from 'effect'
import { err, ok } from 'neverthrow'
import { attemptAsync, NotAResultError } from 'result-bridge'
import { toEffect, wrapAwaitly } from 'result-bridge/effect'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { defectsOf, fork, service } from '../../support/effect.js'
import { builder, deferred, tick } from '../../support/helpers.js'

describe('toEffect', () => {
  test('calls a function on each run, never before, and stays sync', () => {
    const fn = vi.fn(() => ok(fn.mock.calls.length))
    const effect = toEffect(fn)
    expect(fn).not.toHaveBeenCalled()
    expect([Effect.runSync(effect), Effect.runSync(effect)]).toEqual([1, 2])
    expect(Effect.runSync(Effect.flip(toEffect(() => err('A'))))).toBe('A')
  })

  test('runs 20,000 sync calls in a row', () => {
    const effects = Array.from({ length: 20_000 }, (_, n) => toEffect(() => ok(n)))
    expect(Effect.runSync(Effect.all(effects))).toHaveLength(20_000)
  })

  test('makes a Die of a throw, a rejection and a non-result', async () => {
    const defectOf = async (source) => defectsOf(await Effect.runPromiseExit(toEffect(source)))[0]
    expect(
      await defectOf(() => {
        throw 'bug'
      }),
    ).toBe('bug')
    expect(await defectOf(() => Promise.reject('bug'))).toBe('bug')
    expect(await defectOf(async () => 1)).toBeInstanceOf(NotAResultError)
    expect(await defectOf(Effect.sync(() => 1))).toBeInstanceOf(NotAResultError)
  })

  test("does not call a service's tag", () => {
    expect(defectsOf(Effect.runSyncExit(toEffect(service('Db'))))[0]).toBeInstanceOf(
      NotAResultError,
    )
  })

  test('holds a rejection that comes before the run', async () => {
    const effect = toEffect(Promise.reject('bug'))
    await tick()
    expect(defectsOf(await Effect.runPromiseExit(effect))).toEqual(['bug'])
  })

  test('awaits a thenable once over all runs', async () => {
    const query = builder(ok(1))
    const effect = toEffect(query)
    expect(await Effect.runPromise(Effect.all([effect, effect]))).toEqual([1, 1])
    expect(query.sent).toBe(1)
  })

  test('leaves the signal alone when the work ends', async () => {
    const signal = await Effect.runPromise(toEffect(async (signal) => ok(signal)))
    expect(signal.aborted).toBe(false)
  })

  test('leaves no unhandled rejection after an interruption', async () => {
    const late = deferred()
    const exit = await Effect.runPromiseExit(
      Effect.timeout(
        toEffect(() => late.promise),
        1,
      ),
    )
    late.reject('late')
    await tick()
    expect(Exit.isFailure(exit)).toBe(true)
  })

  // Each way to stop gets the request, and an Effect that ends when the server has seen it.
  test.each([
    ['Effect.timeout', (request) => Effect.timeout(request, 500)],
    ['Effect.race', (request, arrived) => Effect.race(request, arrived)],
    [
      'Fiber.interrupt',
      (request, arrived) =>
        Effect.flatMap(fork(request), (fiber) => Effect.andThen(arrived, Fiber.interrupt(fiber))),
    ],
  ])('%s closes a real request', async (_name, stop) => {
    const [arrived, closed] = [deferred(), deferred()]
    const server = createServer((_request, response) => {
      arrived.resolve()
      response.on('close', () => closed.resolve(response.writableEnded))
    })
    onTestFinished(() => void server.close().closeAllConnections())
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const url = `http://127.0.0.1:${server.address().port}`
    // The first fetch of a process loads its client, which must not eat the time-out.
    await fetch('data:,')

    const request = toEffect((signal) => attemptAsync(() => fetch(url, { signal })))
    await Effect.runPromiseExit(
      stop(
        request,
        Effect.promise(() => arrived.promise),
      ),
    )
    expect(await closed.promise).toBe(false)
  })
})

describe('wrapAwaitly', () => {
  test('calls the function on each attempt of a retry', async () => {
    const send = vi.fn(async (to) =>
      send.mock.calls.length < 3 ? awaitly.err('BUSY') : awaitly.ok(to),
    )
    const effect = Effect.retry(wrapAwaitly(send)('ada'), Schedule.exponential(1))
    expect(send).not.toHaveBeenCalled()
    expect(await Effect.runPromise(effect)).toBe('ada')
    expect(send.mock.calls).toEqual([['ada'], ['ada'], ['ada']])
  })

  test('retries a rejection with onDefect, and none without', async () => {
    const flaky = () => vi.fn(async () => ok(1)).mockRejectedValueOnce('down')
    const retried = (send) => Effect.runPromiseExit(Effect.retry(send(), { times: 1 }))
    expect((await retried(wrapAwaitly(flaky(), { onDefect: String }))).value).toBe(1)
    expect(defectsOf(await retried(wrapAwaitly(flaky())))).toEqual(['down'])
    expect(() => wrapAwaitly(ok, { onDefect: 'BUG' })).toThrow('onDefect must be a function')
  })

  test('runs one at a time under concurrency 1', async () => {
    const log = []
    const work = wrapAwaitly(async (n) => {
      log.push(`start ${n}`)
      await tick(1)
      return awaitly.ok(log.push(`end ${n}`))
    })
    await Effect.runPromise(Effect.all([work(1), work(2)], { concurrency: 1 }))
    expect(log).toEqual(['start 1', 'end 1', 'start 2', 'end 2'])
  })

  test('keeps this and the name', () => {
    const get = wrapAwaitly(function get() {
      return ok(this.id)
    })
    expect([get.name, Effect.runSync(get.call({ id: 1 }))]).toEqual(['get', 1])
  })
})
