import { createWorkflow } from 'awaitly/workflow'
import { Effect, Exit, Fiber, Layer, ManagedRuntime } from 'effect'
import { ok, ResultAsync } from 'neverthrow'
import { isInterrupted } from 'result-bridge'
import { fromEffect, fromEffectSync, fromExit, toEffect } from 'result-bridge/effect'
import { wrapAllEffects, wrapEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { describe, expect, test, vi } from 'vitest'
import { fork, major, service } from '../../support/effect.js'
import { deferred, rejectionOf, thrownBy } from '../../support/helpers.js'

const Db = service('Db')
const readDb = Effect.gen(function* () {
  return yield* Db
})
const onDefect = (defect) => ({ defect })
const onInterrupt = (reason) => ({ reason })

describe.each([
  ['fromEffect', fromEffect],
  ['fromEffectSync', async (...args) => fromEffectSync(...args)],
  ['wrapEffect', (effect, options) => wrapEffect(() => effect, options)()],
])('%s', (_name, run) => {
  test('gives both sides, and does not await a promise held as the value', async () => {
    const value = Promise.resolve(1)
    expect((await run(Effect.sync(() => value))).value).toBe(value)
    expect((await run(Effect.succeed(value))).value).toBe(value)
    expect(await run(Effect.fail('A'), { onDefect })).toStrictEqual({ ok: false, error: 'A' })
  })

  test('gives each handler its own outcome only', async () => {
    expect((await run(Effect.die('bug'), { onDefect })).error).toEqual({ defect: 'bug' })
    expect((await run(Effect.interrupt, { onInterrupt })).error).toStrictEqual({
      reason: undefined,
    })
    expect(await rejectionOf(run(Effect.die('bug'), { onInterrupt }))).toBe('bug')
    expect(isInterrupted(await rejectionOf(run(Effect.interrupt, { onDefect })))).toBe(true)
  })

  test("takes services from a ManagedRuntime, whose layer's failure is an error", async () => {
    const build = vi.fn(() => 'db')
    const runtime = ManagedRuntime.make(Layer.effect(Db, Effect.sync(build)))
    const broken = ManagedRuntime.make(Layer.effect(Db, Effect.fail('NO_DB')))
    expect([await run(readDb, { runtime }), await run(readDb, { runtime })]).toEqual(
      Array(2).fill({ ok: true, value: 'db' }),
    )
    expect(build).toHaveBeenCalledTimes(1)
    expect(await run(readDb, { runtime: broken })).toStrictEqual({ ok: false, error: 'NO_DB' })
    expect(await run(Effect.succeed(1), { runtime: broken })).toStrictEqual({
      ok: false,
      error: 'NO_DB',
    })
  })

  test('refuses what is no Effect, or no runtime, past any handler', async () => {
    await expect(run(ok(1), { onDefect })).rejects.toThrow('Expected an Effect, got object Ok')
    await expect(run(readDb, { runtime: Layer.succeed(Db, 'db'), onDefect })).rejects.toThrow(
      'ManagedRuntime',
    )
  })
})

test('fromExit takes the handlers too', () => {
  expect(fromExit(Exit.die('bug'), { onDefect })).toStrictEqual({
    ok: false,
    error: { defect: 'bug' },
  })
})

describe('fromEffectSync', () => {
  test('runs an Effect that yields and forks', () => {
    const effect = Effect.flatMap(fork(Effect.sync(() => 1)), Fiber.join)
    expect(fromEffectSync(effect)).toStrictEqual({ ok: true, value: 1 })
  })

  test('interrupts one that turns out async, and names fromEffect', async () => {
    const stopped = vi.fn()
    const effect = Effect.onInterrupt(Effect.sleep(60_000), () => Effect.sync(stopped))
    expect(() => fromEffectSync(effect, { onDefect })).toThrow('Run it with fromEffect')
    await vi.waitFor(() => expect(stopped).toHaveBeenCalledTimes(1))
  })

  test('says to build a runtime that has an async layer, and then runs with it', async () => {
    const runtime = ManagedRuntime.make(
      Layer.effect(
        Db,
        Effect.promise(async () => 'db'),
      ),
    )
    const call = () => fromEffectSync(readDb, { runtime, onDefect })
    expect(call).toThrow(/^The runtime has an async layer.*await runtime.runPromise\(Effect.void\)/)
    await runtime.runPromise(Effect.void)
    expect(call()).toStrictEqual({ ok: true, value: 'db' })
  })

  test("passes on the defect of an Effect's own runSync", () => {
    const effect = Effect.sync(() => Effect.runSync(Effect.sleep(1)))
    expect(thrownBy(() => fromEffectSync(effect)).name).toContain('AsyncFiber')
  })
})

describe('wrapEffect', () => {
  test('keeps this and the name, and converts with to', async () => {
    const add = wrapEffect(
      function add(n) {
        return Effect.succeed(this.base + n)
      },
      { to: toNeverthrow },
    )
    const output = add.call({ base: 1 }, 2)
    expect(output).toBeInstanceOf(ResultAsync)
    expect([add.name, await output]).toStrictEqual(['add', ok(3)])
  })

  test('takes a throw for a defect', async () => {
    const broken = () => {
      throw 'bug'
    }
    expect(await rejectionOf(wrapEffect(broken)())).toBe('bug')
    expect((await wrapEffect(broken, { onDefect })()).error).toEqual({ defect: 'bug' })
  })

  test('rejects, and does not throw, when the signal function throws', async () => {
    const signal = () => {
      throw 'bug'
    }
    expect(await rejectionOf(wrapEffect(Effect.succeed, { signal })(1))).toBe('bug')
  })

  test('is lazy when its converter is', () => {
    const fn = vi.fn(Effect.succeed)
    wrapEffect(fn, { to: toEffect })(1)
    expect(fn).not.toHaveBeenCalled()
  })
})

test('wrapAllEffects converts methods and Effects, and leaves the rest', async () => {
  class Users {
    #prefix = 'user '
    table = 'users'
    db = readDb
    find(id) {
      return Effect.succeed(this.#prefix + id)
    }
  }
  const runtime = ManagedRuntime.make(Layer.succeed(Db, 'db'))
  const { table, db, find } = wrapAllEffects(new Users(), { runtime, to: toNeverthrow })
  expect([table, await db(), await find(1)]).toStrictEqual(['users', ok('db'), ok('user 1')])
})

describe.each([
  ['Effect.context()', Effect.context],
  ...(major === 3 ? [['Effect.runtime()', Effect.runtime]] : []),
])('Effect → workflow → Effect, through %s', (_name, current) => {
  const around = (inner) =>
    Effect.gen(function* () {
      const runtime = yield* current()
      return yield* toEffect((signal) =>
        createWorkflow('w', wrapAllEffects({ inner }, { runtime, signal }), { signal }).run(
          ({ step, deps }) => step('inner', deps.inner),
        ),
      )
    }).pipe(Effect.withSpan('outer'), Effect.provideService(Db, 'db'))

  test('keeps the services and the parent span', async () => {
    const inner = Effect.withSpan(Effect.all([readDb, Effect.currentSpan]), 'inner')
    const [db, span] = await Effect.runPromise(around(inner))
    expect([db, span.name, span.parent.value.name]).toEqual(['db', 'inner', 'outer'])
  })

  test('keeps cancellation', async () => {
    const [started, stopped] = [deferred(), vi.fn()]
    const inner = Effect.andThen(Effect.sync(started.resolve), Effect.never)
    const fiber = Effect.runFork(around(Effect.onInterrupt(inner, () => Effect.sync(stopped))))
    await started.promise
    await Effect.runPromise(Fiber.interrupt(fiber))
    await vi.waitFor(() => expect(stopped).toHaveBeenCalledTimes(1))
  })
})

test('fromEffectSync passes on a defect of undefined from a layer', () => {
  const runtime = ManagedRuntime.make(Layer.effect(Db, Effect.die(undefined)))
  const onDefect = (defect) => ({ defect })
  expect(fromEffectSync(Effect.void, { runtime, onDefect })).toEqual({
    ok: false,
    error: { defect: undefined },
  })
})
