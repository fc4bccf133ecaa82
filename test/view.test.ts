import { mock } from 'node:test'
import { runInNewContext } from 'node:vm'
import { ModuleMocker } from 'jest-mock'
import { ok } from 'neverthrow'
import { safeRet, wrapAll } from 'result-bridge'
import { toEffect } from 'result-bridge/effect'
import { Effect } from 'effect'
import sinon from 'sinon'
import { describe, expect, test, vi } from 'vitest'
import * as usersModule from './support/users-module.js'

class Users {
  #name = 'Ada'
  onRetry = () => 'default'
  find() {
    return ok(this.#name)
  }
  retry() {
    return ok([this.onRetry(), this.onGiveUp?.()])
  }
  close() {
    return `closed ${this.#name}`
  }
}

function setUp(keys = ['find', 'retry']) {
  const service = new Users()
  return { service, view: wrapAll(service, safeRet, keys) }
}

describe('each call looks its method up', () => {
  test('so a later spy is called, through a method that was taken before it too', () => {
    const { service, view } = setUp()
    const { find } = view
    const spy = vi.spyOn(service, 'find').mockReturnValue(ok('spied'))
    vi.spyOn(service, 'close').mockReturnValue('spied')
    expect([find(1), view.close()]).toEqual([[undefined, 'spied'], 'spied'])
    expect([spy.mock.calls, spy.mock.contexts]).toEqual([[[1]], [service]])
  })

  test('when a lazy converter runs', () => {
    const service = { get: () => ok(1) }
    const effect = wrapAll(service, toEffect).get()
    service.get = () => ok(2)
    expect(Effect.runSync(effect)).toBe(2)
  })

  test('in a Proxy that lists nothing', async () => {
    const client = new Proxy({}, { get: (_target, key) => () => ok(key) })
    const view = wrapAll(client, safeRet, ['get'])
    expect([view.get(), view.post(), Object.keys(view)]).toEqual([
      [undefined, 'get'],
      ok('post'),
      ['get'],
    ])
    expect(wrapAll(client, safeRet).post()).toEqual([undefined, 'post'])
    expect((await view).get).toBe(view.get)
  })

  test('and finds one that was added later', () => {
    const service = {}
    const view = wrapAll(service, safeRet)
    expect(['count' in view, 'toString' in view, view.count]).toEqual([false, true, undefined])
    service.count = () => ok(1)
    service.then = 'later'
    expect(['count' in view, view.count(), view.then]).toEqual([true, [undefined, 1], 'later'])
    expect([view.count === view.count, view.constructor]).toEqual([true, Object])
  })
})

describe('a member that is not converted', () => {
  test('is written through, whether the service had it or not', () => {
    const { service, view } = setUp()
    const [onRetry, onGiveUp] = [() => 'retried', () => 'gave up']
    Object.assign(view, { onRetry, onGiveUp })
    expect(view.retry()).toEqual([undefined, ['retried', 'gave up']])
    expect([service.onRetry, view.onRetry, view.onGiveUp]).toEqual([onRetry, onRetry, onGiveUp])
  })

  test('keeps its properties, and stays bound', () => {
    const http = Object.assign(
      function () {
        return this.base
      },
      { defaults: {}, get: () => 'got' },
    )
    const view = wrapAll({ http, base: '/', find: () => ok(1) }, safeRet, ['find'])
    const taken = view.http
    view.http.timeout = 5
    expect([taken(), view.http.get(), http.timeout]).toEqual(['/', 'got', 5])
    expect(view.http.defaults).toBe(http.defaults)
  })

  test('stays enumerable, unless it was hidden', () => {
    const { view } = setUp()
    expect(Object.keys({ ...view })).toEqual(['onRetry', 'find', 'retry', 'close'])
    expect(
      Object.keys(
        wrapAll(
          Object.assign(() => 1, { get: ok }),
          safeRet,
        ),
      ),
    ).toEqual(['get'])
  })

  test('that is read-only says so', () => {
    const view = wrapAll(Object.freeze({ size: 1 }), safeRet)
    view.note = 'kept'
    expect(() => (view.size = 2)).toThrow('"size" is read-only on the service')
    expect([view.size, view.note]).toEqual([1, 'kept'])
  })
})

const doubles = {
  'node:test': (view, key, double) => {
    const mocked = mock.method(view, key, double)
    return () => mocked.mock.restore()
  },
  vitest: (view, key, double) => {
    const spy = vi.spyOn(view, key).mockImplementation(double)
    return () => spy.mockRestore()
  },
  jest: (view, key, double) => {
    const spy = new ModuleMocker(globalThis).spyOn(view, key).mockImplementation(double)
    return () => spy.mockRestore()
  },
  'sinon.stub': (view, key, double) => {
    const stub = sinon.stub(view, key).callsFake(double)
    return () => stub.restore()
  },
  'sinon.replace': (view, key, double) => {
    const sandbox = sinon.createSandbox()
    sandbox.replace(view, key, double)
    return () => sandbox.restore()
  },
  assignment: (view, key, double) => {
    const before = view[key]
    view[key] = double
    return () => (view[key] = before)
  },
  'a getter': (view, key, double) => {
    const before = Object.getOwnPropertyDescriptor(view, key)
    Object.defineProperty(view, key, { get: () => double })
    return () => Object.defineProperty(view, key, before)
  },
}

describe.each(Object.entries(doubles))('a double by %s', (_name, replace) => {
  test.each([
    ['find', [undefined, 'Ada'], [undefined, 1]],
    ['close', 'closed Ada', ok(1)],
  ])('replaces %s and is put back, which leaves the view live', (key, real, later) => {
    const { service, view } = setUp()
    const original = view[key]
    const putBack = replace(view, key, () => ['double', original()])
    expect(view[key]()).toEqual(['double', real])
    expect(service.find()).toStrictEqual(ok('Ada'))
    putBack()
    expect([view[key](), service[key]]).toEqual([real, Users.prototype[key]])
    expect(Object.hasOwn(service, key)).toBe(false)
    service[key] = () => ok(1)
    expect(view[key]()).toEqual(later)
  })

  test.each([vi.fn, sinon.fake])('replaces a method that is a spy on the service', (spyOf) => {
    const view = wrapAll({ find: spyOf(() => ok(1)) }, safeRet)
    const putBack = replace(view, 'find', () => 'double')
    expect(view.find()).toBe('double')
    putBack()
    expect(view.find()).toEqual([undefined, 1])
  })
})

test("a module's method is replaced on the view alone", () => {
  const view = wrapAll(usersModule, safeRet)
  view.find = () => 'double'
  expect([view.find(), usersModule.find(1)]).toEqual(['double', ok({ id: 1 })])
})

test('a frozen view keeps its methods', () => {
  const view = Object.freeze(setUp().view)
  expect([view.close(), view.find(), Object.isFrozen(view)]).toEqual([
    'closed Ada',
    [undefined, 'Ada'],
    true,
  ])
})

test('a method that is assigned onto the service calls the one that it replaced', () => {
  const { service, view } = setUp()
  Object.assign(service, view)
  const { find } = service
  expect([service.find(), find(), view.find()]).toEqual(Array(3).fill([undefined, 'Ada']))
  expect([service.close(), view.close()]).toEqual(['closed Ada', 'closed Ada'])
  const spy = vi.spyOn(service, 'find')
  expect([service.find(), spy.mock.calls.length]).toEqual([[undefined, 'Ada'], 1])
})

test("a subclass's member hides its parent's, and the constructor is no member", () => {
  class Guests extends Users {
    get close() {
      return 'never'
    }
  }
  const view = wrapAll(new Guests(), safeRet, ['find'])
  expect(Object.keys(view).sort()).toEqual(['find', 'onRetry', 'retry'])
  expect(view.close).toBe('never')
  expect(Object.hasOwn(view, 'constructor')).toBe(false)
})

test('a listed key that gives no method is named, and may be taken out', () => {
  const service = { size: 1, find: () => ok(1) }
  expect(() => wrapAll(service, safeRet, ['find', 'size'])).toThrow(
    new TypeError('"size" is not a method of the service. Remove it from keys.'),
  )
  expect(wrapAll(service, safeRet, ['find']).find()).toEqual([undefined, 1])
})

test('only methods pose as data, so a copy of the descriptors stays live in the rest', () => {
  const service = { size: 1, find: () => ok(1), close() {} }
  const view = wrapAll(service, safeRet, ['find'])
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(view))
  service.size = 2
  expect(copy.size).toBe(2)
  expect(Object.hasOwn(view, 'missing')).toBe(false)
})

