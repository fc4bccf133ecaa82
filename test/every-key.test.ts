// The functions that are no converters, beside values that answer every key.
import { Effect, Exit } from 'effect'
import { err, ok } from 'neverthrow'
import * as root from 'result-bridge'
import { isResult, NotAResultError, toPlain, wrap, wrapAll } from 'result-bridge'
import * as collections from 'result-bridge/chain'
import { all, allAsync, chain } from 'result-bridge/chain'
import { defineShape, fromDataError, fromStandard } from 'result-bridge/custom'
import { fromEffect, toEffect, toExit } from 'result-bridge/effect'
import { wrapAllEffects, wrapAwaitly, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { describe, expect, test, vi } from 'vitest'
import { causeOf, failuresOf } from './support/effect.js'
import { thrownBy, tick } from './support/helpers.js'
import { deepMock, deepObject, pathClient, rpcPromise } from './support/proxies.js'

const failed = { ok: false, error: 'SHORT' }
const take = () => rpcPromise({ success: false, error: 'SHORT' })
const start = chain(ok(1))

describe('an RPC promise', () => {
  test.each([
    ['andThenAsync', () => start.andThenAsync(take)],
    ['an async andThen', () => chain(Promise.resolve(ok(1))).andThen(take)],
    ['allAsync', () => allAsync([ok(1), take()])],
    ['catchDefect', () => root.catchDefect(take, String)],
    ['wrap', () => wrap(take, toPlain)()],
    ['wrapAwaitly', () => fromEffect(wrapAwaitly(take)())],
    ['a lazy toEffect', () => fromEffect(toEffect(take))],
    ['fromDataError', () => fromDataError(take())],
  ])('is awaited by %s', async (_name, run) => {
    expect(await run()).toStrictEqual(failed)
  })

  test.each([
    ['andThen', () => start.andThen(take)],
    ['and', () => start.and(take())],
    ['zip', () => start.zip(take())],
    ['orElse', () => chain(err(1)).orElse(take)],
    ['all', () => all([ok(1), take()])],
  ])('is refused by the sync %s', (_name, run) => {
    expect(run).toThrow('It is async')
  })

  test('is no result, and is not sent when it is refused', async () => {
    const sent = vi.fn()
    const lazy = rpcPromise({ then: sent })
    expect(isResult(lazy)).toBe(false)
    expect(() => start.andThen(() => lazy)).toThrow(NotAResultError)
    await tick()
    expect(sent).not.toHaveBeenCalled()
  })

  test('gives a real promise, whatever its then returns', async () => {
    const bare = deepMock({ then: (resolve) => void resolve(failed) })
    expect(await toPlain(bare)).toStrictEqual(failed)
  })
})

describe.each([
  ['a deep mock', deepMock],
  ['an object of objects', deepObject],
])('%s', (_name, make) => {
  test.each([
    ['toPlain', toPlain],
    ['a step', (input) => start.andThen(() => input)],
    ['an item', (input) => all([ok(1), input])],
    ['fromDataError', fromDataError],
    ['fromStandard', fromStandard],
    ['a shape with a tag', defineShape({ tag: 'isError', err: true }).from],
    ['a shape without', defineShape({ value: 'data', error: 'error' }).from],
  ])('is refused by %s', (_name, read) => {
    expect(() => read(make())).toThrow('It is a stub or a mock: convert what its methods return')
  })

  test('is no collection', async () => {
    for (const [name, collect] of Object.entries(collections).filter(([key]) => key !== 'chain'))
      await expect(async () => collect(make()), name).rejects.toThrow('Call its methods')
  })

  test('is no Effect, and no tag', async () => {
    await expect(fromEffect(make())).rejects.toThrow(/Expected an Effect.*Call a function/)
    const service = Object.assign(make(), { find: () => Effect.succeed(1) })
    expect((await wrapAllEffects(service, { keys: ['find'] }).find()).value).toBe(1)
  })
})

test('a mock that was given a flag is read by it', () => {
  expect(toPlain(deepMock({ success: false, error: 'SHORT', cause: undefined }))).toEqual(failed)
  expect(fromDataError(deepMock({ success: true, data: 1 }))).toEqual({ ok: true, value: 1 })
  expect(fromDataError(deepMock({ data: null, error: 'SHORT' }))).toEqual(failed)
})

test('a stub stays a payload, a cause and a defect', () => {
  const stub = new Proxy(deepObject(), { has: () => true })
  expect(toPlain(Exit.fail(stub)).error === stub).toBe(true)
  expect(fromDataError({ error: stub }).error === stub).toBe(true)
  expect(failuresOf(toExit({ ...failed, cause: stub }))).toEqual(['SHORT'])
  const dies = causeOf([stub, take()].map((defect) => Exit.die(defect).cause))
  expect(thrownBy(() => toPlain(Exit.failCause(dies))).message).toMatch(/object \{\}, function$/)
})

describe('a Proxy client gets the request of a direct call', () => {
  const echo = (...request) => ok(request)
  const sent = (path) => ({ ok: true, value: [path, 1] })

  test('from each lifter', async () => {
    const [results, effects] = [echo, (...request) => Effect.succeed(request)].map((send) =>
      pathClient(send),
    )
    const outcomes = await Promise.all([
      wrap(results.get, toPlain)(1),
      wrapAll(results, toPlain).get(1),
      toPlain(wrapAll(results, toPlain, ['post']).get(1)),
      fromEffect(wrapAwaitly(results.get)(1)),
      wrapEffect(effects.get)(1),
      wrapEffectSync(effects.get)(1),
      wrapAllEffects(effects, { keys: ['get'] }).get(1),
      wrapAllEffects(Effect.succeed(effects), { keys: ['get'] }).get(1),
    ])
    expect(outcomes).toEqual(Array(8).fill(sent('get')))
    const { name, length } = wrap(results.get, toPlain)
    expect([name, length]).toEqual(['', 0])
  })

  test.each(['get', 'name', 'length', 'apply', 'call', 'bind'])(
    'through a namespace and its %s, unconverted',
    (key) => {
      const view = wrapAll(pathClient(echo), toPlain)
      expect(view.users[key].post(1)).toStrictEqual(ok([`users/${key}/post`, 1]))
    },
  )

  test('from a converted method that is called in another way', () => {
    const { get } = wrapAll(pathClient(echo), toPlain)
    expect([get.call(null, 1), get.apply(null, [1]), get.bind(null)(1)]).toEqual(
      Array(3).fill(sent('get')),
    )
    expect([get instanceof Function, get.constructor]).toEqual([true, Function])
  })

  test('and a namespace that is an ordinary function keeps its members and receiver', () => {
    const users = Object.assign(() => {}, { base: '/' })
    users.self = function () {
      return this
    }
    const view = wrapAll({ users }, toPlain)
    expect([view.users.base, view.users.self() === users, view.users.name]).toEqual(['/', true, ''])
  })

  test('and a remote property is awaited on itself', async () => {
    const size = () => {}
    size.then = function (resolve) {
      resolve(this === size)
    }
    expect(await wrapAll({ size, get: ok }, toPlain, ['get']).size).toBe(true)
  })
})

test('a mock in the place of a converter is called as one', () => {
  expect(
    wrap(
      () => 1,
      pathClient((path, source) => [path, source]),
    )(),
  ).toEqual(['', 1])
})
