// An interrupted `toEffect((signal) => …)` waits for its function, so that a saga can undo its work.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { err, ok } from 'awaitly'
import { createWorkflow } from 'awaitly/workflow'
import { Effect, Layer, Logger } from 'effect'
import { unwrap } from 'result-bridge'
import { fromWorkflow } from 'result-bridge/awaitly'
import { fromEffect, toEffect, wrapAwaitly } from 'result-bridge/effect'
import { carryContext, detached } from 'result-bridge/effect/carry'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { afterATurn, gate, logging, never } from '../../support/carry.js'
import { major, service } from '../../support/effect.js'

afterEach(() => vi.useRealTimers())

const aborted = (signal) =>
  new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)))

/** Interrupts `work` once `reached` is open, as a timeout would. Gives what was logged. */
async function interrupt(work, reached, layer = Layer.empty) {
  const logged = []
  const logger = Logger.make(({ logLevel, message }) =>
    logged.push([(logLevel._tag ?? logLevel).slice(0, 4), ...message]),
  )
  const logs = major === 4 ? Logger.layer([logger]) : Logger.replace(Logger.defaultLogger, logger)
  const timeout = Effect.promise(() => reached.opened.then(() => nextTurn('timed out')))
  const raced = Effect.provide(Effect.raceFirst(work, timeout), Layer.merge(layer, logs))
  expect(await Effect.runPromise(raced)).toBe('timed out')
  return logged
}

test('attempts do not overlap, and the last has cleaned up when the Effect ends', async () => {
  const log = []
  const work = toEffect(async (signal) => {
    log.push('start')
    await aborted(signal).finally(() => nextTurn().then(() => log.push('clean')))
  })
  await Effect.runPromiseExit(Effect.retry(Effect.timeout(work, 1), { times: 2 }))
  expect(log).toEqual(['start', 'clean', 'start', 'clean', 'start', 'clean'])
})

test.each([
  ['a success', () => ok(1)],
  ['a failure', () => err('ABORTED')],
  ['a rejection', () => Promise.reject(new Error('canceled'))],
])('if the function then ends with %s, that is ignored', async (_how, end) => {
  const reached = gate()
  const work = toEffect((signal) => (reached.open(), aborted(signal).catch(end)))
  expect(await interrupt(work, reached)).toEqual([])
})

test('a function that takes no signal is not waited for', async () => {
  const reached = gate()
  expect(
    await interrupt(
      toEffect(() => (reached.open(), never())),
      reached,
    ),
  ).toEqual([])
})

test('a function that ignores its signal is waited for ten seconds, with a warning', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const [reached, isAborted, onEnd] = [gate(), gate(), vi.fn((logged) => logged)]
  const work = toEffect(
    (signal) => (reached.open(), aborted(signal).catch(isAborted.open).then(never)),
  )
  const ended = interrupt(work, reached).then(onEnd)
  await isAborted.opened.then(() => nextTurn())
  await vi.advanceTimersByTimeAsync(9999)
  expect(onEnd).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1)
  expect(await ended).toEqual([['Warn', expect.stringMatching(/ten seconds.*Pass the signal on/)]])
})

test('an abort listener that calls a wrapper inside a transaction causes no unhandled rejection', async () => {
  const [reached, ended] = [gate(), []]
  const key =
    major === 4
      ? 'effect/sql/SqlClient/TransactionConnection/0'
      : '@effect/sql/SqlClient/TransactionConnection'
  const work = toEffect((signal) => {
    signal.addEventListener('abort', () => ended.push(fromEffect(Effect.never)))
    return (reached.open(), aborted(signal))
  })
  await interrupt(Effect.provideService(work, service(key), 'tx'), reached, carryContext())
  await nextTurn()
  await expect(ended[0]).rejects.toMatchObject({ name: 'AbortError' })
})

describe.each([
  ['as it is', (ran) => ran],
  ['through fromWorkflow', fromWorkflow],
])('a saga that times out, %s', (_how, finish) => {
  async function timeOut(refund, layer) {
    const [reached, log] = [gate(), []]
    const saga = (signal) =>
      createWorkflow('pay', {}, { signal }).run(async ({ step }) => {
        await step('charge', () => fromEffect(logging(log, 'charged'), { signal }), {
          compensate: () => unwrap(refund(afterATurn(logging(log, 'refunded')), signal)),
        })
        return step('ship', () => (reached.open(), fromEffect(Effect.never, { signal })))
      })
    return {
      logged: await interrupt(
        toEffect((signal) => finish(saga(signal))),
        reached,
        layer,
      ),
      log,
    }
  }
  const refunded = { log: ['charged', 'refunded'], logged: [] }
  const reported = {
    log: ['charged'],
    logged: [['Erro', expect.stringMatching(/failed: charge \(AbortError/)]],
  }

  test('has refunded when the Effect ends', async () => {
    expect(await timeOut((effect) => fromEffect(effect))).toEqual(refunded)
  })

  test('logs a refund that the aborted signal has stopped', async () => {
    expect(await timeOut((effect, signal) => fromEffect(effect, { signal }))).toEqual(reported)
  })

  test('needs detached under carryContext, and logs the refund without it', async () => {
    expect(await timeOut((effect) => fromEffect(effect), carryContext())).toEqual(reported)
    expect(await timeOut((effect) => detached(() => fromEffect(effect)), carryContext())).toEqual(
      refunded,
    )
  })
})

test('a compensation that carryContext refuses is logged, though the function takes no signal', async () => {
  const reached = gate()
  const saga = wrapAwaitly(() =>
    createWorkflow('pay', {}).run(async ({ step }) => {
      await step('charge', () => ok(1), { compensate: () => unwrap(fromEffect(Effect.void)) })
      return step('ship', () => (reached.open(), fromEffect(Effect.never)))
    }),
  )
  const logged = await interrupt(saga(), reached, carryContext())
  await nextTurn()
  expect(logged).toEqual([['Erro', expect.stringContaining('not fully undone')]])
})

test('a charge in detached is refunded, though the timeout fires while it runs', async () => {
  const [reached, isAborted, log] = [gate(), gate(), []]
  const charge = Effect.promise(
    () => (reached.open(), isAborted.opened.then(() => log.push('charged'))),
  )
  const saga = (signal) =>
    createWorkflow('pay', {}, { signal }).run(async ({ step }) => {
      signal.addEventListener('abort', isAborted.open)
      await step('charge', () => detached(() => fromEffect(charge)), {
        compensate: () => detached(() => unwrap(fromEffect(logging(log, 'refunded')))),
      })
      return step('ship', () => fromEffect(Effect.never, { signal }))
    })
  await interrupt(toEffect(saga), reached, carryContext())
  expect(log).toEqual(['charged', 'refunded'])
})

test('awaitly undoes nothing if its last step succeeds after the cancellation', async () => {
  const [controller, compensate] = [new AbortController(), vi.fn()]
  const ran = createWorkflow('pay', {}, { signal: controller.signal }).run(({ step }) =>
    step('charge', () => ok(controller.abort()), { compensate }),
  )
  await expect(fromWorkflow(ran)).rejects.toMatchObject({ name: 'AbortError' })
  expect(compensate).not.toHaveBeenCalled()
})
