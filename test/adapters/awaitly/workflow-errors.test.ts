// Each way in which awaitly reports a bug, a cancellation or a timeout, through each way into Effect.
import { allAsync, err, ok, UnexpectedError } from 'awaitly'
import { runSaga } from 'awaitly/saga'
import { createWorkflow, isStepTimeoutError } from 'awaitly/workflow'
import { Effect, Exit } from 'effect'
import { toPlain, wrap, wrapAll } from 'result-bridge'
import { fromWorkflow } from 'result-bridge/awaitly'
import { chain } from 'result-bridge/chain'
import { fromEffect, toEffect, toExit, wrapAwaitly, wrapEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { describe, expect, test, vi } from 'vitest'
import { defectsOf, failuresOf, isInterruptedOnly } from '../../support/effect.js'
import { viaJson } from '../../support/helpers.js'

const [bug, refundBug] = [new RangeError('A bug'), new Error('No refund')]
const crash = () => Promise.reject(bug)
const never = () => new Promise(() => {})
const run = (body, options) => createWorkflow('test', {}, options).run(({ step }) => body(step))

const inMap = (step, inner) => step.map('map', [1], async () => ok(await inner(step)))
const NESTINGS = {
  'a step': (step, inner) => inner(step),
  'step.all': (step, inner) => step.all('all', { a: async () => ok(await inner(step)) }),
  'step.map': inMap,
  'step.map in step.all': (step, inner) =>
    step.all('all', { a: async () => ok(await inMap(step, inner)) }),
  allAsync: (step, inner) => step('both', () => allAsync([inner(step).then(ok)])),
}

const sagaFailingWith = (last) => async (step) => {
  await step('charge', () => ok(1), { compensate: () => Promise.reject(refundBug) })
  return step('ship', last)
}

const WAYS_IN = {
  wrapAwaitly: (fn) => wrapAwaitly(fn)(),
  toEffect: (fn) => toEffect(fn),
  'toEffect of a promise': (fn) => toEffect(fn()),
  toExit: (fn) => Effect.flatten(Effect.promise(() => toExit(fn()))),
  wrap: (fn) => wrap(fn, toEffect)(),
  chain: (fn) => chain(fn()).to(toEffect),
  fromWorkflow: (fn) => toEffect(() => fromWorkflow(fn())),
}

describe.each(Object.entries(WAYS_IN))('through %s', (_name, enter) => {
  const exitOf = (body, options) => Effect.runPromiseExit(enter(() => run(body, options)))

  describe.each(Object.entries(NESTINGS))('in %s', (_where, nest) => {
    const nested = (inner, options) => exitOf((step) => nest(step, inner), options)

    test('an expected error is a failure', async () => {
      expect(failuresOf(await nested((step) => step('a', () => err('GONE'))))).toEqual(['GONE'])
    })

    test('a timeout is a failure', async () => {
      const exit = await nested((step) => step.withTimeout('a', never, { ms: 1 }))
      expect(failuresOf(exit).map(isStepTimeoutError)).toEqual([true])
    })

    test('a bug is a defect, or with catchUnexpected a failure', async () => {
      const inner = (step) => step('a', crash)
      expect(defectsOf(await nested(inner))).toEqual([bug])
      expect(failuresOf(await nested(inner, { catchUnexpected: () => 'BUG' }))).toEqual(['BUG'])
    })

    test("an Effect's interruption stays one", async () => {
      const exit = await nested((step) => step('a', () => fromEffect(Effect.interrupt)))
      expect(isInterruptedOnly(exit.cause)).toBe(true)
    })

    test('a cancellation is an interruption', async () => {
      const controller = new AbortController()
      const inner = (step) => step('a', () => ok(controller.abort())).then(() => step('b', crash))
      const exit = await nested(inner, { signal: controller.signal })
      expect(isInterruptedOnly(exit.cause)).toBe(true)
    })
  })

  test.each([
    ['a bug', crash, bug],
    ['an expected error', () => err('GONE'), 'GONE'],
  ])('a failed compensation after %s is a defect with both errors', async (_why, last, first) => {
    const [defect] = defectsOf(await exitOf(sagaFailingWith(last)))
    expect(defect).toBeInstanceOf(AggregateError)
    expect(defect.errors).toEqual([first, refundBug])
    expect(defect.message).toContain(`charge (${refundBug})`)
    expect(defect.cause.compensationErrors).toEqual([{ stepName: 'charge', error: refundBug }])
  })

  test('so it is in runSaga', async () => {
    const saga = () => runSaga(({ step }) => sagaFailingWith(crash)(step))
    const [defect] = defectsOf(await Effect.runPromiseExit(enter(saga)))
    expect(defect.errors).toEqual([bug, refundBug])
  })

  test('a workflow that shouldRun skips is a defect, or with catchUnexpected a failure', async () => {
    const shouldRun = () => false
    expect(defectsOf(await exitOf(crash, { shouldRun }))[0].message).toMatch(/skipped by shouldRun/)
    const caught = await exitOf(crash, { shouldRun, catchUnexpected: () => 'SKIPPED' })
    expect(failuresOf(caught)).toEqual(['SKIPPED'])
  })

  test('catchUnexpected does not get a rejection that step.all has caught', async () => {
    const exit = await exitOf((step) => step.all('a', { crash }), { catchUnexpected: () => 'BUG' })
    expect(defectsOf(exit)).toEqual([bug])
  })

  test("a user's own UnexpectedError is a failure", async () => {
    const own = { _tag: 'UnexpectedError', cause: bug }
    expect(failuresOf(await exitOf((step) => step('a', () => err(own))))[0]).toBe(own)
  })
})

test.each([
  ['a bug', (step) => step('a', crash)],
  ['a half-undone saga', sagaFailingWith(crash)],
])('%s is neither retried nor replaced', async (_what, body) => {
  const pay = vi.fn(() => run(body))
  const program = Effect.orElseSucceed(Effect.retry(wrapAwaitly(pay)(), { times: 2 }), () => 1)
  expect(defectsOf(await Effect.runPromiseExit(program))).toHaveLength(1)
  expect(pay).toHaveBeenCalledTimes(1)
})

test("a nested step's failure keeps its cause, also through JSON", async () => {
  const result = await run((step) =>
    inMap(step, () => step('a', () => err('GONE', { cause: 'why' }))),
  )
  for (const source of [result, viaJson(result)])
    expect(fromWorkflow(source)).toStrictEqual({ ok: false, error: 'GONE', cause: 'why' })
  expect(fromWorkflow(toNeverthrow(result)).error).toBe('GONE')
})

test("other converters keep awaitly's error", async () => {
  expect((await toPlain(run(crash))).error).toMatchObject({ _tag: 'UnexpectedError' })
  const handled = wrap(() => run(crash), toPlain, { onDefect: () => 'BUG' })
  expect((await handled()).error).toMatchObject({ _tag: 'UnexpectedError' })
})

test("an Effect that fails with a workflow's bug dies, as the converter's type says", async () => {
  const failed = Exit.fail(new UnexpectedError({ cause: bug }))
  for (const effect of [toEffect(failed), wrapEffect(() => failed, { to: toEffect })()])
    expect(defectsOf(await Effect.runPromiseExit(effect))).toEqual([bug])
})

describe.each(
  Object.entries({
    wrapAwaitly: (fn, options) => wrapAwaitly(fn, options)(),
    wrap: (fn, options) => wrap(fn, toEffect, options)(),
    wrapAll: (fn, options) => wrapAll({ fn }, toEffect, options).fn(),
    toExit: (fn, options) => Effect.flatten(Effect.promise(wrap(fn, toExit, options))),
  }),
)('onDefect of %s', (_name, enter) => {
  const exitOf = (body, options) =>
    Effect.runPromiseExit(enter(() => run(body, options), { onDefect: (defect) => ({ defect }) }))

  test('gets a bug and a failed compensation', async () => {
    expect(failuresOf(await exitOf(crash))).toEqual([{ defect: bug }])
    expect(failuresOf(await exitOf(sagaFailingWith(crash)))[0].defect.errors).toEqual([
      bug,
      refundBug,
    ])
  })

  test('does not get a cancellation', async () => {
    const exit = await exitOf(crash, { signal: AbortSignal.abort() })
    expect(isInterruptedOnly(exit.cause)).toBe(true)
  })
})
