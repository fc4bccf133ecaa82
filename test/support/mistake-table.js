// Each likely mistake. `says` is in its compile error, and `throws` in its error at run time.
// `right` follows that advice on the same input, and `gives` is what it must then give.
export const prelude = `
import { Context, Effect, Exit } from 'effect'
import { err, ok, okAsync, type Result } from 'neverthrow'
import * as other from 'other-effect'
import { attempt, attemptAsync, fromTuple, isResult, safeRet, toPlain, wrap, wrapAll } from 'result-bridge'
import { all, allAsync, chain } from 'result-bridge/chain'
import { defineShape, fromDataError, fromStandard } from 'result-bridge/custom'
import { fromEffect, fromEffectSync, fromExit, toEffect, wrapAllEffects, wrapEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
const as = <T>(value: T) => value
const load = Effect.sync(() => 1)
const query: Effect.Effect<number, never, 'Db'> = load
const runtime = Context.empty() as Context.Context<'Db'>
const reply = async () => as<{ data: number | null; error: string | null }>({ data: null, error: 'A' })
const missing = as<Result<number, 'A'> | null>(null)
const parsed: unknown = { ok: true, value: 1 }
const mixed = { get: () => ok(1), close() {} }
const slow = async () => 1`

const one = { ok: true, value: 1 }
const failed = { ok: false, error: 'A' }
const row = (wrong, says, throws, right, gives = one) => ({ wrong, says, throws, right, gives })
const _ = undefined

// prettier-ignore
export const mistakes = [
  // Sources.
  row('toNeverthrow(load)', 'use fromEffect', 'with fromEffect', 'toPlain(toNeverthrow(fromEffect(load)))'),
  row('safeRet(load)', 'use fromEffect', 'with fromEffect', 'safeRet(fromEffect(load))', [undefined, 1]),
  row('toEffect(() => slow())', 'no known result', _, 'fromEffect(toEffect(() => attemptAsync(slow)))'),
  row('wrap(() => load, toPlain)()', 'wrapEffect', 'with fromEffect', 'wrapEffect(() => load)()'),
  row('toPlain([null, 1])', 'fromTuple', 'fromTuple', 'fromTuple([null, 1])'),
  row('toPlain(() => ok(1))', 'call this function, or wrap it', 'Call it, or wrap it', 'wrap(() => ok(1), toPlain)()'),
  row('toPlain(missing)', 'return a result on every path', 'Return a result on every path', "toPlain(missing ?? err('A'))", failed),
  row('toPlain(parsed)', 'narrow this with isResult', _, 'isResult(parsed) && toPlain(parsed)'),
  row("toPlain({ kind: 'good', body: 1 })", 'defineShape', 'defineShape', "defineShape({ tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' }).from({ kind: 'good', body: 1 })"),
  row('wrap(reply, toPlain)()', 'fromDataError', 'fromDataError', 'fromDataError(reply())', failed),
  row('toPlain(JSON.parse(JSON.stringify(ok(1))))', _, 'use toPlain before sending', 'toPlain(JSON.parse(JSON.stringify(toPlain(ok(1)))))'),
  row('safeRet(err(undefined))', 'map the error first', 'Map the error first', "safeRet(err(undefined).mapErr(() => 'A'))", ['A', undefined]),
  row('attempt(slow)', 'use attemptAsync', 'Use attemptAsync', 'attemptAsync(slow)'),

  // Services.
  row('wrapAll(mixed, toPlain).close()', 'close returns no result: list the others in keys', _, "wrapAll(mixed, toPlain, ['get']).get()"),
  row('wrapAll({ get: () => load }, toPlain)', 'use wrapAllEffects', _, 'wrapAllEffects({ get: () => load }).get()'),

  // Effects.
  row('fromEffect(query)', 'pass a runtime', _, 'fromEffect(query, { runtime })'),
  row('wrapEffect(() => query)', 'pass a runtime', _, 'wrapEffect(() => query, { runtime })()'),
  row('wrapAllEffects({ query })', 'pass a runtime', _, 'wrapAllEffects({ query }, { runtime }).query()'),
  row('wrapEffect(() => load, toNeverthrow)', '{ to }', '{ to }', 'toPlain(wrapEffect(() => load, { to: toNeverthrow })())'),
  row('wrapAllEffects({ load }, toNeverthrow)', '{ to }', '{ to }', 'toPlain(wrapAllEffects({ load }, { to: toNeverthrow }).load())'),
  row('fromEffect(load, toNeverthrow)', 'wrapEffect as { to }', 'wrapEffect as { to }', 'toPlain(wrapEffect(() => load, { to: toNeverthrow })())'),
  row('fromEffectSync(load, toNeverthrow)', 'wrapEffect as { to }', 'wrapEffect as { to }', 'toPlain(wrapEffect(() => load, { to: toNeverthrow })())'),
  row('fromExit(Exit.succeed(1), toNeverthrow)', 'wrapEffect as { to }', 'wrapEffect as { to }', 'toPlain(wrapEffect(() => Exit.succeed(1), { to: toNeverthrow })())'),
  row('fromEffect(() => load)', 'call this function, or use wrapEffect', 'Call a function first', 'fromEffect((() => load)())'),
  row('fromEffect(okAsync(1))', 'convert a result with toPlain', 'give a result to toPlain', 'toPlain(okAsync(1))'),
  row('fromEffect(other.Effect.sync(() => 1))', 'its own runPromiseExit', 'its own runPromiseExit', 'fromExit(await other.Effect.runPromiseExit(other.Effect.sync(() => 1)))'),
  row('fromEffectSync(Effect.promise(slow))', _, 'Run it with fromEffect', 'fromEffect(Effect.promise(slow))'),
  row('fromEffect(load, { signal: new AbortController() as never })', _, 'controller.signal', 'fromEffect(load, { signal: new AbortController().signal })'),
  row('fromExit(Effect.runPromiseExit(load) as never)', _, 'await a promise first', 'fromExit(await Effect.runPromiseExit(load))'),

  // Chains and collections.
  row('chain(ok(1)).andThen((n) => okAsync(n))', 'use andThenAsync', 'use andThenAsync', 'chain(ok(1)).andThenAsync((n) => okAsync(n))'),
  row('chain(err(1)).orElse((n) => okAsync(n))', 'use orElseAsync', 'use orElseAsync', 'chain(err(1)).orElseAsync((n) => okAsync(n))'),
  row('chain(ok(1)).map(slow)', 'use mapAsync', 'Use mapAsync', 'chain(ok(1)).mapAsync(slow)'),
  row('chain(err(0)).mapErr(slow)', 'use orElseAsync', 'Use orElseAsync', 'chain(err(0)).orElseAsync(async () => err(await slow()))', { ok: false, error: 1 }),
  row('all([ok(1), okAsync(2)] as const)', 'allAsync', 'use allAsync', 'allAsync([ok(1), okAsync(2)])', { ok: true, value: [1, 2] }),
  row('all(new Set([ok(1)]) as never)', _, 'Spread an iterable', 'all([...new Set([ok(1)])])', { ok: true, value: [1] }),
]
