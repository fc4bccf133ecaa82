// A fast path may only skip work: every way in gives what the long way gives.
import { Effect } from 'effect'
import fc from 'fast-check'
import { ok } from 'neverthrow'
import { toPlain, viaThrowSync, wrap, wrapAll } from 'result-bridge'
import { all, allAsync, any, chain } from 'result-bridge/chain'
import { fromEffectSync, toEffect, toExit, wrapAwaitly } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { expect, test } from 'vitest'
import { readAnyShape } from '../../src/core/reading/read.js'

const payload = fc.constantFrom(undefined, null, 0, false, true, 'A', 'B')
const some = (fields) => fc.record(fields, { requiredKeys: [] })
const always = (held) => fc.constant(() => held)
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant({}), weight: 4 }, arbitrary)
const merged = (...parts) => fc.tuple(...parts).map((each) => Object.assign({}, ...each))

function askedSide() {
  return this.side
}

const prototype = merged(
  some({ isOk: fc.constant(askedSide), _unsafeUnwrap: always(0), asyncAndThen: always(0) }),
  rarely(fc.record({ unwrap: always('U'), unwrapErr: always('E') })),
  rarely(fc.record({ isRight: fc.constant(askedSide), extract: always('X') })),
  rarely(some({ value: always('V'), error: always('F'), data: always('D') })),
)
const fields = merged(
  fc.record({ side: fc.constantFrom(true, true, false, false, 0, 1) }),
  some({ value: payload, error: payload }),
  rarely(some({ ok: payload, success: payload, data: payload, err: payload, message: payload })),
  rarely(some({ _tag: fc.constant('Left'), left: payload, val: payload })),
  rarely(fc.record({ '~result': fc.constant({ ok: false, error: 'held' }), to: always(0) })),
)

const first = (result) => (result.ok ? { ok: true, value: result.value[0] } : result)

const WAYS = {
  toPlain,
  toNeverthrow: (source) => toPlain(toNeverthrow(source)),
  'a promise': (source) => toPlain(Promise.resolve(source)),
  chain: (source) => chain(source).to(toPlain),
  andThen: (source) => toPlain(chain(ok(1)).andThen(() => source)),
  andThenAsync: (source) => toPlain(chain(ok(1)).andThenAsync(() => source)),
  all: (source) => first(all([source])),
  allAsync: (source) => allAsync([source]).then(first),
  wrap: (source) => wrap(() => source, toPlain)(),
  wrapAll: (source) => wrapAll({ get: () => source }, toPlain).get(),
  viaThrowSync: (source) =>
    viaThrowSync(
      () => source,
      (run) => run(),
    ),
  toExit: (source) => toPlain(toExit(source)),
  toEffect: (source) => fromEffectSync(toEffect(source)),
  wrapAwaitly: (source) => fromEffectSync(Effect.suspend(wrapAwaitly(() => source))),
}

async function outcomeOf(read) {
  try {
    return await read()
  } catch (thrown) {
    if (thrown.name !== 'NotAResultError') throw thrown
    return false
  }
}

const instance = (shared, own) => Object.assign(Object.create(shared), own)

test.each(Object.keys(WAYS))('%s gives what the long way gives', async (name) => {
  const agrees = async (shared, own) => {
    const source = instance(shared, own)
    expect(await outcomeOf(() => WAYS[name](source))).toStrictEqual(readAnyShape(source))
  }
  await fc.assert(fc.asyncProperty(prototype, fields, agrees), { numRuns: 600 })
})

test('in a list, an item is read for itself, whatever its class has been before', async () => {
  const agrees = async (shared, owns) => {
    const items = owns.map((own) => instance(shared, own))
    const results = items.map(readAnyShape)
    const values = { ok: true, value: results.map((result) => result.value) }
    const expected = !results.includes(false) && (results.find((each) => !each.ok) ?? values)
    expect(await outcomeOf(() => all(items))).toStrictEqual(expected)
    expect((await outcomeOf(() => any(items))).ok).toBe(
      expected ? results.some((each) => each.ok) : undefined,
    )
  }
  await fc.assert(fc.asyncProperty(prototype, fc.tuple(fields, fields), agrees), {
    numRuns: 3000,
  })
})
