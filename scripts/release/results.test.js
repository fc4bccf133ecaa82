// `check.js` runs this beside the source of the last release, and that of the first stored format.
// The old source writes the JSON on each run, so there is no fixture that could be edited to pass.
import { Effect, ManagedRuntime } from 'effect'
import { err, ok } from 'neverthrow'
import { toPlain } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import { toEffect, wrapEffect } from 'result-bridge/effect'
import { carryContext } from 'result-bridge/effect/carry'
import { expect, test } from 'vitest'
import { toPlain as toFormat1 } from './format-1/src/index.js'
import { carryContext as releasedCarryContext } from './src/adapters/effect/carry.js'
import {
  toEffect as releasedToEffect,
  wrapEffect as releasedWrapEffect,
} from './src/adapters/effect/index.js'
import { chain as releasedChain } from './src/chain/index.js'
import { toPlain as releasedToPlain } from './src/index.js'

const payloads = [
  ...[undefined, null, false, true, 0, 1.5, '', 'naïve "text"\n', [], [1, [null]], {}],
  ...[
    { id: 1, tags: ['a'] },
    { ok: false, error: 'inner' },
    { success: true, data: 1 },
  ],
]

/** Each result, and what must come back from its JSON. */
const samples = payloads.flatMap((payload) => [
  [ok(payload), { ok: true, value: payload }],
  [err(payload), { ok: false, error: payload }],
  ...[0, null, { why: 'B' }].map((cause) => Array(2).fill({ ok: false, error: payload, cause })),
])

test.each(samples)('format 1 of %j opens whole, and is still what is written', (result, whole) => {
  const stored = JSON.stringify(toFormat1(result))
  expect(toPlain(JSON.parse(stored))).toStrictEqual(whole)
  expect(JSON.stringify(toPlain(result))).toBe(stored)
})

test.each(samples)('%j converts between this version and the last release', (result, whole) => {
  expect(toPlain(releasedToPlain(result))).toStrictEqual(whole)
  expect(toPlain(releasedChain(result))).toStrictEqual(whole)
  expect(releasedToPlain(toPlain(result))).toStrictEqual(whole)
  expect(releasedToPlain(chain(result))).toStrictEqual(whole)
})

test("a wrapper and a toEffect of two versions keep the caller's span, or refuse", () => {
  const spanWith = (wrap, to) => {
    try {
      const wrapped = wrap(() => Effect.currentSpan, { to })
      return Effect.runSync(Effect.withSpan(wrapped(), 'caller')).name
    } catch (thrown) {
      return thrown.message
    }
  }
  expect(spanWith(wrapEffect, toEffect)).toBe('caller')
  expect(spanWith(wrapEffect, releasedToEffect)).toMatch(/^caller$|^Two versions/)
  expect(spanWith(releasedWrapEffect, toEffect)).toMatch(/^caller$|^Two versions/)
})

test.each([
  ['an old layer', releasedCarryContext, toEffect, wrapEffect],
  ['an old toEffect', carryContext, releasedToEffect, wrapEffect],
  ['an old wrapper', carryContext, toEffect, releasedWrapEffect],
])('%s with the new version is refused', async (_name, carry, to, wrap) => {
  const runtime = ManagedRuntime.make(carry())
  const inner = wrap(() => Effect.currentSpan, { runtime })
  const caller = Effect.withSpan(
    to(() => inner()),
    'caller',
  )
  await expect(runtime.runPromise(caller)).rejects.toThrow(
    /^Two versions|^carrier\.\w+ is not a function/,
  )
})
