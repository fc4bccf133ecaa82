// How an old export returned × what it was ported to × function or service. The migration guide shows
// these wrappers, and `test/compiled/seams.test.ts` proves them.
export const prelude = `
import * as awaitly from 'awaitly'
import { Effect, Layer, ManagedRuntime } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { err, ok, ResultAsync, type Result } from 'neverthrow'
import { asPromise, toPlain, unwrap, wrap, wrapAll, type PlainResult } from 'result-bridge'
import { defineShape } from 'result-bridge/custom'
import { toEffect, wrapAllEffects, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { toTaskEither } from 'result-bridge/fp-ts'
import { toNeverthrow } from 'result-bridge/neverthrow'
type Own = { kind: 'good'; body: number } | { kind: 'bad'; why: 'A' }
const shape = defineShape({ tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' })
declare global { var Db: Effect.Effect<1, never, 'Db'>, dbLayer: Layer.Layer<'Db'> }
const runtime = ManagedRuntime.make(globalThis.dbLayer)
export const calls: number[] = []
const begin = (id: number): boolean => { calls.push(id); if (id < 0) throw 'bug'; return id > 0 }
const nt = (id: number): Result<number, 'A'> => (begin(id) ? ok(id) : err('A'))
const aw = (id: number): awaitly.Result<number, 'A'> => (begin(id) ? awaitly.ok(id) : awaitly.err('A'))
const fx = (id: number) => Effect.suspend((): Effect.Effect<number, 'A'> => (begin(id) ? Effect.succeed(id) : Effect.fail('A')))
const pause = Effect.promise(async () => 1)
const slowFx = (id: number) => Effect.tap(fx(id), () => pause);`

/** `convert` is the converter that gives the old type back. */
const old = (type, timing, convert) => ({ type, timing, convert })

export const olds = {
  Result: old("Result<number, 'A'>", 'sync', 'toNeverthrow'),
  ResultAsync: old("ResultAsync<number, 'A'>", 'async', 'toNeverthrow'),
  'Promise<Result>': old("Promise<Result<number, 'A'>>", 'async', 'asPromise(toNeverthrow)'),
  'a plain result': old("PlainResult<number, 'A'>", 'sync', 'toPlain'),
  'a promise of one': old("Promise<PlainResult<number, 'A'>>", 'async', 'asPromise(toPlain)'),
  'its own shape': old('Own', 'sync', 'shape.to'),
  'a promise of its own shape': old('Promise<Own>', 'async', 'asPromise(shape.to)'),
  'a value or a throw': old('number', 'sync', 'unwrap'),
  'a value or a rejection': old('Promise<number>', 'async', 'asPromise(unwrap)'),
  Effect: old("Effect.Effect<number, 'A'>", 'lazy', 'toEffect'),
  TaskEither: old("TaskEither<'A', number>", 'lazy', 'toTaskEither'),
}

export const ports = {
  neverthrow: { sync: 'nt', async: '(id: number) => new ResultAsync((async () => nt(id))())' },
  awaitly: { sync: 'aw', async: 'async (id: number) => aw(id)' },
  Effect: { sync: 'fx', async: 'slowFx', options: '' },
  'Effect with services': {
    sync: '(id: number) => Effect.flatMap(globalThis.Db, () => fx(id))',
    async: '(id: number) => Effect.flatMap(globalThis.Db, () => slowFx(id))',
    options: 'runtime, ',
  },
}

function wrappersOf({ timing, convert }, { options }, work, fn) {
  if (options === undefined) {
    // Only a ResultAsync has no converter that makes it of sync work.
    const first = timing === 'async' && work === 'sync' && !convert.includes('asPromise')
    const lifted = (lifter, it) =>
      `${lifter}(${first ? `${lifter}(${it}, asPromise(toPlain))` : it}, ${convert})`
    return { function: lifted('wrap', fn), service: lifted('wrapAll', `{ get: ${fn} }`) }
  }
  const given = `{ ${options}to: ${convert} }`
  return timing === 'sync'
    ? {
        function: `wrapEffectSync(${fn}, ${given})`,
        service: `{ get: wrapEffectSync(${fn}, ${given}) }`,
      }
    : {
        function: `wrapEffect(${fn}, ${given})`,
        service: `wrapAllEffects({ get: ${fn} }, ${given})`,
      }
}

export const cells = Object.entries(olds).flatMap(([oldName, old]) =>
  Object.entries(ports).flatMap(([portName, port]) =>
    ['sync', 'async'].flatMap((work) =>
      Object.entries(wrappersOf(old, port, work, port[work])).map(([form, wrapper]) => ({
        name: `${oldName} ← ${work} ${portName}, ${form}`,
        ...old,
        form,
        wrapper,
        type:
          form === 'function'
            ? `(id: number) => ${old.type}`
            : `{ get: (id: number) => ${old.type} }`,
        // A sync export of async work cannot exist. Only an Effect's type does not show that.
        refusal:
          old.timing === 'sync' &&
          work === 'async' &&
          (port.options === undefined ? 'compile' : 'run'),
      })),
    ),
  ),
)

/** One line per cell, which exports its wrapper and pins its type. */
export const lines = cells.map(
  ({ wrapper, type }, index) =>
    `export const cell${index} = ${wrapper}; expectTypeOf(cell${index}).toEqualTypeOf<${type}>();`,
)
