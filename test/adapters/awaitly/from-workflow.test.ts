import { err, ok, TaggedError, UnexpectedError } from 'awaitly'
import { durable } from 'awaitly/durable'
import { createWorkflow } from 'awaitly/workflow'
import { Data, Effect } from 'effect'
import { isInterrupted, NotAResultError, wrap, wrapAll } from 'result-bridge'
import { fromWorkflow } from 'result-bridge/awaitly'
import { fromEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { describe, expect, test } from 'vitest'
import { rejectionOf, thrownBy, viaJson } from '../../support/helpers.js'

const bug = new RangeError('A bug')
const crash = () => Promise.reject(bug)
const inStep = (work, options) =>
  createWorkflow('test', { work }, options).run(({ step }) => step('work', work))

describe('a success or an expected failure', () => {
  test('is given as it is, with its cause', async () => {
    const value = new UnexpectedError({ cause: bug })
    expect((await fromWorkflow(inStep(() => ok(value)))).value).toBe(value)
    const failed = await fromWorkflow(inStep(() => err('GONE', { cause: bug })))
    expect(failed).toStrictEqual({ ok: false, error: 'GONE', cause: bug })
  })

  test('stays sync', () => {
    expect(fromWorkflow(ok(1))).toStrictEqual({ ok: true, value: 1 })
  })

  test.each([
    null,
    undefined,
    { _tag: 'UnexpectedError', cause: bug },
    { _tag: 'Other', code: 'runtime-unexpected' },
    new (Data.TaggedError('UnexpectedError'))({ cause: bug }),
    new (TaggedError('UnexpectedError'))({ cause: bug }),
    { type: 'PROMISE_REJECTED' },
    { type: 'SAGA_COMPENSATION_ERROR' },
    { type: 'WORKFLOW_CANCELLED' },
  ])('may be an error of your own: %o', async (error) => {
    expect((await fromWorkflow(inStep(() => err(error)))).error).toBe(error)
  })

  test('may be what a step made of a rejection', async () => {
    const mapped = err('DOWN', { cause: { type: 'PROMISE_REJECTION' } })
    expect(await fromWorkflow(inStep(() => mapped))).toStrictEqual(mapped)
  })
})

describe('what was thrown', () => {
  const workflow = createWorkflow('test', { crash })

  test.each([
    ['the body', crash],
    ['step', ({ step }) => step('a', crash)],
    ['step.retry', ({ step }) => step.retry('a', crash, { attempts: 2, initialDelay: 0 })],
    ['step.all', ({ step }) => step.all('a', { crash })],
    ['step.map', ({ step }) => step.map('a', [1], crash)],
    ['step.race', ({ step }) => step.race('a', crash)],
    ['an inner workflow', ({ step }) => step.workflow('a', () => inStep(crash))],
    ['an Effect', ({ step }) => step('a', () => fromEffect(Effect.die(bug)))],
  ])('in %s is thrown again', async (_where, body) => {
    expect(await rejectionOf(fromWorkflow(workflow.run(body)))).toBe(bug)
  })

  test.each([undefined, null, 0, 'text', new DOMException('', 'AbortError')])(
    'may be %o',
    async (thrown) => {
      expect(await rejectionOf(fromWorkflow(inStep(() => Promise.reject(thrown))))).toBe(thrown)
    },
  )

  test('is thrown at once from a sync result', async () => {
    const result = await inStep(crash)
    expect(thrownBy(() => fromWorkflow(result))).toBe(bug)
  })

  test("is taken from the error, whatever the result's cause", async () => {
    expect(await rejectionOf(fromWorkflow(toNeverthrow(inStep(crash))))).toBe(bug)
    const noted = err(new UnexpectedError({ cause: bug }), { cause: 'A note' })
    expect(thrownBy(() => fromWorkflow(noted))).toBe(bug)
    const sent = viaJson(err(new UnexpectedError({ cause: 'text' })))
    expect(thrownBy(() => fromWorkflow(sent))).toBe('text')
  })

  test('is the UnexpectedError itself, if that has no cause', () => {
    const error = new UnexpectedError()
    expect(thrownBy(() => fromWorkflow(err(error)))).toBe(error)
  })

  test('keeps its message when a durable workflow replays it', async () => {
    const snapshots = new Map()
    const store = {
      save: async (id, snapshot) => snapshots.set(id, viaJson(snapshot)),
      load: async (id) => snapshots.get(id) ?? null,
    }
    const run = (work) =>
      durable.run({ work }, ({ step }) => step('a', work, { key: 'a' }), { id: '1', store })
    await run(crash)
    const replayed = await rejectionOf(fromWorkflow(run(() => ok(1))))
    expect(replayed).toMatchObject({ name: 'RangeError', message: 'A bug' })
  })

  test('is found in the form in which awaitly 4 stores the error', () => {
    const error = { type: 'UnexpectedError', code: 'runtime-unexpected', cause: {} }
    expect(thrownBy(() => fromWorkflow(err(error, { cause: bug })))).toBe(bug)
  })
})

describe('a cancellation', () => {
  /** Runs a workflow whose body gets a function that cancels it. */
  function cancelled(body, reason, options) {
    const controller = new AbortController()
    const { signal } = controller
    const cancel = () => ok(controller.abort(reason))
    return createWorkflow('test', {}, { signal, ...options }).run(({ step }) =>
      body(step, cancel, signal),
    )
  }
  const betweenSteps = (step, cancel) => step('a', cancel).then(() => step('b', crash))
  const inAnEffect = (cancel, signal) =>
    fromEffect(Effect.andThen(Effect.sync(cancel), Effect.never), { signal })

  test.each([
    ['before the start', () => inStep(crash, { signal: AbortSignal.abort('Left') })],
    ['between steps', () => cancelled(betweenSteps, 'Left')],
    ['in the last step', () => cancelled((step, cancel) => step('a', cancel), 'Left')],
    [
      'that a step reports with a DOMException',
      () =>
        cancelled(
          (step, cancel) =>
            step('a', () => cancel() && fetch('data:,', { signal: AbortSignal.abort() })),
          'Left',
        ),
    ],
    ["that has lost the result's cause", () => toNeverthrow(cancelled(betweenSteps, 'Left'))],
  ])('%s is an interruption, with the reason as its cause', async (_when, run) => {
    const thrown = await rejectionOf(fromWorkflow(run()))
    expect(isInterrupted(thrown)).toBe(true)
    expect(thrown).toMatchObject({ name: 'AbortError', cause: 'Left' })
  })

  test.each([
    ['step', (step, cancel, signal) => step('a', () => inAnEffect(cancel, signal))],
    ['step.all', (step, cancel, signal) => step.all('a', { a: () => inAnEffect(cancel, signal) })],
  ])("of an Effect in %s has the signal's own reason", async (_where, body) => {
    const reason = new Error('Left')
    const thrown = await rejectionOf(fromWorkflow(cancelled(body, reason)))
    expect(isInterrupted(thrown)).toBe(true)
    expect(thrown.cause).toBe(reason)
  })

  test('in step.try is the error of that step, unless its onError throws it on', async () => {
    const inTry = (options) => (step, cancel, signal) =>
      step.try('a', () => cancel() && fetch('data:,', { signal }), options(signal))
    const mapped = cancelled(inTry(() => ({ error: 'NET' })))
    expect(await fromWorkflow(mapped)).toMatchObject({ ok: false, error: 'NET' })
    const passed = cancelled(
      inTry((signal) => ({ onError: () => signal.throwIfAborted() ?? 'NET' })),
    )
    expect(isInterrupted(await rejectionOf(fromWorkflow(passed)))).toBe(true)
  })

  test('of an Effect alone stays an interruption', async () => {
    const ran = inStep(() => fromEffect(Effect.interrupt))
    expect(isInterrupted(await rejectionOf(fromWorkflow(ran)))).toBe(true)
  })

  test('names catchUnexpected, which makes a failure of it', async () => {
    await expect(fromWorkflow(cancelled(betweenSteps))).rejects.toThrow(
      /^The workflow was cancelled.* pass catchUnexpected to createWorkflow/,
    )
    const effectStep = (step, cancel, signal) => step('a', () => inAnEffect(cancel, signal))
    await expect(fromWorkflow(cancelled(effectStep))).rejects.toThrow('pass catchUnexpected')
    const caught = cancelled(betweenSteps, 'Left', { catchUnexpected: () => 'STOPPED' })
    expect(await fromWorkflow(caught)).toMatchObject({ ok: false, error: 'STOPPED' })
  })
})

test('it works with wrap and wrapAll, whose onDefect gets a bug but no cancellation', async () => {
  expect(await rejectionOf(wrap(inStep, fromWorkflow)(crash))).toBe(bug)
  const service = wrapAll({ inStep }, fromWorkflow, { onDefect: (defect) => ({ defect }) })
  expect(await service.inStep(crash)).toStrictEqual({ ok: false, error: { defect: bug } })
  const thrown = await rejectionOf(service.inStep(crash, { signal: AbortSignal.abort() }))
  expect(isInterrupted(thrown)).toBe(true)
})

test('it refuses what is no result', () => {
  expect(() => fromWorkflow(createWorkflow('test'))).toThrow(NotAResultError)
})
