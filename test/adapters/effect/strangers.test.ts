// One request must never run in another's transaction, whoever wakes it.
import { AsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { Deferred, Effect, Queue } from 'effect'
import fc from 'fast-check'
import { ok } from 'neverthrow'
import { fromEffect, toEffect } from 'result-bridge/effect'
import { expect, test } from 'vitest'
import { application, conn, gate, inTransaction } from '../../support/carry.js'
import { makeSemaphore, onCallback } from '../../support/effect.js'

/** Each gives an Effect that waits, and one that wakes it. */
const WAKERS = {
  deferred() {
    const deferred = Effect.runSync(Deferred.make())
    return [Deferred.await(deferred), Deferred.succeed(deferred, 1)]
  },
  queue() {
    const queue = Effect.runSync(Queue.unbounded())
    return [Queue.take(queue), Queue.offer(queue, 1)]
  },
  semaphore() {
    const semaphore = Effect.runSync(makeSemaphore(0))
    return [semaphore.take(1), semaphore.release(1)]
  },
  emitter() {
    const emitter = new EventEmitter()
    const wait = onCallback((resume) => void emitter.once('go', () => resume(Effect.void)))
    return [wait, Effect.sync(() => emitter.emit('go'))]
  },
  timer() {
    let wake
    const wait = onCallback((resume) => void (wake = () => resume(Effect.void)))
    return [wait, Effect.sync(() => setTimeout(wake))]
  },
}

/** The ways in which a caller's code may run the Effect that wakes. */
const RUNNERS = {
  'an inner call': (app, wake) => app.inner(wake),
  'a wrapper without a runtime': (_app, wake) => fromEffect(wake),
  "Effect's own runner": (_app, wake) => Effect.runPromise(wake),
}

const cases = Object.keys(WAKERS).flatMap((waker) => Object.keys(RUNNERS).map((by) => [waker, by]))

test.each(cases)('a fiber that is woken through a %s by %s sees no caller', async (waker, by) => {
  const app = application()
  const [wait, wake] = WAKERS[waker]()
  const woken = app.runtime.runPromise(Effect.andThen(wait, Effect.promise(app.whichConn)))
  await sleep(1)
  const seen = await app.under('tx', async () => {
    await RUNNERS[by](app, wake)
    return woken
  })
  expect(seen).toBe('pool')
})

test("a plain listener runs under the emitter's caller, unless it is bound to its own", async () => {
  const app = application()
  const emitter = new EventEmitter()
  const listening = gate()
  const listen = (bind) =>
    app.under(
      'mine',
      () =>
        new Promise((resolve) => {
          emitter.once(
            'go',
            bind(() => resolve(app.whichConn())),
          )
          listening.open()
        }),
    )
  const seen = Promise.all([listen((listener) => listener), listen(AsyncResource.bind)])
  await listening.opened.then(nextTurn)
  await app.under('theirs', () => ok(emitter.emit('go')))
  expect(await seen).toEqual(['theirs', 'mine'])
})

const step = fc.record({
  pause: fc.constantFrom('none', 'tick', 'turn', 'timer'),
  act: fc.constantFrom('ask', 'lock', 'queue', 'nest', 'uncarried', 'background'),
})
const request = fc.record({
  steps: fc.array(step, { minLength: 1, maxLength: 5 }),
  timeout: fc.option(fc.integer({ min: 0, max: 3 })),
})
const PAUSES = { none: () => {}, tick: async () => {}, turn: nextTurn, timer: () => sleep(1) }

test('in any interleaving, each call sees its own connection, or the pool where it has no caller', async () => {
  let asked = 0
  const holds = async (requests) => {
    const app = application()
    const lock = Effect.runSync(makeSemaphore(1))
    const queue = Effect.runSync(Queue.unbounded())
    const [wrong, background] = [[], []]
    const saw = (allowed) => (name) => {
      asked++
      if (!allowed.includes(name)) wrong.push({ allowed, name })
    }
    const asking = (...allowed) =>
      app.inner(Effect.map(conn, saw(allowed)), { onInterrupt: String })
    const uncarried = Effect.promise(() => asking('pool'))
    const acts = {
      ask: asking,
      lock: (name) =>
        app.inner(lock.withPermits(1)(toEffect(() => sleep(1).then(() => asking(name))))),
      queue: (name) =>
        app.inner(
          Effect.all([Queue.take(queue), Queue.offer(queue, 1)], { concurrency: 2 }).pipe(
            Effect.andThen(toEffect(() => asking(name))),
          ),
        ),
      nest: (name) =>
        app.inner(toEffect(() => asking(`${name}/1`)).pipe(inTransaction(`${name}/1`))),
      uncarried: () => app.inner(lock.withPermits(1)(uncarried)),
      background: (name) => void background.push(sleep(2).then(() => asking(name, 'pool'))),
    }
    const serve = ({ steps, timeout }, index) => {
      const work = toEffect(async () => {
        for (const { pause, act } of steps) {
          await PAUSES[pause]()
          await acts[act](`tx${index}`)
        }
        return ok()
      }).pipe(inTransaction(`tx${index}`))
      return app.runtime.runPromiseExit(Effect.timeout(work, timeout ?? 1000))
    }
    await Promise.all(requests.map(serve))
    await Promise.all(background)
    expect(wrong).toEqual([])
  }
  await fc.assert(fc.asyncProperty(fc.array(request, { minLength: 2, maxLength: 8 }), holds), {
    numRuns: 80,
  })
  // The requests without a timeout ask more often than this. The others ask less on a busy machine.
  expect(asked).toBeGreaterThan(150)
})
