// 100,000 calls on each major: half on one long-lived signal, half aborted at random moments. Then
// as many again under `carryContext`, with and without `strict`, each crossing other code twice.
import assert from 'node:assert/strict'
import { getEventListeners, setMaxListeners } from 'node:events'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { Context, Effect, ManagedRuntime } from 'effect'
import fc from 'fast-check'
import { isInterrupted } from 'result-bridge'
import { toEffect, wrapEffect } from 'result-bridge/effect'
import { carryContext, detached } from 'result-bridge/effect/carry'
import { runOnMajor } from '../effect-major.js'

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

const counted = (effect) =>
  currentFiber((fiber) => {
    fibers++
    fiber.addObserver(() => fibers--)
    return effect
  })

const withResource = (plan) =>
  counted(Effect.acquireUseRelease(acquire, () => toEffect(() => work(plan)), release))

const signalOf = (_plan, signal) => signal

/** Each caller has a service of its own, and starts a timer that outlives it and keeps its store. */
const Request =
  process.env.EFFECT_MAJOR === '3' ? Context.GenericTag('Request') : Context.Service('Request')
const requests = []
const timers = []

function asCaller(inner, plan) {
  const request = {}
  requests.push(new WeakRef(request))
  const oldCode = () => {
    timers.push(setTimeout(() => {}, 60_000))
    return inner(plan)
  }
  return counted(Effect.provideService(toEffect(oldCode), Request, request))
}

/** After a turn, dies unless it has a caller's service, or for a detached call, lacks it. */
const expectRequest = (isJoined) =>
  Effect.flatMap(
    Effect.promise(() => nextTurn()),
    () =>
      Effect.map(Effect.serviceOption(Request), ({ _tag }) =>
        assert.equal(_tag === 'Some', isJoined),
      ),
  )

function carried(strict) {
  const runtime = ManagedRuntime.make(carryContext({ strict }))
  const inner = wrapEffect(withResource, { runtime })
  // A wrapper without a runtime stands between. A race leaves a sibling behind, and nobody awaits
  // two more calls. Only `strict` can leave a sibling that never ends.
  const between = wrapEffect((plan) => asCaller(inner, plan))
  const sibling = wrapEffect(() => counted(strict ? Effect.never : expectRequest(true)), {
    runtime,
  })
  const unawaited = wrapEffect((isJoined) => counted(expectRequest(isJoined)))
  const old = (plan) => {
    void unawaited(true)
    void detached(() => unawaited(false))
    const result = between(plan)
    void Promise.race([result, sibling()]).catch(() => {})
    return result
  }
  return wrapEffect((plan) => asCaller(old, plan), { runtime, signal: signalOf })
}

const RUNS = {
  alone: wrapEffect(withResource, { signal: signalOf }),
  carried: carried(false),
  strict: carried(true),
}

async function call(run, plan, longLived) {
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

/** The engine now and then holds an object for a moment. One that a timer holds would stay. */
async function areCollected(references) {
  for (let tries = 0; tries < 5; tries++) {
    if (!references.some((reference) => reference.deref())) return true
    await sleep(50)
    globalThis.gc()
  }
  return false
}

async function soak(name, run) {
  for (const key of Object.keys(counts)) counts[key] = 0
  const { signal } = new AbortController()
  setMaxListeners(0, signal)
  const heaps = []

  for (let seed = 0; seed < BATCHES; seed++) {
    await Promise.all(
      fc.sample(plans, { seed, numRuns: BATCH_SIZE }).map((p) => call(run, p, signal)),
    )
    await sleep(5)
    globalThis.gc()
    assert.equal(held.size, 0, 'A resource was not released')
    assert.equal(getEventListeners(signal, 'abort').length, 0, 'A listener was left')
    assert.equal(fibers, 0, 'A fiber was left')
    assert(await areCollected(requests.splice(0)), 'A context was left')
    timers.splice(0).forEach(clearTimeout)
    globalThis.gc()
    heaps.push(process.memoryUsage().heapUsed)
  }

  // The first tenth compiles code and fills caches.
  const growth = heaps.at(-1) - heaps[BATCHES / 10]
  console.log(`Effect ${process.env.EFFECT_MAJOR}, ${name}:`, {
    ...counts,
    heapGrowthKiB: growth >> 10,
  })
  assert.deepEqual(unhandled, [])
  assert.equal(counts.released, counts.acquired)
  assert(Object.values(counts).every(Boolean), 'An outcome never occurred')
  assert(growth < HEAP_GROWTH_LIMIT, 'The heap grew')
}

process.on('unhandledRejection', (reason) => unhandled.push(reason))
if (process.env.EFFECT_MAJOR) for (const entry of Object.entries(RUNS)) await soak(...entry)
else for (const major of [3, 4]) runOnMajor(major, import.meta.url)
