// Which calls are refused inside a transaction of Effect's SQL client. The bridge looks only at the
// keys of two services, so these tests provide those. `compat` runs the real clients on PostgreSQL.
import { AsyncResource } from 'node:async_hooks'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Context, Effect, Layer, ManagedRuntime } from 'effect'
import { err, ok } from 'neverthrow'
import { isInterrupted } from 'result-bridge'
import { fromEffect, fromEffectSync, toEffect } from 'result-bridge/effect'
import { wrapAwaitly, wrapEffect } from 'result-bridge/effect'
import { carryContext, detached } from 'result-bridge/effect/carry'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { afterATurn, gate, logging } from '../../support/carry.js'
import { defectsOf, failuresOf, major, service } from '../../support/effect.js'

const CLIENT_KEY = major === 4 ? 'effect/sql/SqlClient' : '@effect/sql/SqlClient'
const transactionTag = (id) =>
  service(`${CLIENT_KEY}/TransactionConnection${major === 4 ? `/${id}` : ''}`)
const [Client, Transaction] = [service(CLIENT_KEY), transactionTag(0)]
const clientLayer = (id) => Layer.succeed(Client, { id, transactionService: transactionTag(id) })
const runtimeOf = (...layers) => ManagedRuntime.make(Layer.mergeAll(Layer.empty, ...layers))

const inTransaction = (work, name = 'tx') => Effect.provideService(work, Transaction, name)
const where = Effect.map(Effect.serviceOption(Transaction), ({ value }) => value ?? 'pool')
const save = wrapEffect(() => afterATurn(where))

const LEAVES = /rollback would not undo it.*carryContext\(\).*toEffect\(fn\).*detached/
const OTHER_CLIENT = /a different SQL client.*rollback would not undo/

/** Runs an Effect in a transaction, and gives its value or what it died with. */
async function outcomeOf(work, layer = Layer.empty) {
  const exit = await Effect.runPromiseExit(Effect.provide(inTransaction(work), layer))
  return exit._tag === 'Success' ? exit.value : defectsOf(exit)[0]
}

function expectRefusal(thrown, message = LEAVES) {
  expect(thrown).toBeInstanceOf(TypeError)
  expect(thrown.message).toMatch(message)
}

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const CROSSINGS = {
  toEffect: (old) => toEffect(old),
  'toEffect, after an await': (old) => toEffect(() => nextTurn().then(old)),
  wrapAwaitly: (old) => wrapAwaitly(() => nextTurn().then(old))(),
  'a child fiber': (old) => Effect.timeout(toEffect(old), '1 minute'),
}
const DIRECT_CALLS = {
  'Effect.promise': (old) => Effect.flatMap(Effect.promise(old), toEffect),
  'toEffect(old())': (old) => Effect.suspend(() => toEffect(old())),
}

describe.each(Object.entries({ ...CROSSINGS, ...DIRECT_CALLS }))('through %s', (name, cross) => {
  test('a call is refused without the layer, before it starts, and not through onDefect', async () => {
    const log = []
    for (const runtime of [undefined, runtimeOf(), runtimeOf(carryContext())]) {
      const write = wrapEffect(() => logging(log, 'written'), { runtime, onDefect: () => 'BUG' })
      expectRefusal(await outcomeOf(cross(write)))
    }
    expect(log).toEqual([])
  })

  test('with the layer, it joins only through toEffect', async () => {
    const outcome = await outcomeOf(cross(save), carryContext())
    if (name in CROSSINGS) expect(outcome).toBe('tx')
    else expectRefusal(outcome)
  })

  test('a runtime without the layer is refused, and joins with it', async () => {
    const carry = carryContext()
    const on = (runtime) => cross(() => fromEffect(where, { runtime }))
    expectRefusal(await outcomeOf(on(runtimeOf()), carry))
    if (name in CROSSINGS) expect(await outcomeOf(on(runtimeOf(carry)), carry)).toBe('tx')
  })

  test('detached, a Context and a second carryContext() leave on purpose', async () => {
    const withContext = () => fromEffect(where, { runtime: Context.empty() })
    for (const layer of [Layer.empty, carryContext()])
      for (const old of [() => detached(save), withContext])
        expect(await outcomeOf(cross(old), layer)).toBe('pool')
    const runtime = runtimeOf(carryContext())
    expect(
      await outcomeOf(
        cross(() => fromEffect(where, { runtime })),
        carryContext(),
      ),
    ).toBe('pool')
  })

  test('a sync call is not refused', async () => {
    expect(await outcomeOf(cross(async () => fromEffectSync(Effect.succeed(1))))).toBe(1)
  })
})

