import { getEventListeners } from 'node:events'
import { isWorkflowCancelled, createWorkflow } from 'awaitly/workflow'
import { Result } from 'better-result'
import { Effect, Layer, ManagedRuntime } from 'effect'
import { isInterrupted } from 'result-bridge'
import { fromEffect, fromEffectSync, wrapEffect } from 'result-bridge/effect'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { fork, forkDaemon, major } from '../../support/effect.js'
import { deferred, rejectionOf, tick } from '../../support/helpers.js'

let log, started
beforeEach(() => {
  log = []
  started = deferred()
})

const note = (entry) => Effect.sync(() => log.push(entry))
const slowNote = (entry) => Effect.andThen(Effect.sleep(5), note(entry))
const begin = Effect.sync(() => started.resolve())
const hang = Effect.andThen(begin, Effect.never)
const stoppable = Effect.onInterrupt(hang, () => note('stopped'))
const inOrder = (...effects) => Effect.all(effects)

/** Aborts once the Effect has begun, and gives the log as it is when the promise settles. */
async function aborted(effect) {
  const controller = new AbortController()
  const outcome = rejectionOf(fromEffect(effect, { signal: controller.signal }))
  await started.promise
  controller.abort('gone')
  const thrown = await outcome
  expect([isInterrupted(thrown), thrown.name, thrown.cause]).toEqual([true, 'AbortError', 'gone'])
  expect(getEventListeners(controller.signal, 'abort')).toEqual([])
  return [...log]
}

describe('an abort', () => {
  test.each([
    ['onInterrupt', Effect.onInterrupt(hang, () => slowNote('cleaned')), ['cleaned']],
    ['ensuring', Effect.ensuring(hang, slowNote('finalized')), ['finalized']],
    [
      'an uninterruptible region',
      inOrder(Effect.uninterruptible(inOrder(begin, slowNote('finished'))), note('after')),
      ['finished'],
    ],
    [
      'an interruptible region inside one',
      Effect.uninterruptible(
        inOrder(note('setup'), Effect.interruptible(stoppable), note('after')),
      ),
      ['setup', 'stopped'],
    ],
    [
      'acquireUseRelease',
      Effect.acquireUseRelease(
        note('acquired'),
        () => hang,
        () => slowNote('released'),
      ),
      ['acquired', 'released'],
    ],
    [
      'a scoped finalizer',
      Effect.scoped(
        inOrder(
          Effect.addFinalizer(() => slowNote('closed')),
          hang,
        ),
      ),
      ['closed'],
    ],
    ['a forked child', inOrder(fork(stoppable), Effect.never), ['stopped']],
  ])('settles after %s', async (_name, effect, expected) => {
    expect(await aborted(effect)).toEqual(expected)
  })

  const gated = (gate) =>
    inOrder(
      begin,
      Effect.promise(() => gate.promise),
      note('went on'),
    )

  test('leaves a daemon running', async () => {
    const gate = deferred()
    expect(await aborted(inOrder(forkDaemon(gated(gate)), Effect.never))).toEqual([])
    gate.resolve()
    await vi.waitFor(() => expect(log).toEqual(['went on']))
  })

  // Effect 4 has no `disconnect`.
  test.runIf(major === 3)('does not wait for a disconnected region', async () => {
    const gate = deferred()
    expect(await aborted(Effect.disconnect(Effect.uninterruptible(gated(gate))))).toEqual([])
    gate.resolve()
    await vi.waitFor(() => expect(log).toEqual(['went on']))
  })

  test("during the Effect's first step is seen", async () => {
    const controller = new AbortController()
    const effect = inOrder(
      Effect.sync(() => controller.abort()),
      stoppable,
    )
    expect(isInterrupted(await rejectionOf(fromEffect(effect, controller)))).toBe(true)
  })

  test('at the end of a layer keeps its reason, and starts nothing', async () => {
    const controller = new AbortController()
    const layer = Layer.effectDiscard(Effect.sync(() => controller.abort('gone')))
    const options = { runtime: ManagedRuntime.make(layer), signal: controller.signal }
    const result = await fromEffect(note('ran'), { ...options, onInterrupt: (reason) => [reason] })
    expect([result.error, log]).toEqual([['gone'], []])
  })

  test("inside better-result's Panic gives onInterrupt the reason", async () => {
    const stopped = () => fromEffect(Effect.never, { signal: AbortSignal.abort('gone') })
    const panics = Effect.promise(() =>
      Result.gen(async function* () {
        return Result.ok(yield* Result.await(stopped()))
      }),
    )
    expect((await fromEffect(panics, { onInterrupt: (reason) => reason })).error).toBe('gone')
  })

  test('before the call starts nothing', async () => {
    const options = { signal: AbortSignal.abort('gone'), onInterrupt: (reason) => [reason] }
    const make = vi.fn(() => note('ran'))
    const expected = { ok: false, error: ['gone'] }
    expect(await fromEffect(note('ran'), options)).toStrictEqual(expected)
    expect(fromEffectSync(note('ran'), options)).toStrictEqual(expected)
    expect(await wrapEffect(make, options)()).toStrictEqual(expected)
    expect(make).not.toHaveBeenCalled()
    expect(log).toEqual([])
  })
})

test('a controller in place of its signal is refused before anything starts', async () => {
  const outcome = fromEffect(slowNote('ran'), { signal: new AbortController() })
  await expect(outcome).rejects.toThrow('such as controller.signal')
  expect(() => fromEffectSync(note('ran'), { signal: new AbortController() })).toThrow(
    'such as controller.signal',
  )
  await tick(20)
  expect(log).toEqual([])
})

test('no listener is left on a signal that never aborts', async () => {
  const { signal } = new AbortController()
  const effects = [Effect.void, Effect.sleep(1), Effect.delay(Effect.die('bug'), 1)]
  await Promise.allSettled(effects.map((effect) => fromEffect(effect, { signal })))
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

describe('in an awaitly workflow', () => {
  test('cancellation stops the Effect, and is reported', async () => {
    const controller = new AbortController()
    const { signal } = controller
    const work = wrapEffect(() => stoppable, { signal })
    const outcome = createWorkflow('w', { work }, { signal }).run(({ step }) => step('work', work))
    await started.promise
    controller.abort('gone')
    expect(isWorkflowCancelled((await outcome).cause)).toBe(true)
    expect(log).toEqual(['stopped'])
  })

  test('step.withTimeout stops it, and reports its time-out', async () => {
    const work = wrapEffect(() => stoppable, { signal: (signal) => signal })
    const outcome = await createWorkflow('w', { work }).run(({ step }) =>
      step.withTimeout('work', work, { ms: 5, signal: true }),
    )
    expect(outcome.error.type).toBe('STEP_TIMEOUT')
    await tick()
    expect(log).toEqual(['stopped'])
  })

  test('step.retry runs it again', async () => {
    const flaky = wrapEffect(() =>
      Effect.flatMap(note('ran'), (runs) =>
        runs < 3 ? Effect.fail('BUSY') : Effect.succeed(runs),
      ),
    )
    const outcome = await createWorkflow('w', { flaky }).run(({ step }) =>
      step.retry('flaky', flaky, { attempts: 3, initialDelay: 1 }),
    )
    expect(outcome).toEqual({ ok: true, value: 3 })
  })
})
