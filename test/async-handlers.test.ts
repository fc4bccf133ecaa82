// An async handler is awaited where the function is async, and refused elsewhere.
import { Effect, Exit } from 'effect'
import { err } from 'neverthrow'
import { attempt, attemptAsync, catchDefect, toPlain, unwrapWith } from 'result-bridge'
import { viaThrowSync, wrap, wrapAll } from 'result-bridge'
import { fromEffect, fromEffectSync, fromExit, toEffect } from 'result-bridge/effect'
import { wrapAllEffects, wrapAwaitly, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { toTask } from 'result-bridge/true-myth'
import { describe, expect, test } from 'vitest'
import { rejectionOf, thrownBy, tick } from './support/helpers.js'

const bug = () => {
  throw 'bug'
}
const die = () => Effect.die('bug')
const signal = () => AbortSignal.abort('bug')
const handler = async (thrown) => `handled ${thrown}`
const broken = () => tick().then(() => Promise.reject('broken'))
const handled = { ok: false, error: 'handled bug' }

describe.each(
  Object.entries({
    attemptAsync: (onThrow) => attemptAsync(bug, onThrow),
    catchDefect: (onDefect) => catchDefect(bug, onDefect),
    wrap: (onDefect) => wrap(bug, toPlain, { onDefect })(),
    wrapAll: (onDefect) => wrapAll({ bug }, toPlain, { onDefect }).bug(),
    fromEffect: (onDefect) => fromEffect(die(), { onDefect }),
    onInterrupt: (onInterrupt) => fromEffect(Effect.never, { onInterrupt, signal: signal() }),
    wrapEffect: (onDefect) => wrapEffect(bug, { onDefect })(),
    wrapAllEffects: (onDefect) => wrapAllEffects({ die }, { onDefect }).die(),
    wrapAwaitly: (onDefect) => fromEffect(wrapAwaitly(bug, { onDefect })()),
    'to: toEffect': (onDefect) => fromEffect(wrapEffect(die, { onDefect, to: toEffect })()),
  }),
)('%s', (_name, call) => {
  test('awaits its handler', async () => expect(await call(handler)).toStrictEqual(handled))
  test('rejects if its handler does', async () =>
    expect(await rejectionOf(call(broken))).toBe('broken'))
})

test('toTask awaits its handler', async () => {
  expect(await toPlain(toTask(Promise.reject('bug'), handler))).toStrictEqual(handled)
})

test.each(
  Object.entries({
    attempt: (onThrow) => attempt(bug, onThrow),
    fromExit: (onDefect) => fromExit(Exit.die('bug'), { onDefect }),
    fromEffectSync: (onDefect) => fromEffectSync(die(), { onDefect }),
    wrapEffectSync: (onDefect) => wrapEffectSync(bug, { onDefect })(),
    unwrapWith: (toThrown) => unwrapWith(toThrown)(err('bug')),
    viaThrowSync: (toThrown) =>
      viaThrowSync(
        () => err('bug'),
        (run) => run(),
        toThrown,
      ),
  }),
)('%s refuses an async handler, and keeps what it was given', async (_name, call) => {
  expect(thrownBy(() => call(broken))).toMatchObject({ name: 'TypeError', cause: 'bug' })
  // The handler's rejection must not go unhandled.
  await tick(2)
})

test('with to: toEffect, an async handler that throws the defect again keeps the Cause', async () => {
  const twice = () => Effect.ensuring(die(), Effect.die('other'))
  const call = wrapEffect(twice, { to: toEffect, onDefect: (defect) => Promise.reject(defect) })
  expect(await Effect.runPromiseExit(call())).toEqual(await Effect.runPromiseExit(twice()))
})

test('a sync handler may return a promise that was thrown', () => {
  const thrown = Promise.resolve()
  expect(fromExit(Exit.die(thrown), { onDefect: (defect) => defect }).error).toBe(thrown)
})
