// Each kind of node in neverthrow and in awaitly. A node is a function that takes a signal.
import * as awaitly from 'awaitly'
import { createWorkflow } from 'awaitly/workflow'
import { Effect } from 'effect'
import { errAsync, okAsync, ResultAsync } from 'neverthrow'
import { viaThrow } from 'result-bridge'
import { fromWorkflow, toAwaitly } from 'result-bridge/awaitly'
import { fromEffect, toEffect, wrapEffect } from 'result-bridge/effect'
import { detached } from 'result-bridge/effect/carry'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { ATTEMPTS, TIMED_OUT } from './run.js'

/** Like `fetch`, it rejects with the signal's reason. */
const sleep = (ms, signal) =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const onAbort = () => (clearTimeout(timer), reject(signal.reason))
    const timer = setTimeout(() => resolve(signal?.removeEventListener('abort', onAbort)), ms)
    signal?.addEventListener('abort', onAbort)
  })

async function leaf(node, run, signal) {
  await sleep(node.ms, signal)
  return node.action === 'write' ? wrapEffect(run.write, { signal })(node) : run.act(node)
}

async function withCleanUp(child, last, signal) {
  signal?.throwIfAborted()
  try {
    return await child(signal)
  } finally {
    await detached(() => last())
  }
}

/** The driver opens the transaction if it has a promise API, as in the guide for Kysely. */
function inTransaction(child, run, signal) {
  const work = toEffect((inner) => child(inner))
  const { driver } = run.database
  if (!driver) return fromEffect(run.transaction(work), { signal })
  const joined = (tx) => fromEffect(Effect.provideService(work, driver.tag, tx), { signal })
  return viaThrow(joined, driver.transaction)
}

const retrying = (child, signal, left) =>
  child(signal).orElse((error) => (left ? retrying(child, signal, left - 1) : errAsync(error)))

async function withTimeout(child, ms, outer) {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), ms)
  const signal = AbortSignal.any([controller.signal, outer ?? []].flat())
  try {
    const result = await child(signal)
    signal.throwIfAborted()
    return result
  } catch (thrown) {
    if (controller.signal.aborted && !outer?.aborted) return errAsync(TIMED_OUT)
    throw thrown
  } finally {
    clearTimeout(timer)
  }
}

export const inNeverthrow = {
  leaf: (node, _children, run, signal) => toNeverthrow(leaf(node, run, signal)),
  sequence: (_node, [first, second], _run, signal) =>
    first(signal).andThen((a) => second(signal).map((b) => [a, b])),
  parallel: (_node, children, _run, signal) =>
    ResultAsync.combine(children.map((child) => child(signal))),
  retry: (_node, [child], _run, signal) => retrying(child, signal, ATTEMPTS - 1),
  recover: (_node, [child], _run, signal) => child(signal).orElse(() => okAsync('recovered')),
  timeout: ({ ms }, [child], _run, signal) => new ResultAsync(withTimeout(child, ms, signal)),
  cleanUp: (_node, [child, last], _run, signal) =>
    new ResultAsync(withCleanUp(child, last, signal)),
  transaction: (_node, [child], run, signal) => toNeverthrow(inTransaction(child, run, signal)),
}

const workflow = (signal, body) =>
  createWorkflow('node', {}, { signal }).run(({ step }) => body(step))
const oneStep = (signal, work) => workflow(signal, (step) => step('work', work))

const isExpected = (error) => /^(FAILED|TIMED_OUT)/.test(error?.type)

export const inAwaitly = {
  leaf: (node, _children, run, signal) => oneStep(signal, () => leaf(node, run, signal)),
  sequence: (_node, [first, second], _run, signal) =>
    workflow(signal, async (step) => [
      await step('first', () => first(signal)),
      await step('second', () => second(signal)),
    ]),
  parallel: ({ variant }, children, _run, signal) =>
    workflow(signal, async (step) => {
      const nested = async (child, index) => awaitly.ok(await step(`${index}`, () => child(signal)))
      if (variant) return step.map('map', children, nested)
      const { a, b } = await step.all('all', {
        a: () => children[0](signal),
        b: () => nested(children[1], 1),
      })
      return [a, b]
    }),
  retry: (_node, [child], _run, signal) =>
    workflow(signal, (step) =>
      step.retry('retry', () => fromWorkflow(child(signal)), {
        attempts: ATTEMPTS,
        initialDelay: 0,
        jitter: false,
        shouldRetry: isExpected,
      }),
    ),
  recover: (_node, [child], _run, signal) =>
    oneStep(signal, async () =>
      awaitly.orElse(await fromWorkflow(child(signal)), () => awaitly.ok('recovered')),
    ),
  timeout: ({ ms }, [child], _run, signal) =>
    workflow(signal, (step) =>
      step.withTimeout('timeout', child, { ms, signal: true, error: { ...TIMED_OUT } }),
    ),
  cleanUp: (_node, [child, last], _run, signal) =>
    oneStep(signal, () => withCleanUp(child, last, signal)),
  transaction: (_node, [child], run, signal) =>
    oneStep(signal, () => toAwaitly(inTransaction(child, run, signal))),
}
