import { Effect } from 'effect'
import { err, ok, ResultAsync } from 'neverthrow'
import { safeRet, toPlain, wrap, wrapAll } from 'result-bridge'
import { toEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { describe, expect, test, vi } from 'vitest'
import { thrownBy } from './support/helpers.js'
import * as usersModule from './support/users-module.js'

class Base {
  #db = new Map([[1, 'Ada']])
  calls = 0
  find(id) {
    this.calls++
    return this.#db.has(id) ? ok(this.#db.get(id)) : err('NOT_FOUND')
  }
  get size() {
    return this.#db.size
  }
  *[Symbol.iterator]() {
    yield* this.#db.values()
  }
}

class Users extends Base {
  greet(id) {
    return this.find(id).map((name) => `Hello, ${name}`)
  }
}

describe('wrap', () => {
  test('keeps this, arguments, name and length', () => {
    const find = wrap(Base.prototype.find, safeRet)
    expect(find.call(new Users(), 1)).toEqual([undefined, 'Ada'])
    expect([find.name, find.length]).toEqual(['find', 1])
  })

  test('gives a ResultAsync for an async function', async () => {
    const output = wrap(async (n) => ok(n), toNeverthrow)(1)
    expect(output).toBeInstanceOf(ResultAsync)
    expect(await output.map((n) => n + 1)).toStrictEqual(ok(2))
  })

  test('lets a throw through', () => {
    const redirect = { to: '/login' }
    const guarded = wrap(() => {
      throw redirect
    }, toPlain)
    expect(thrownBy(guarded)).toBe(redirect)
  })

  test('is lazy with toEffect, and adds no argument', () => {
    const fn = vi.fn(ok)
    const effect = wrap(fn, toEffect)(1)
    expect(fn).not.toHaveBeenCalled()
    expect([Effect.runSync(effect), Effect.runSync(effect)]).toEqual([1, 1])
    expect(fn.mock.calls).toEqual([[1], [1]])
  })

  test('refuses bad arguments at once', () => {
    expect(() => wrap(ok(1), toPlain)).toThrow('What is wrapped must be a function, got object Ok')
    expect(() => wrap(ok)).toThrow('The converter must be a function, got undefined')
  })
})

describe('wrapAll', () => {
  test('converts own and inherited methods, bound to the original', () => {
    const { find, greet } = wrapAll(new Users(), safeRet)
    expect(find(2)).toEqual(['NOT_FOUND', undefined])
    expect(greet(1)).toEqual([undefined, 'Hello, Ada'])
    expect([find.name, find.length]).toEqual(['find', 1])
  })

  test('leaves the original unchanged, frozen or not', () => {
    const service = Object.freeze({ get: () => ok(1) })
    expect(wrapAll(service, safeRet).get()).toEqual([undefined, 1])
    expect(service.get()).toStrictEqual(ok(1))
  })

  test('keeps other members live', () => {
    const users = new Users()
    const view = wrapAll(users, safeRet)
    view.find(1)
    expect([view.calls, view.size, [...view]]).toEqual([1, 1, ['Ada']])
    view.calls = 5
    expect(users.calls).toBe(5)
    expect(Object.keys(view).sort()).toEqual(['calls', 'find', 'greet'])
  })

  test('runs no getter until it is read', () => {
    const connect = vi.fn(() => 'pool')
    const view = wrapAll(Object.defineProperty({}, 'pool', { get: connect }), safeRet)
    expect(connect).not.toHaveBeenCalled()
    expect(view.pool).toBe('pool')
  })

  test('takes a module namespace, whose classes stay classes', () => {
    const view = wrapAll(usersModule, safeRet)
    expect(view.find(1)).toEqual([undefined, { id: 1 }])
    expect(view.find).toBe(view.find)
    expect(view.table).toBe('users')
    expect(view.UserError).toBe(usersModule.UserError)
  })

  test('with keys converts only those, and the others still work', () => {
    const view = wrapAll(new Users(), safeRet, ['find'])
    expect(view.find(1)).toEqual([undefined, 'Ada'])
    expect(view.greet(1)).toStrictEqual(ok('Hello, Ada'))
  })

  test('refuses bad arguments at once', () => {
    expect(() => wrapAll(new Users(), safeRet, ['fnd'])).toThrow('"fnd" is no method')
    expect(() => wrapAll(undefined, safeRet)).toThrow('must be an object with methods')
  })
})
