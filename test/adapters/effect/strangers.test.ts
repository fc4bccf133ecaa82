// One request must never run in another's transaction, whoever wakes it.
import { AsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Deferred, Effect, Fiber, Queue, Scheduler } from 'effect'
import { ok } from 'neverthrow'
import { fromEffect, toEffect } from 'result-bridge/effect'
import { describe, expect, test } from 'vitest'
import { application, gate } from '../../support/carry.js'
import { forkDaemon, major, makeSemaphore, onCallback } from '../../support/effect.js'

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

/** The fibers of another request. Each waits, and then calls old code. */
const STRANGERS = {
  'a fiber with the layer': (app, wait) =>
    app.runtime.runPromise(Effect.andThen(wait, Effect.promise(app.whichConn))),
  'a fiber without it': (app, wait) =>
    Effect.runPromise(Effect.andThen(wait, Effect.promise(app.whichConn))),
  'a fiber without it that uses toEffect': (app, wait) =>
    Effect.runPromise(Effect.andThen(wait, toEffect(app.whichConn))).then(ok),
  'a daemon with a span': async (app, wait) => {
    const job = Effect.withSpan(Effect.andThen(wait, toEffect(app.whichConn)), 'job')
    return fromEffect(Fiber.join((await fromEffect(forkDaemon(job))).value))
  },
  'a fiber with a scheduler of its own': (app, wait) => {
    const scheduler = new Scheduler.MixedScheduler(...(major === 3 ? [2048] : []))
    const work = Effect.andThen(wait, toEffect(app.whichConn))
    return fromEffect(Fiber.join(Effect.runFork(work, { scheduler })))
  },
}

const cases = Object.keys(WAKERS).flatMap((waker) => Object.keys(RUNNERS).map((by) => [waker, by]))

describe.each(Object.keys(STRANGERS))('%s', (stranger) => {
  test.each(cases)('sees no caller when it is woken through a %s by %s', async (waker, by) => {
    const app = application()
    const [wait, wake] = WAKERS[waker]()
    await app.services()
    const woken = STRANGERS[stranger](app, wait)
    await nextTurn()
    const seen = await app.under('tx', async () => {
      await RUNNERS[by](app, wake)
      return woken
    })
    expect(seen).toBe('pool')
  })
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
