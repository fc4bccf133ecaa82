// Random requests on one runtime. They wait for turns of the event loop, and never for a timer, so
// that a seed gives the same order on any machine.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Effect, Queue } from 'effect'
import fc from 'fast-check'
import { ok } from 'neverthrow'
import { fromEffect, toEffect } from 'result-bridge/effect'
import { detached } from 'result-bridge/effect/carry'
import { expect, test } from 'vitest'
import { application, conn, inTransaction, poolLayer, strictLayer } from '../../support/carry.js'
import { makeSemaphore } from '../../support/effect.js'

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await nextTurn()
}

/** What a request's old code can do. `ask` checks the connection that an inner call gets. */
function actsOf(app, ask) {
  const lock = Effect.runSync(makeSemaphore(1))
  const queue = Effect.runSync(Queue.unbounded())
  const askIn = (name, count) => turns(count).then(() => ask(name))
  const locked = (name) => lock.withPermits(1)(toEffect(() => askIn(name, 1)))
  const slowSibling = (name) => ask(name, 2).then(() => askIn(name, 1))
  return {
    ask,
    lock: (name) => app.inner(locked(name)),
    queue: (name) =>
      app.inner(
        Effect.all([Queue.take(queue), Queue.offer(queue, 1)], { concurrency: 2 }).pipe(
          Effect.andThen(toEffect(() => ask(name))),
        ),
      ),
    nest: (name) => app.inner(toEffect(() => ask(`${name}/1`)).pipe(inTransaction(`${name}/1`))),
    uncarried: () => app.inner(lock.withPermits(1)(Effect.promise(() => ask('pool')))),
    noRuntime: (name) => fromEffect(locked(name)),
    ownServices: (name) => fromEffect(locked(`${name}/2`).pipe(inTransaction(`${name}/2`))),
    siblings: (name) => Promise.all([slowSibling(name), app.inner(Effect.die('bug'))]),
    race: (name) => Promise.race([slowSibling(name), nextTurn()]),
    unawaited: (name) => void ask(name, 2),
    late: (name) => void askIn(name, 2),
    detached: () => void detached(() => askIn('pool', 2)),
    byHand: () => Effect.runPromise(lock.withPermits(1)(Effect.void)),
  }
}

const step = fc.record({
  pause: fc.constantFrom(
    () => {},
    async () => {},
    () => turns(1),
    () => turns(2),
  ),
  act: fc.constantFrom(...Object.keys(actsOf())),
})
const request = fc.record({
  steps: fc.array(step, { minLength: 1, maxLength: 5 }),
  timeout: fc.option(fc.integer({ min: 0, max: 6 }), { freq: 2 }),
})
const requests = fc.array(request, { minLength: 2, maxLength: 8 })

/** Serves the requests, and gives what each inner call expected and saw. */
async function serveAll(layer, plans) {
  const [app, open, seen] = [application(layer), new Set(['pool']), []]
  const ask = (expected, wait = 0) => {
    const see = Effect.map(conn, (name) => {
      seen.push({ expected, name, isOpen: open.has(expected.split('/')[0]) })
    })
    const work = wait
      ? Effect.andThen(
          Effect.promise(() => turns(wait)),
          see,
        )
      : see
    return app.inner(work, { onInterrupt: String })
  }
  const acts = actsOf(app, ask)
  const serve = ({ steps, timeout }, index) => {
    const [name, controller] = [`tx${index}`, new AbortController()]
    const work = toEffect(async () => {
      for (const { pause, act } of steps) {
        await pause()
        await acts[act](name)
      }
      return ok()
    })
    if (timeout !== null) void turns(timeout).then(() => controller.abort())
    open.add(name)
    const close = Effect.sync(() => open.delete(name))
    return app.runtime.runPromiseExit(work.pipe(Effect.ensuring(close), inTransaction(name)), {
      signal: controller.signal,
    })
  }
  await Promise.all(plans.map(serve))
  await turns(30)
  return seen
}

test.each([
  [
    'under strict, each call runs in its own transaction while that is open, or not at all',
    strictLayer,
    ({ expected, name, isOpen }) => name === expected && isOpen,
  ],
  [
    'by default, each call runs in its own transaction while that is open, or else on the pool',
    poolLayer,
    ({ expected, name, isOpen }) => (isOpen ? name === expected : name === 'pool'),
  ],
])('%s', async (_, layer, isRight) => {
  let asked = 0
  const holds = async (plans) => {
    const seen = await serveAll(layer(), plans)
    asked += seen.length
    expect(seen.filter((each) => !isRight(each))).toEqual([])
  }
  await fc.assert(fc.asyncProperty(requests, holds), { numRuns: 150 })
  expect(asked).toBeGreaterThan(500)
})
