// A wrapper passes for an async function exactly if it always gives a real promise. `compat` runs
// the libraries that ask.
import { Effect } from 'effect'
import Fastify from 'fastify'
import { ok } from 'neverthrow'
import {
  asPromise,
  safeRet,
  toPlain,
  unwrap,
  viaThrow,
  viaThrowSync,
  wrap,
  wrapAll,
} from 'result-bridge'
import { fromDataError } from 'result-bridge/custom'
import {
  toEffect,
  toExit,
  wrapAllEffects,
  wrapAwaitly,
  wrapEffect,
  wrapEffectSync,
} from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { ModuleMocker } from 'jest-mock'
import { expect, test } from 'vitest'
import { service } from './support/effect.js'

const now = () => ok(1)
const later = async () => ok(1)
const effect = () => Effect.succeed(1)
const onDefect = String

const kindOf = (fn) => Object.prototype.toString.call(fn).slice(8, -1)

test.each([
  () => wrap(now, asPromise(toNeverthrow)),
  () => wrap(now, toPlain, { onDefect }),
  () => wrap(() => ({ data: 1 }), fromDataError, { onDefect }),
  () => wrap(async () => ({ data: 1 }), fromDataError),
  () => wrap(later, safeRet),
  () => wrap(later, unwrap),
  () => wrap(later, toExit),
  () => wrap(wrap(later, toPlain), safeRet),
  () => wrapAll({ now }, asPromise(toNeverthrow)).now,
  () => wrapAll({ later }, safeRet).later,
  () => wrapEffect(effect),
  () => wrapEffect(effect, { to: safeRet }),
  () => wrapEffectSync(effect, { to: asPromise(toNeverthrow) }),
  () => wrapAllEffects({ effect }).effect,
  async () => (await viaThrow(now, (run) => run)).value,
])('%s passes for async', async (make) => {
  const wrapped = await make()
  expect([wrapped, wrapped.bind(null)].map(kindOf)).toEqual(['AsyncFunction', 'AsyncFunction'])
  expect(wrapped()).toBeInstanceOf(Promise)
  expect(Object.keys(wrapped)).toEqual([])
})

test('Fastify takes a wrapper with any parameters', async () => {
  const app = Fastify()
  app.addHook('onRequestAbort', wrapEffect(effect))
  app.register(wrapEffect((_app, _options, done) => Effect.sync(done)))
  app.get('/', wrap(now, asPromise(unwrap)))
  expect((await app.inject('/')).body).toBe('1')
})

test("a tag's methods pass for async", () => {
  const { find } = wrapAllEffects(service('Users'), { keys: ['find'] })
  expect(find[Symbol.toStringTag]).toBe('AsyncFunction')
})

test.each([
  () => wrap(now, toPlain),
  () => wrap(later, toNeverthrow),
  () => wrap(now, toNeverthrow, { onDefect }),
  () => wrap(later, toEffect),
  () => wrapAwaitly(later),
  () => wrapAll({ now }, toPlain).now,
  () => wrapAll({ now, other: now }, toPlain, ['now']).other,
  () => wrapEffect(effect, { to: toNeverthrow }),
  () => wrapEffect(effect, { to: toEffect }),
  () => wrapEffectSync(effect),
  () => wrapEffectSync(effect, { to: safeRet }),
  () => viaThrowSync(now, (run) => run).value,
])('%s is a plain function', (make) => {
  const wrapped = make()
  expect(kindOf(wrapped)).toBe('Function')
  expect(wrapped()).not.toBeInstanceOf(Promise)
})

test.each([toPlain, asPromise(toPlain)])("Jest's automock keeps a view's methods", (converter) => {
  const mocker = new ModuleMocker(globalThis)
  const mocked = mocker.generateFromMetadata(mocker.getMetadata(wrapAll({ now, later }, converter)))
  expect([mocked.now, mocked.later].map((each) => mocker.isMockFunction(each))).toEqual([
    true,
    true,
  ])
})