test('a refusal arrives as a rejection, also through a converter', async () => {
  const old = wrapEffect(() => where, { to: toNeverthrow })
  expectRefusal(await outcomeOf(toEffect(() => old().then(ok, ok))))
})

test('a call whose runtime is built later is judged by where it was made', async () => {
  const runtime = runtimeOf(Layer.effectDiscard(afterATurn(Effect.void)))
  const [call] = await outcomeOf(
    Effect.sync(() => [fromEffect(where, { runtime }).catch((thrown) => thrown)]),
  )
  expectRefusal(await call)
})

describe('a carryContext() at the call, and another in the runtime', () => {
  const carried = (work) => Effect.provide(work, carryContext())
  const client = clientLayer(0)
  const runtime = runtimeOf(client, carryContext())
  const caller = toEffect(() => fromEffect(where, { runtime }))

  test.each([
    ['once', inTransaction(carried(caller))],
    ['twice', carried(inTransaction(carried(caller)))],
    [
      'around to: toEffect',
      inTransaction(carried(wrapEffect(() => where, { runtime, to: toEffect })())),
    ],
  ])('work together on that runtime: %s', async (_name, work) => {
    expect(await runtime.runPromise(work)).toBe('tx')
  })

  test('work together if only the inner one comes with a client', async () => {
    const bare = runtimeOf(carryContext())
    const work = inTransaction(toEffect(() => fromEffect(where, { runtime: bare })))
    expect(await bare.runPromise(Effect.provide(work, Layer.merge(client, carryContext())))).toBe(
      'tx',
    )
  })

  test('are refused outside that runtime, if they share a client', async () => {
    expectRefusal(await outcomeOf(carried(caller), client))
  })

  test('are refused if the inner one comes with a different client', async () => {
    const work = Effect.provide(inTransaction(caller), Layer.merge(clientLayer(1), carryContext()))
    expectRefusal(defectsOf(await runtime.runPromiseExit(work))[0])
  })
})

test.each([Layer.empty, carryContext()])(
  'the calls of work on a Context have left too',
  async (layer) => {
    const background = wrapEffect(() => toEffect(() => save()), { runtime: Context.empty() })
    expect(
      await outcomeOf(
        toEffect(() => background()),
        layer,
      ),
    ).toBe('pool')
  },
)

test("a stopped call's finalizer stays in the transaction with toEffect", async () => {
  const [started, log] = [gate(), []]
  const unlock = Effect.map(
    toEffect(() => save()),
    (name) => log.push(name),
  )
  const work = Effect.ensuring(Effect.andThen(Effect.sync(started.open), Effect.never), unlock)
  const caller = toEffect(() => fromEffect(work))
  await outcomeOf(
    Effect.raceFirst(
      caller,
      Effect.promise(() => started.opened),
    ),
    carryContext(),
  )
  expect(log).toEqual(['tx'])
})

test('an Effect leaves through fromEffect in detached', async () => {
  const audit = wrapEffect(() => where, { to: toEffect })
  const old = () => detached(() => fromEffect(audit()))
  expect(await outcomeOf(toEffect(old), carryContext())).toBe('pool')
})

test('code that an inner call calls directly stays in the transaction', async () => {
  const carry = carryContext()
  for (const runtime of [undefined, runtimeOf(carry)])
    for (const old of [save, () => nextTurn().then(save)]) {
      const direct = DIRECT_CALLS['Effect.promise'](old)
      expect(
        await outcomeOf(
          toEffect(() => fromEffect(direct, { runtime })),
          carry,
        ),
      ).toBe('tx')
    }
})

test('but it is refused if that inner call has opened a transaction of its own', async () => {
  const direct = inTransaction(DIRECT_CALLS['Effect.promise'](save), 'second')
  expectRefusal(
    await outcomeOf(
      toEffect(() => fromEffect(direct)),
      carryContext(),
    ),
  )
})

test('work that has left on purpose can make further calls, and has its own transactions checked', async () => {
  const onContext = (work) => toEffect(() => fromEffect(work, { runtime: Context.empty() }))
  const apart = (work) => toEffect(() => detached(() => fromEffect(work)))
  for (const leave of [onContext, apart]) {
    expect(await outcomeOf(leave(toEffect(save)))).toBe('pool')
    expectRefusal(await outcomeOf(leave(inTransaction(Effect.promise(save), 'own'))))
  }
})