test.each([
  [undefined, [undefined, 'find']],
  [['get'], ok('find')],
])("with the keys %j, Jest's spy leaves nothing on a Proxy service", (keys, real) => {
  const target = {}
  const service = new Proxy(target, { get: (held, key) => held[key] ?? (() => ok(key)) })
  const view = wrapAll(service, safeRet, keys)
  const putBack = doubles.jest(view, 'find', () => 'double')
  expect(view.find()).toBe('double')
  putBack()
  expect([view.find(), target]).toEqual([real, {}])
})

test('putting a double back does not undo what the service was given meanwhile', () => {
  const { service, view } = setUp()
  const putBack = doubles['node:test'](view, 'close', () => 'double')
  service.close = () => 'later'
  putBack()
  expect(view.close()).toBe('later')
})

test('a frozen function is converted, and a frozen class is not', () => {
  const members = {
    find: function () {
      return ok(1)
    },
    Users: class extends Users {},
    Map: runInNewContext('Map'),
  }
  Object.values(members).forEach(Object.freeze)
  const view = wrapAll(Object.freeze(members), safeRet)
  expect([view.find(), view.Users, view.Map]).toEqual([[undefined, 1], members.Users, members.Map])
})

test.each(['({ find })', 'Object.assign(() => {}, { find })', 'Object.create({ find })'])(
  "%s of another realm shows none of that realm's built-in methods",
  (code) => {
    const view = wrapAll(runInNewContext(code, { find: ok }), safeRet)
    expect([Object.keys(view), String(view)]).toEqual([['find'], '[object Object]'])
  },
)

test('methods are found on every base class', () => {
  class Admins extends Users {}
  class Owners extends Admins {}
  const view = wrapAll(new Owners(), safeRet)
  expect(Object.keys(view)).toEqual(['onRetry', 'find', 'retry', 'close'])
})
