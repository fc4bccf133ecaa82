// A call that nobody awaits must not end the process just because its caller has stopped it.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Effect } from 'effect'
import { ok } from 'neverthrow'
import { isInterrupted } from 'result-bridge'
import { fromEffect, wrapAllEffects, wrapEffect } from 'result-bridge/effect'
import { expect, test } from 'vitest'
import { afterATurn, application, gate, never, strictLayer } from '../../support/carry.js'
import { targets } from '../../support/targets.js'

async function unhandledDuring(work) {
  const [seen, listeners] = [[], process.listeners('unhandledRejection')]
  process.removeAllListeners('unhandledRejection')
  process.on('unhandledRejection', (reason) => seen.push(reason))
  try {
    await work()
    await nextTurn()
    return seen
  } finally {
    process.removeAllListeners('unhandledRejection')
    for (const listener of listeners) process.on('unhandledRejection', listener)
  }
}

const same = (effect) => effect

const CALLS = [
  ['fromEffect', fromEffect],
  ['wrapEffect', wrapEffect(same)],
  ['wrapAllEffects', wrapAllEffects({ same }).same],
  ...targets
    .filter(({ run, holdsDefects }) => !run && !holdsDefects)
    .map(({ name, convert }) => [`to: ${name}`, wrapEffect(same, { to: convert })]),
]

test.each(CALLS)('%s is stopped and refused without an unhandled rejection', async (_, call) => {
  const [calls, ended] = [[], gate()]
  const unhandled = await unhandledDuring(async () => {
    await application().interrupted(() => {
      calls.push(call(Effect.never))
      void ended.opened.then(() => void calls.push(call(Effect.never)))
      return never()
    })
    ended.open()
  })
  expect([unhandled, calls.length]).toEqual([[], 2])
  // Whoever awaits it later still learns that it was stopped.
  for (const each of calls)
    await expect((async () => await each)()).rejects.toSatisfy(isInterrupted)
})

test('so is a call that strict stops', async () => {
  const leave = () => (void fromEffect(Effect.never), ok())
  expect(await unhandledDuring(() => application(strictLayer()).under('tx', leave))).toEqual([])
})

test('a defect is still unhandled, also from the finalizer of a stopped call', async () => {
  const app = application()
  const unhandled = await unhandledDuring(async () => {
    await app.under('tx', () => (void fromEffect(afterATurn(Effect.die('running'))), ok()))
    const closing = Effect.ensuring(Effect.never, Effect.die('closing'))
    await app.interrupted(() => (void fromEffect(closing), never()))
  })
  expect(unhandled).toEqual(['running', 'closing'])
})

test('so is an interruption that the caller did not cause', async () => {
  const leave = () => (void fromEffect(afterATurn(Effect.interrupt)), ok())
  const unhandled = await unhandledDuring(() => application().under('tx', leave))
  expect(unhandled.map(isInterrupted)).toEqual([true])
})
