// The forms that "awaitly workflows" documents, in both directions.
import { ok } from 'awaitly'
import { durable } from 'awaitly/durable'
import { run } from 'awaitly/run'
import { createWorkflow, isStepTimeoutError } from 'awaitly/workflow'
import { Effect } from 'effect'
import { errAsync } from 'neverthrow'
import { isInterrupted, wrapAll } from 'result-bridge'
import { fromWorkflow, toAwaitly } from 'result-bridge/awaitly'
import { fromEffect, toEffect } from 'result-bridge/effect'
import { expect, test, vi } from 'vitest'
import { defectsOf, isInterruptedOnly } from '../../support/effect.js'
import { deferred, viaJson } from '../../support/helpers.js'

const bug = new RangeError('A bug')
const asEffect = (work) =>
  toEffect((signal) =>
    createWorkflow('test', { work }, { signal }).run(({ step }) =>
      step('work', () => work(signal)),
    ),
  )

test('a bug in a workflow is a Die, which is neither retried nor replaced', async () => {
  const work = vi.fn(() => Promise.reject(bug))
  const program = asEffect(work).pipe(
    Effect.retry({ times: 2 }),
    Effect.orElseSucceed(() => 'hidden'),
  )
  expect(defectsOf(await Effect.runPromiseExit(program))).toEqual([bug])
  expect(work).toHaveBeenCalledTimes(1)
})

test('an expected failure is retried', async () => {
  const work = vi.fn(() => ok(1)).mockReturnValueOnce({ ok: false, error: 'DOWN' })
  expect(await Effect.runPromise(Effect.retry(asEffect(work), { times: 1 }))).toBe(1)
})

test('a workflow that someone else cancels is an interruption', async () => {
  const workflow = createWorkflow('test', {}, { signal: AbortSignal.abort() })
  const exit = await Effect.runPromiseExit(toEffect(() => fromWorkflow(workflow.run(() => 1))))
  expect(isInterruptedOnly(exit.cause)).toBe(true)
})

test('Effect.timeout stops the Effect that a workflow runs', async () => {
  const stopped = deferred()
  const charge = Effect.onInterrupt(Effect.never, () => Effect.sync(() => stopped.resolve(true)))
  const program = asEffect((signal) => fromEffect(charge, { signal }))
  await Effect.runPromiseExit(Effect.timeout(program, 1))
  expect(await stopped.promise).toBe(true)
})

test("a dependency that takes the step's signal is stopped at each timeout", async () => {
  let stopped = 0
  const hanging = Effect.onInterrupt(Effect.never, () => Effect.sync(() => stopped++))
  const charge = (signal) => fromEffect(hanging, { signal })
  const ran = createWorkflow('test', { charge }).run(({ step, deps }) =>
    step.retry('charge', (signal) => deps.charge(signal), {
      attempts: 3,
      initialDelay: 0,
      timeout: { ms: 1, signal: true },
    }),
  )
  expect(isStepTimeoutError((await fromWorkflow(ran)).error)).toBe(true)
  await vi.waitFor(() => expect(stopped).toBe(3))
})

test('a durable workflow replays a cancelled step, until that is removed from its snapshot', async () => {
  let snapshot = null
  const store = {
    save: async (_id, saved) => (snapshot = viaJson(saved)),
    load: async () => snapshot,
    delete: async () => {},
  }
  function resume(effect) {
    const work = () => fromEffect(effect)
    const body = ({ step }) => step('work', work, { key: 'work' })
    return fromWorkflow(durable.run({ work }, body, { id: 'resumed', store }))
  }
  await expect(resume(Effect.interrupt)).rejects.toMatchObject({ name: 'AbortError' })
  await expect(resume(Effect.succeed(1))).rejects.toMatchObject({ name: 'AbortError' })
  snapshot.steps = Object.fromEntries(Object.entries(snapshot.steps).filter(([, { ok }]) => ok))
  expect(await resume(Effect.succeed(1))).toStrictEqual({ ok: true, value: 1 })
})

test('run(deps, fn) takes a neverthrow failure for a success, unless it is converted', async () => {
  const deps = { charge: () => errAsync('DECLINED') }
  expect(await run(deps, (steps) => steps.charge())).toMatchObject({ ok: true })
  const converted = await run(wrapAll(deps, toAwaitly), (steps) => steps.charge())
  expect(converted).toMatchObject({ ok: false, error: 'DECLINED' })
})

class SuccessCache extends Map {
  set(key, result) {
    return result.ok ? super.set(key, result) : this
  }
}

test.each([
  ['replays a cancelled step', Map, true],
  ['that ignores failures runs it again', SuccessCache, ok(100)],
])('a cache %s', async (_, Cache, second) => {
  const cache = new Cache()
  function quote(effect, signal) {
    const price = () => fromEffect(effect, { signal })
    const workflow = createWorkflow('quote', { price }, { signal, cache })
    const outcome = workflow.run(({ step, deps }) => step('price', deps.price))
    return fromWorkflow(outcome).catch(isInterrupted)
  }
  const controller = new AbortController()
  const cancelled = Effect.sync(() => controller.abort()).pipe(Effect.andThen(Effect.never))
  expect(await quote(cancelled, controller.signal)).toBe(true)
  expect(await quote(Effect.succeed(100), new AbortController().signal)).toEqual(second)
})
