// 100,000 calls on each major: half on one long-lived signal, half aborted at random moments.
import assert from 'node:assert/strict'
import { getEventListeners, setMaxListeners } from 'node:events'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { Effect } from 'effect'
import fc from 'fast-check'
import { isInterrupted } from 'result-bridge'
import { toEffect, wrapEffect } from 'result-bridge/effect'
import { runOnMajor } from './effect-major.js'

const BATCHES = 100
const BATCH_SIZE = 1000
const HEAP_GROWTH_LIMIT = 1024 * 1024

const counts = { acquired: 0, released: 0, success: 0, failure: 0, defect: 0, interruption: 0 }
const held = new Set()
const unhandled = []
let fibers = 0

const moments = [() => undefined, () => Promise.resolve(), nextTurn, () => sleep(1)]

const plans = fc.record({
  ending: fc.constantFrom('success', 'failure', 'defect'),
  duration: fc.constantFrom(...moments),
  abortAfter: fc.option(fc.constantFrom('before', ...moments), { freq: 2 }),
})

const currentFiber = process.env.EFFECT_MAJOR === '3' ? Effect.withFiberRuntime : Effect.withFiber

const acquire = Effect.sync(() => {
  const resource = ++counts.acquired
  held.add(resource)
  return resource
})

// A second release dies, and that defect is not the one that `call` expects.
const release = (resource) =>
  Effect.andThen(
    Effect.promise(() => nextTurn()),
    Effect.sync(() => {
      counts.released++
      assert(held.delete(resource), 'A resource was released twice')
    }),
  )

async function work({ ending, duration }) {
  await duration()
  if (ending === 'defect') throw 'bug'
  return ending === 'success' ? { ok: true, value: 1 } : { ok: false, error: 'A' }
}

const run = wrapEffect(
  (plan) =>
    currentFiber((fiber) => {
      fibers++
      fiber.addObserver(() => fibers--)
      return Effect.acquireUseRelease(acquire, () => toEffect(() => work(plan)), release)
    }),
  { signal: (_plan, signal) => signal },
)

async function call(plan, longLived) {
  const controller = new AbortController()
  const signal = plan.abortAfter ? controller.signal : longLived
  if (plan.abortAfter === 'before') controller.abort()
  const outcome = run(plan, signal).then(
    (result) => (result.ok ? 'success' : 'failure'),
    (thrown) => (isInterrupted(thrown) ? 'interruption' : thrown === 'bug' ? 'defect' : thrown),
  )
  if (typeof plan.abortAfter === 'function') {
    await plan.abortAfter()
    controller.abort()
  }
  const ending = await outcome
  assert(ending === plan.ending || (signal.aborted && ending === 'interruption'), String(ending))
  assert.equal(getEventListeners(controller.signal, 'abort').length, 0)
  counts[ending]++
}

async function soak() {
  process.on('unhandledRejection', (reason) => unhandled.push(reason))
  const { signal } = new AbortController()
  setMaxListeners(0, signal)
  const heaps = []

  for (let seed = 0; seed < BATCHES; seed++) {
    await Promise.all(fc.sample(plans, { seed, numRuns: BATCH_SIZE }).map((p) => call(p, signal)))
    await sleep(5)
    globalThis.gc()
    assert.equal(held.size, 0, 'A resource was not released')
    assert.equal(getEventListeners(signal, 'abort').length, 0, 'A listener was left')
    assert.equal(fibers, 0, 'A fiber was left')
    heaps.push(process.memoryUsage().heapUsed)
  }

  // The first tenth compiles code and fills caches.
  const growth = heaps.at(-1) - heaps[BATCHES / 10]
  console.log(`Effect ${process.env.EFFECT_MAJOR}:`, { ...counts, heapGrowthKiB: growth >> 10 })
  assert.deepEqual(unhandled, [])
  assert.equal(counts.released, counts.acquired)
  assert(Object.values(counts).every(Boolean), 'An outcome never occurred')
  assert(growth < HEAP_GROWTH_LIMIT, 'The heap grew')
}

if (process.env.EFFECT_MAJOR) await soak()
else for (const major of [3, 4]) runOnMajor(major, import.meta.url)
