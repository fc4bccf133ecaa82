import { Context, Effect, Fiber, Layer, ManagedRuntime, Stream } from 'effect'
import { ok } from 'neverthrow'
import { wrapAllEffects, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { toEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { describe, expect, test, vi } from 'vitest'
import { major, service } from '../../support/effect.js'
import { deferred, rejectionOf, thrownBy } from '../../support/helpers.js'

const onDefect = (defect) => ({ defect })

class Mailer extends (major === 3 ? Effect.Tag('Mailer')() : Context.Service()('Mailer')) {}

function setUp() {
  const mailer = {
    sent: [],
    send(to) {
      return Effect.sync(() => this.sent.push(to))
    },
    ping: Effect.succeed('up'),
    crash: () => Effect.die('bug'),
    close: () => 'no Effect',
  }
  const build = vi.fn(() => mailer)
  return { mailer, build, runtime: ManagedRuntime.make(Layer.effect(Mailer, Effect.sync(build))) }
}

test.runIf(major === 3)("an accessor of Effect 3's tag is called", async () => {
  const { mailer, runtime } = setUp()
  const { send, ping } = wrapAllEffects({ send: Mailer.send, ping: Mailer.ping }, { runtime })
  expect([(await send('ada')).value, (await ping()).value, mailer.sent]).toEqual([1, 'up', ['ada']])
})

test('a tag among the members is run, not called', async () => {
  const Db = service('Db')
  const runtime = Context.make(Db, 'db').pipe(Context.add(Mailer, 'mailer'))
  const view = wrapAllEffects({ Db, Mailer }, { runtime })
  expect([(await view.Db()).value, (await view.Mailer()).value]).toEqual(['db', 'mailer'])
})

test('with keys, other members stay as they are, and the view is live', async () => {
  const events = Stream.make(1)
  const users = { events, count: Effect.succeed(1), raw: Effect.void, close: () => 'closed' }
  const view = wrapAllEffects(users, { keys: ['count'] })
  users.count = Effect.succeed(2)
  expect([view.events, view.raw, view.close()]).toEqual([events, Effect.void, 'closed'])
  expect(await view.count()).toStrictEqual({ ok: true, value: 2 })
  expect(() => wrapAllEffects({ size: 1 }, { keys: ['size'] })).toThrow(
    '"size" is not a method of the service. Remove it from keys',
  )
})

describe('by its tag', () => {
  test('nothing is built before the first call, and each call takes the service anew', async () => {
    const { mailer, build, runtime } = setUp()
    const view = wrapAllEffects(Mailer, { runtime, keys: ['send', 'ping'], to: toNeverthrow })
    expect([Object.keys(view), view.send.name, build.mock.calls]).toEqual([
      ['send', 'ping'],
      'send',
      [],
    ])
    expect([await view.send('ada'), await view.ping(), mailer.sent]).toStrictEqual([
      ok(1),
      ok('up'),
      ['ada'],
    ])
    vi.spyOn(mailer, 'send').mockReturnValue(Effect.succeed('spied'))
    expect(await view.send('bob')).toStrictEqual(ok('spied'))
  })

  test('a defect reaches its handler, and a wrong key passes it by', async () => {
    const { runtime } = setUp()
    const view = wrapAllEffects(Mailer, { runtime, keys: ['crash', 'close', 'sned'], onDefect })
    expect((await view.crash()).error).toEqual({ defect: 'bug' })
    expect(await rejectionOf(wrapAllEffects(Mailer, { runtime, keys: ['crash'] }).crash())).toBe(
      'bug',
    )
    await expect(view.sned()).rejects.toThrow(
      'no method "sned" that returns an Effect. Remove it from keys',
    )
    await expect(view.close()).rejects.toThrow('no method "close"')
    await expect(wrapAllEffects(Effect.void, { keys: ['get'] }).get()).rejects.toThrow(
      'no method "get"',
    )
  })

  test('without keys a tag is refused, and a service with a key is not', async () => {
    expect(() => wrapAllEffects(Mailer)).toThrow('This is a tag: list its methods in keys')
    expect((await wrapAllEffects({ key: 'k', ping: Effect.succeed(1) }).ping()).value).toBe(1)
    const both = Object.assign(
      Effect.sync(() => 0),
      { ping: Effect.succeed(1) },
    )
    expect((await wrapAllEffects(both).ping()).value).toBe(1)
  })
})

describe('wrapEffectSync', () => {
  test('keeps this and the name, and gives a plain result without to', () => {
    const get = wrapEffectSync(function get() {
      return Effect.succeed(this.id)
    })
    expect([get.name, get.call({ id: 1 })]).toStrictEqual(['get', { ok: true, value: 1 }])
  })

  test('takes a throw for a defect, and a signal from its arguments', () => {
    const broken = () => {
      throw 'bug'
    }
    expect(thrownBy(wrapEffectSync(broken))).toBe('bug')
    expect(wrapEffectSync(broken, { onDefect })().error).toEqual({ defect: 'bug' })
    const options = { signal: (signal) => signal, onInterrupt: String }
    expect(wrapEffectSync(broken, options)(AbortSignal.abort('gone')).error).toBe('gone')
    expect(() => wrapEffectSync(broken, toNeverthrow)).toThrow('{ to }')
  })
})

test.each([
  ['wrapEffect', (fn) => wrapEffect(fn, { to: toEffect })],
  [
    'wrapAllEffects',
    (get) => wrapAllEffects({ get }, { to: toEffect, runtime: setUp().runtime }).get,
  ],
])(
  '%s to an Effect: an interruption reaches its own run, and waits for it',
  async (_name, lift) => {
    const [log, starts] = [[], [deferred(), deferred()]]
    let runs = 0
    const effect = lift(() => {
      const run = runs++
      const hang = Effect.andThen(Effect.sync(starts[run].resolve), Effect.never)
      return Effect.ensuring(
        hang,
        Effect.delay(
          Effect.sync(() => log.push(run)),
          5,
        ),
      )
    })()
    const fibers = [Effect.runFork(effect), Effect.runFork(effect)]
    await Promise.all(starts.map(({ promise }) => promise))
    await Effect.runPromise(Fiber.interrupt(fibers[0]))
    expect(log).toEqual([0])
    await Effect.runPromise(Fiber.interrupt(fibers[1]))
    expect(log).toEqual([0, 1])
  },
)
