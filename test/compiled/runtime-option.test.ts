// The type tests compile with exactOptionalPropertyTypes, which most projects leave off.
import { expect, test } from 'vitest'
import { errorsIn } from '../support/compiler.js'
import { major } from '../support/effect.js'

const PRELUDE = `import { Context, type Effect } from 'effect'
import { fromEffect, fromEffectSync, wrapAllEffects, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
declare const [query, load]: [Effect.Effect<1, 2, 'Db'>, Effect.Effect<1, 2>]
declare const key: Parameters<typeof Context.make<'Db', string>>[0]`

const callsOf = (effect, runtime) =>
  [
    `fromEffect(${effect}`,
    `fromEffectSync(${effect}`,
    `wrapEffect(() => ${effect}`,
    `wrapEffectSync(() => ${effect}`,
    `wrapAllEffects({ ${effect} }`,
  ].map((start) => `${start}, { runtime: ${runtime} })`)

test('without exactOptionalPropertyTypes, a runtime of undefined provides nothing', () => {
  const groups = [
    [callsOf('query', 'undefined'), expect.stringContaining('pass a runtime')],
    [callsOf('query', "'absent'"), expect.any(String)],
    [callsOf('load', "'absent'"), expect.any(String)],
    [callsOf('load', 'undefined'), undefined],
    [callsOf('query', "Context.add(Context.empty(), key, 'tx')"), undefined],
  ]
  const lines = groups.flatMap(([calls]) => calls)
  expect(errorsIn(PRELUDE, lines, major, { exactOptionalPropertyTypes: false })).toEqual(
    groups.flatMap(([calls, error]) => calls.map(() => error)),
  )
})
