// A caller and its inner call, against a bridge that is written by hand for one major.
import { AsyncLocalStorage } from 'node:async_hooks'
import { Effect, ManagedRuntime, Runtime } from 'effect'
import { toEffect, wrapEffect } from 'result-bridge/effect'
import { carryContext } from 'result-bridge/effect/carry'
import { compare } from './compare.js'

const major = process.env.EFFECT_MAJOR
const ids = Array.from({ length: 1000 }, (_, id) => id)
const find = (id) => Effect.sync(() => id)

const runtime = ManagedRuntime.make(carryContext())
const inOneFiber = (crossing) => (batch) => runtime.runPromise(Effect.forEach(batch, crossing))

const storage = new AsyncLocalStorage()
const [capture, runWith] =
  major === '3'
    ? [Effect.runtime(), Runtime.runPromiseExit]
    : [Effect.context(), Effect.runPromiseExitWith]

async function wrappedByHand(id) {
  const { captured, signal } = storage.getStore()
  const exit = await runWith(captured)(find(id), { signal })
  return exit._tag === 'Success'
    ? { ok: true, value: exit.value }
    : { ok: false, error: exit.cause }
}

const toEffectByHand = (fn) =>
  Effect.flatMap(capture, (captured) =>
    Effect.flatMap(
      Effect.promise((signal) => storage.run({ captured, signal }, fn)),
      (result) => (result.ok ? Effect.succeed(result.value) : Effect.fail(result.error)),
    ),
  )

for (const [name, inner] of [
  ['a runtime', wrapEffect(find, { runtime })],
  ['no runtime', wrapEffect(find)],
]) {
  await compare(`Effect ${major}: 1,000 carried calls with ${name}`, {
    inputs: [ids],
    ours: inOneFiber((id) => toEffect(() => inner(id))),
    baseline: inOneFiber((id) => toEffectByHand(() => wrappedByHand(id))),
    limit: 1.4,
    isAsync: true,
  })
}
