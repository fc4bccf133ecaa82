import * as awaitly from 'awaitly'
import { Effect, Exit } from 'effect'
import { wrapAwaitly, wrapEffect } from 'result-bridge/effect'
import { compare, warm } from './compare.js'

const label = `Effect ${process.env.EFFECT_MAJOR}`
const ids = Array.from({ length: 1000 }, (_, id) => id)

const passOn = wrapAwaitly(async (shape) => shape)
await warm(
  wrapEffect((shape) => passOn(shape)),
  wrapEffect((shape) => Effect.sync(() => shape)),
  wrapEffect((shape) => Effect.succeed(shape)),
)

for (const [name, fn] of [
  ['Effect.sync', (id) => Effect.sync(() => id)],
  ['Effect.succeed', (id) => Effect.succeed(id)],
]) {
  await compare(`${label}: wrapEffect of ${name}`, {
    inputs: ids,
    ours: wrapEffect(fn),
    baseline: async (id) => {
      const exit = await Effect.runPromiseExit(fn(id))
      return Exit.isSuccess(exit) ? awaitly.ok(exit.value) : awaitly.err(exit.cause)
    },
    limit: 1,
    isAsync: true,
  })
}

// The calls of a batch share one fiber, so that starting a fiber does not water the ratio down.
const find = async (id) => awaitly.ok(id)
const inOneFiber = (lifted) => (batch) =>
  Effect.runPromise(Effect.forEach(batch, (id) => lifted(id)))
const lifted = { inputs: [ids], ours: inOneFiber(wrapAwaitly(find)), isAsync: true }

await compare(`${label}: wrapAwaitly, 1,000 calls`, {
  ...lifted,
  baseline: inOneFiber((id) =>
    Effect.tryPromise({
      try: async () => {
        const result = await find(id)
        if (!result.ok) throw result.error
        return result.value
      },
      catch: (error) => error,
    }),
  ),
  limit: 1,
})

await compare('  against tryPromise, then flatMap', {
  ...lifted,
  baseline: inOneFiber((id) =>
    Effect.flatMap(
      Effect.tryPromise(() => find(id)),
      (r) => (r.ok ? Effect.succeed(r.value) : Effect.fail(r.error)),
    ),
  ),
})

await compare('  against a tryPromise that reads no result', {
  ...lifted,
  baseline: inOneFiber((id) => Effect.tryPromise(() => find(id))),
  normalize: (results) => results.map((result) => result.value),
})
