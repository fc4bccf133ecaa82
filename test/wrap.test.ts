import { Effect, Exit } from 'effect'
import { err, ok, ResultAsync } from 'neverthrow'
import {
  asPromise,
  fromTuple,
  isInterrupted,
  NotAResultError,
  safeRet,
  toPlain,
  wrap,
  wrapAll,
} from 'result-bridge'
import { defineShape, fromDataError, fromStandard } from 'result-bridge/custom'
import { fromEffect, toEffect, toExit } from 'result-bridge/effect'
import { fromTaskEither, toTaskEither } from 'result-bridge/fp-ts'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { describe, expect, test, vi } from 'vitest'
import { builder, rejectionOf, thrownBy } from './support/helpers.js'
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
    expect(() => wrap(ok(1), toPlain)).toThrow(
      'The first argument must be a function, got object Ok',
    )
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
    expect(() => wrapAll(new Users(), safeRet, ['fnd'])).toThrow('"fnd" is not a method')
    expect(() => wrapAll(undefined, safeRet)).toThrow('must be an object with methods')
  })
})

const broken = () => {
  throw 'bug'
}
const onDefect = (defect) => ({ defect })

describe.each([
  ['wrap', wrap],
  ['wrapAll', (get, ...rest) => wrapAll({ get }, ...rest).get],
])('%s', (_name, lift) => {
  test.each([
    [fromTuple, ['A', null]],
    [fromDataError, { data: null, error: 'A' }],
    [fromStandard, { issues: 'A' }],
    [defineShape({ value: 0, error: 1 }).from, [null, 'A']],
    [fromTaskEither, toTaskEither(err('A'))],
  ])('lifts the reader of %#, with or without a handler', async (reader, reply) => {
    const failed = { ok: false, error: 'A' }
    expect(await lift(() => reply, reader)()).toStrictEqual(failed)
    await expect(lift(() => reply, reader, { onDefect })()).resolves.toStrictEqual(failed)
    expect((await lift(broken, reader, { onDefect })()).error).toEqual({ defect: 'bug' })
  })

  test.each([broken, async () => broken(), () => Exit.die('bug')])(
    'onDefect makes a failure of defect %#',
    async (fn) => {
      const output = lift(fn, toNeverthrow, { onDefect })()
      expect(output).toBeInstanceOf(ResultAsync)
      expect(await output).toStrictEqual(err({ defect: 'bug' }))
    },
  )

  test('onDefect starts the call at once, gets a refusal, and lets an interruption through', async () => {
    const fn = vi.fn(() => 'no result')
    const output = lift(fn, toPlain, { onDefect })()
    expect(fn).toHaveBeenCalled()
    expect((await output).error.defect).toBeInstanceOf(NotAResultError)
    const interrupted = lift(() => fromEffect(Effect.interrupt), toPlain, { onDefect })
    expect(isInterrupted(await rejectionOf(interrupted()))).toBe(true)
  })

  test('stays lazy with a handler, and sync without one', async () => {
    const fn = vi.fn(broken)
    const effect = lift(fn, toEffect, { onDefect })()
    expect(fn).not.toHaveBeenCalled()
    expect((await fromEffect(effect)).error).toEqual({ defect: 'bug' })
    expect(lift(ok, safeRet, { onDefect: undefined })(1)).toEqual([undefined, 1])
  })

  test('refuses bad options at once', () => {
    expect(() => lift(ok, toPlain, onDefect)).toThrow(
      /The options are \{ (keys, )?onDefect \}, got function/,
    )
    expect(() => lift(ok, toPlain, { onDefct: onDefect })).toThrow('got object {onDefct}')
    expect(() => lift(ok, toPlain, { onDefect: 'BUG' })).toThrow('onDefect must be a function')
  })
})

test('wrapAll takes its keys among the options', () => {
  const view = wrapAll({ 1: ok, raw: ok }, safeRet, { keys: [1] })
  expect([view[1](1), view.raw(1)]).toEqual([[undefined, 1], ok(1)])
  expect(() => wrapAll({ ok }, safeRet, { keys: 'ok' })).toThrow(
    'keys must be an array, got string',
  )
})

describe('asPromise', () => {
  const convert = asPromise(toNeverthrow)

  test('gives a real promise of a sync source, and awaits a thenable once', async () => {
    const query = builder(err('A'))
    expect([convert(ok(1)), convert(query)].map((output) => output instanceof Promise)).toEqual([
      true,
      true,
    ])
    expect([await convert({ ok: true, value: 1 }), query.sent]).toStrictEqual([ok(1), 1])
    await expect(convert(null)).rejects.toThrow(NotAResultError)
  })

  test('keeps the Die that toExit makes of a rejection or a throw', async () => {
    const asExit = asPromise(toExit)
    const exits = [asExit(Promise.reject('bug')), wrap(broken, asExit)(), asExit(ok(1))]
    expect(await Promise.all(exits)).toEqual([Exit.die('bug'), Exit.die('bug'), Exit.succeed(1)])
    await expect(asExit(null)).rejects.toThrow(NotAResultError)
  })

  test('refuses a lazy converter, and what is none', () => {
    for (const lazy of [toEffect, toTaskEither])
      expect(() => asPromise(lazy)).toThrow('Use it without asPromise')
    expect(() => asPromise(ok(1))).toThrow("asPromise's argument must be a function")
  })
})

test('fromTaskEither runs the task once, and rejects what is none', async () => {
  const task = vi.fn(toTaskEither(ok(1)))
  expect([await fromTaskEither(task), task.mock.calls]).toStrictEqual([
    { ok: true, value: 1 },
    [[]],
  ])
  await expect(fromTaskEither(ok(1))).rejects.toThrow('A TaskEither must be a function')
})