test("another request's bound task is not refused when a transaction's code runs it", async () => {
  const task = AsyncResource.bind(save)
  for (const layer of [Layer.empty, carryContext()])
    expect(
      await outcomeOf(
        toEffect(() => task()),
        layer,
      ),
    ).toBe('pool')
})

test('without getBuiltinModule, a call that is made at once is still refused', async () => {
  const shared = (detached(() => {}), globalThis[Symbol.for('result-bridge/callers')])
  const { store } = shared
  shared.store = undefined
  try {
    vi.spyOn(process, 'getBuiltinModule').mockImplementation(() => {
      throw new Error('A Node.js API is used')
    })
    expectRefusal(await outcomeOf(toEffect(save)))
    expect(await outcomeOf(toEffect(() => ok(1)))).toBe(1)
  } finally {
    shared.store = store
  }
})

describe.each([
  ['without the layer', () => Layer.empty, (thrown) => thrown instanceof TypeError],
  ['with the layer', carryContext, isInterrupted],
])('a later call, %s', (_, layer, isRefusal) => {
  const laterCall = async (end) => {
    let call
    const old = () => ((call = AsyncResource.bind(save)), end())
    await Effect.runPromiseExit(Effect.provide(inTransaction(toEffect(old)), layer()))
    return call
  }

  test('runs on its own after a success', async () => {
    expect((await (await laterCall(() => ok()))()).value).toBe('pool')
  })

  test('is refused for good after a failure', async () => {
    vi.useFakeTimers({ toFake: ['performance'] })
    const call = await laterCall(() => err('FULL'))
    vi.advanceTimersByTime(3_600_000)
    await expect(call()).rejects.toSatisfy(isRefusal)
  })

  test('is refused after a timeout', async () => {
    const [ended, late] = [gate(), gate()]
    const old = () => ended.opened.then(() => late.open(save().catch(isRefusal)))
    const work = Effect.provide(Effect.timeout(inTransaction(toEffect(old)), 1), layer())
    expect(failuresOf(await Effect.runPromiseExit(work))).toHaveLength(1)
    ended.open()
    expect(await late.opened).toBe(true)
  })
})

describe('a runtime with a different SQL client', () => {
  const clientAndConnection = Effect.flatMap(Client, ({ id, transactionService }) =>
    Effect.map(Effect.serviceOption(transactionService), ({ value }) => [id, value ?? 'pool']),
  )
  const staying = (runtime) =>
    wrapEffect(() => clientAndConnection, { runtime, to: toEffect, onDefect: () => 'BUG' })()

  test('is refused with to: toEffect, and each remedy works', async () => {
    const [own, other] = [runtimeOf(clientLayer(0)), runtimeOf(clientLayer(1))]
    expectRefusal(await outcomeOf(staying(other), clientLayer(0)), OTHER_CLIENT)
    expect(await outcomeOf(staying(undefined), clientLayer(0))).toEqual([0, 'tx'])
    expect(await own.runPromise(inTransaction(staying(own)))).toEqual([0, 'tx'])
    const leaving = Effect.all([staying(await other.runPromise(Effect.context())), where])
    expect(await outcomeOf(leaving, clientLayer(0))).toEqual([[1, 'pool'], 'tx'])
  })

  test('is used outside a transaction, and as a second database', async () => {
    const second = runtimeOf(clientLayer(1), carryContext())
    expect(await runtimeOf(clientLayer(0)).runPromise(staying(second))).toEqual([1, 'pool'])
    expect(await outcomeOf(staying(second), Layer.merge(clientLayer(0), carryContext()))).toEqual([
      1,
      'pool',
    ])
  })

  test("is not another if it opened the transaction, though the caller's context lacks it", async () => {
    expect(await outcomeOf(staying(runtimeOf(clientLayer(0))))).toEqual([0, 'tx'])
  })

  test("gives way to the caller's if both have one layer", async () => {
    const carry = carryContext()
    const runtime = runtimeOf(clientLayer(1), carry)
    for (const work of [
      staying(runtime),
      toEffect(() => fromEffect(clientAndConnection, { runtime })),
    ])
      expect(await outcomeOf(work, Layer.merge(clientLayer(0), carry))).toEqual([0, 'tx'])
  })

  test.runIf(major === 4)(
    'is refused if its other services may have been built on it',
    async () => {
      const carry = carryContext()
      const runtime = runtimeOf(clientLayer(1), carry, Layer.succeed(service('Seats'), {}))
      for (const work of [staying(runtime), toEffect(() => fromEffect(where, { runtime }))])
        expectRefusal(await outcomeOf(work, Layer.merge(clientLayer(0), carry)), OTHER_CLIENT)
    },
  )
})
