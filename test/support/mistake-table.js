// Each likely mistake. `says` is in its compile error, and `throws` in its error at run time.
// `right` follows that advice on the same input, and `gives` is what it must then give.
export const prelude = `
import { Context, Data, Effect, Exit, Layer, ManagedRuntime, Option, Stream } from 'effect'
import { err, ok, okAsync, type Result } from 'neverthrow'
import * as other from 'other-effect'
import { asPromise, attempt, attemptAsync, catchDefect, fromTuple, isResult, safeRet, toPlain, viaThrow, viaThrowSync, wrap, wrapAll } from 'result-bridge'
import { all, allAsync, chain } from 'result-bridge/chain'
import { defineShape, defineTarget, fromDataError, fromStandard, toDataError, toSuccessData, type Target } from 'result-bridge/custom'
import { fromEffect, fromEffectSync, fromExit, toEffect, wrapAllEffects, wrapAwaitly, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
const as = <T>(value: T) => value
const load = Effect.sync(() => 1)
const query: Effect.Effect<number, never, 'Db'> = load
const runtime = Context.empty() as Context.Context<'Db'>
const reply = async () => as<{ data: number | null; error: string | null }>({ data: null, error: 'A' })
const missing = as<Result<number, 'A'> | null>(null)
const parsed: unknown = { ok: true, value: 1 }
const mixed = { get: () => ok(1), close() {} }
const valueFirst = as<[number, null] | [null, Error]>([1, null])
const action = as<{ data?: number; serverError?: string }>({ serverError: 'A' })
const exact = { tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' } as const
const pending = as<{ kind: 'good' | 'bad' | 'late'; body: 1; why: 'A' }>({ kind: 'late', body: 1, why: 'A' })
class Left<L> { constructor(readonly value: L) {} isLeft() { return true } isRight() { return false } }
const left = new Left('A')
class Gone extends Data.TaggedError('Gone') {}
const tagged = as<[Gone, undefined] | [undefined, 1]>([undefined, 1])
const flagged = as<{ result: boolean; data?: number; error?: string }>({ result: false })
const labelled = as<['left', string] | ['right', number]>(['right', 1])
const safe = Object.assign(as<[null, number, false, true]>([null, 1, false, true]), { error: null, data: 1, isSuccess: true })
const getters = defineShape({ tag: 'isLeft()', err: true, value: 'value', error: 'value' })
interface Lefts extends Target { sync: Left<this['value'] | this['error']> }
const both = () => Promise.all([okAsync(1), okAsync(2)])
const user = async () => ({ id: 1 })
const loose = () => [null, 1]
const slowRuntime = () => ManagedRuntime.make(Layer.effectDiscard(Effect.sleep(1)))
const [unbuilt, built] = [slowRuntime(), slowRuntime()]
const fetchOne = async (id: number, options?: { signal?: AbortSignal }) => ok(options?.signal ? id : 0)
const slow = async () => 1
const host = <T>(run: () => T) => run()
const slowHost = async (run: () => Promise<number>) => run()
async function* pages() { yield ok(1) }
function* rows() { yield ok(1) }
const collected = async <T>(items: AsyncIterable<T>) => { const all: T[] = []; for await (const item of items) all.push(item); return all }`

const one = { ok: true, value: 1 }
const failed = { ok: false, error: 'A' }
const row = (wrong, says, throws, right, gives = one) => ({ wrong, says, throws, right, gives })
const _ = undefined

// prettier-ignore
export const mistakes = [
  // Sources.
  row('toNeverthrow(load)', 'use fromEffect', 'with fromEffect', 'toPlain(toNeverthrow(fromEffect(load)))'),
  row('safeRet(load)', 'use fromEffect', 'with fromEffect', 'safeRet(fromEffect(load))', [undefined, 1]),
  row('toEffect(() => slow())', 'not a known result', _, 'fromEffect(toEffect(() => attemptAsync(slow)))'),
  row('wrap(() => load, toPlain)()', 'wrapEffect', 'with fromEffect', 'wrapEffect(() => load)()'),
  row('toPlain([null, 1])', 'fromTuple', 'fromTuple', 'fromTuple([null, 1])'),
  row('toPlain(() => ok(1))', 'call this function, or wrap it', 'Call the function first, or give it to wrap', 'wrap(() => ok(1), toPlain)()'),
  row('toPlain(missing)', 'return a result on every path', 'Return a result on every path', "toPlain(missing ?? err('A'))", failed),
  row('toPlain(parsed)', 'narrow this with isResult', _, 'isResult(parsed) && toPlain(parsed)'),
  row("toPlain({ kind: 'good', body: 1 })", 'defineShape', 'defineShape', "defineShape({ tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' }).from({ kind: 'good', body: 1 })"),
  row('wrap(reply, toPlain)()', 'fromDataError', 'fromDataError', 'fromDataError(reply())', failed),
  row('toPlain(JSON.parse(JSON.stringify(ok(1))))', _, 'have its sender use toSuccessData', 'toPlain(JSON.parse(JSON.stringify(toSuccessData(ok(1)))))'),
  row('safeRet(err(undefined))', 'map the error first', 'Map the error first', "safeRet(err(undefined).mapErr(() => 'A'))", ['A', undefined]),
  row('attempt(slow)', 'use attemptAsync', 'Use attemptAsync', 'attemptAsync(slow)'),

  // Tuples and lists.
  row('safeRet(both())', 'with all or allAsync', 'all or allAsync for results', 'allAsync([okAsync(1), okAsync(2)])', { ok: true, value: [1, 2] }),
  row('safeRet([okAsync(1), okAsync(2)])', 'with all or allAsync', 'all or allAsync for results', 'all(await both())', { ok: true, value: [1, 2] }),
  row('safeRet(Promise.all([1].map((n) => okAsync(n))))', 'with all or allAsync', 'all or allAsync for results', 'allAsync([1].map((n) => okAsync(n)))', { ok: true, value: [1] }),
  row('safeRet(Promise.all([okAsync(1), slow()]))', 'with all or allAsync', 'all or allAsync for results', 'allAsync([okAsync(1), attemptAsync(slow)])', { ok: true, value: [1, 1] }),
  row('safeRet(Promise.all([user(), user()]))', 'if all are values, use attempt or attemptAsync', 'attempt or attemptAsync for values', 'attemptAsync(() => Promise.all([user(), user()]))', { ok: true, value: [{ id: 1 }, { id: 1 }] }),
  row('safeRet([load, load])', 'use fromEffect(Effect.all(list))', _, 'fromEffect(Effect.all([load, load]))', { ok: true, value: [1, 1] }),
  row("safeRet(as<[Error] | [null, 1]>([new Error('A')]))", 'fromTuple takes', 'fromTuple for [error, value]', "fromTuple(as<[Error] | [null, 1]>([new Error('A')]))", { ok: false, error: new Error('A') }),
  row("safeRet([new Error('A'), 0] as const)", 'first item is an error, use fromTuple', 'fromTuple for [error, value]', "fromTuple([new Error('A'), 0])", { ok: false, error: new Error('A') }),
  row('safeRet(Promise.all([okAsync(1), missing]))', 'with all or allAsync', 'all or allAsync for results', 'allAsync([okAsync(1), missing ?? ok(2)])', { ok: true, value: [1, 2] }),
  row('safeRet(Promise.all([missing, okAsync(1)]))', 'with all or allAsync', _, 'allAsync([missing ?? ok(2), okAsync(1)])', { ok: true, value: [2, 1] }),
  row("safeRet([Exit.die('A'), Exit.succeed(1)])", 'with all or allAsync', 'all or allAsync for results', 'all([Exit.succeed(1)])', { ok: true, value: [1] }),
  row('fromTuple(Promise.all([okAsync(1), missing]))', 'with all or allAsync', _, 'allAsync([okAsync(1), missing ?? ok(2)])', { ok: true, value: [1, 2] }),
  row('fromTuple(both())', 'with all or allAsync', _, 'all(await both())', { ok: true, value: [1, 2] }),
  row('fromTuple([ok(1), ok(2), ok(3)])', 'with all or allAsync', 'all or allAsync for results', 'all([ok(1), ok(2), ok(3)])', { ok: true, value: [1, 2, 3] }),
  row('fromTuple(loose())', 'as const', _, 'fromTuple((() => [null, 1] as const)())'),
  row('safeRet(tagged)', 'fromTuple takes', 'fromTuple for [error, value]', 'fromTuple(tagged)'),
  row('wrap(loose, fromTuple)', 'as const', _, 'wrap(() => [null, 1] as const, fromTuple)()'),
  row('fromTuple([true, undefined, 1])', 'read it with defineShape', 'defineShape', 'defineShape({ tag: 0, ok: true, error: 1, value: 2 }).from([true, undefined, 1])'),
  row("safeRet(fetch('data:,'))", 'call fetch in attemptAsync', _, "chain(attemptAsync(() => fetch('data:,'))).map((response) => response.ok).to(toPlain)", { ok: true, value: true }),
  row("safeRet(await fetch('data:,') as never)", _, 'make that the tag', "defineShape({ tag: 'ok', ok: true }).from(await fetch('data:,')).ok", true),
  row('safeRet(user())', 'attemptAsync for a promise', _, 'attemptAsync(user)', { ok: true, value: { id: 1 } }),

  // Envelopes.
  row('toPlain(valueFirst)', 'defineShape({ value: 0, error: 1 })', 'defineShape for another tuple', 'defineShape({ value: 0, error: 1 }).from(valueFirst)'),
  row('fromTuple(as<[number | null, Error | null]>([1, null]))', 'defineShape({ value: 0, error: 1 })', _, 'defineShape({ value: 0, error: 1 }).from(valueFirst)'),
  row('toPlain(Option.none())', 'match the Option', 'Match the Option', "toPlain(Option.match(Option.none(), { onSome: (n) => ok(n), onNone: () => err('A') }))", failed),
  row('toPlain({ success: true, user: 1 })', 'defineShape', 'defineShape', "defineShape({ tag: 'success', ok: true, value: 'user' }).from({ success: true, user: 1 })"),
  row('toPlain({ ok: true, success: false, result: 1 } as const)', 'name that key with defineShape', 'defineShape', "defineShape({ tag: 'ok', ok: true, value: 'result' }).from({ ok: true, success: false, result: 1 })"),
  row("toPlain({ code: 500, data: null, msg: 'A' })", 'defineShape', 'defineShape', "defineShape({ tag: 'code', ok: 0, value: 'data', error: 'msg' }).from({ code: 500, data: null, msg: 'A' })", failed),
  row("toPlain({ data: null, errors: ['A'] })", 'fromDataError', 'fromDataError', "fromDataError({ data: null, errors: ['A'] })", { ok: false, error: ['A'] }),
  row('fromDataError(action)', 'defineShape', 'defineShape', "defineShape({ value: 'data', error: 'serverError' }).from(action)", failed),
  row('fromDataError(ok(1) as never)', _, 'other results to toPlain', 'toPlain(ok(1))'),
  row('fromTuple(ok(1) as never)', _, 'toPlain takes result objects', 'toPlain(ok(1))'),
  row('toDataError(err(null))', _, 'Map the error first', "fromDataError(toDataError(err(null).mapErr(() => 'A')))", failed),
  row('toPlain(flagged)', 'make that the tag', 'make that the tag', "defineShape({ tag: 'result', ok: true, value: 'data', error: 'error' }).from(flagged)", { ok: false, error: undefined }),
  row("toPlain({ isSuccess: false, data: null, error: 'A' })", 'make that the tag', _, "defineShape({ tag: 'isSuccess', ok: true, value: 'data', error: 'error' }).from({ isSuccess: false, data: null, error: 'A' })", failed),
  row('toPlain(labelled)', 'make that the tag', 'defineShape for another tuple', "defineShape({ tag: 0, ok: 'right', value: 1, error: 1 }).from(labelled)"),
  row("toPlain({ error: 'A' })", 'defineShape', 'Read it with defineShape', "defineShape({ value: 'value', error: 'error' }).from({ error: 'A' })", failed),
  row('fromTuple(safe)', 'with fromDataError', 'Read it with fromDataError', 'fromDataError(safe)'),
  row('toPlain(safe)', 'with fromDataError', 'Read it with fromDataError', 'fromDataError(safe)'),
  row("toPlain({ success: false, data: 'A' })", 'name that key with defineShape', 'read it with defineShape', "defineShape({ tag: 'success', ok: true, value: 'data', error: 'data' }).from({ success: false, data: 'A' })", failed),
  row('fromDataError({ id: 2, result: 1, error: null })', 'name its keys with defineShape', 'name its keys with defineShape', "defineShape({ value: 'result', error: 'error' }).from({ id: 2, result: 1, error: null })"),
  row("defineShape({ value: 'data', error: 'error' }).from({ error: '' })", _, 'set emptyIsError', "[true, false].map((emptyIsError) => defineShape({ value: 'data', error: 'error', emptyIsError }).from({ error: '' }).ok)", [false, true]),

  // Classes.
  row("toPlain({ value: 'A', isOk: () => Boolean(0) })", "defineShape and the tag 'isOk()'", _, "defineShape({ tag: 'isOk()', ok: true, value: 'value', error: 'value' }).from({ value: 'A', isOk: () => Boolean(0) })", failed),
  row('toPlain(left)', "defineShape and the tag 'isRight()'", _, "defineShape({ tag: 'isRight()', ok: true, value: 'value', error: 'value' }).from(left)", failed),
  row("defineShape({ tag: 'isLeft', err: true, value: 'value', error: 'value' }).from(left)", "write it as 'isLeft()'", "write it as 'isLeft()'", 'getters.from(left)', failed),
  row("defineShape({ tag: 'isLeft()', err: true, error: 'getError()' }).from(left)", 'no method getError()', 'no method getError()', 'getters.from(left)', failed),
  row("getters.from({ value: 1, isLeft: async () => false })", 'is async: await it', 'is async: await it', 'toPlain((await (async () => false)()) ? err(1) : ok(1))'),
  row("getters.to(err('A'))", 'defineTarget', 'defineTarget', "getters.from(defineTarget<Lefts>({ ok: (held) => new Left(held), err: (held) => new Left(held) })(err('A')))", failed),

  // Shapes.
  row('defineShape(exact).from(ok(1))', 'to toPlain', 'use toPlain', 'toPlain(ok(1))'),
  row('defineShape(exact).from(pending)', 'third value: list that', 'This shape is', "defineShape({ ...exact, err: ['bad', 'late'] }).from(pending)", failed),
  row("defineShape(exact).from({ kind: 'good', id: 1 })", 'required: false', 'required: false', "defineShape({ ...exact, required: false }).from({ kind: 'good', id: 1 })", { ok: true, value: undefined }),
  row("defineShape({ ...exact, required: true }).from({ kind: 'good' })", _, 'required: false', "defineShape({ ...exact, required: false }).from({ kind: 'good' })", { ok: true, value: undefined }),
  row("defineShape({ tag: 'n', ok: (n: number) => n > 0, value: 'n2' }).from({ n: '1', n2: 1 })", "widen that function's parameter", _, "defineShape({ tag: 'n', ok: (n: unknown) => Number(n) > 0, value: 'n2' }).from({ n: '1', n2: 1 })"),
  row("defineShape({ tag: 'code', ok: 0, error: 'why' }).to(err('A'))", 'set ok and err to a value', 'Set err to a value', "defineShape({ tag: 'code', ok: 0, err: 1, error: 'why' }).to(err('A'))", { code: 1, why: 'A' }),
  row("defineShape({ tag: 'ok', ok: true }).to(ok(1))", 'give it one key', 'give it one key', "defineShape({ tag: 'ok', ok: true, value: 'value' }).to(ok(1))"),
  row("defineShape({ value: 'data', error: 'error' }).to(err(''))", _, 'Map the error first', "defineShape({ value: 'data', error: 'error' }).to(err('').mapErr(() => 'A'))", { data: null, error: 'A' }),
  row("defineShape({ tag: 'code', ok: 0, error: 'code' })", _, 'To keep the tag too', "defineShape({ tag: 'code', ok: 0, error: ['code'] }).from({ code: 1 })", { ok: false, error: { code: 1 } }),

  // Services.
  row('wrapAll(mixed, toPlain).close()', 'close does not return a result: list the other methods in keys', _, "wrapAll(mixed, toPlain, ['get']).get()"),
  row('wrapAll({ get: () => load }, toPlain)', 'use wrapAllEffects', _, 'wrapAllEffects({ get: () => load }).get()'),

  row("wrapAll(mixed, toPlain, ['get', 'gte' as never])", _, 'Remove it from keys', "wrapAll(mixed, toPlain, ['get']).get()"),
  row('wrap(() => ok(1), fromTuple)()', 'pass a converter', 'toPlain takes result objects', 'wrap(() => ok(1), toPlain)()'),
  row("wrap(() => action, fromDataError)()", 'defineShape', 'defineShape', "wrap(() => action, defineShape({ value: 'data', error: 'serverError' }).from)()", failed),
  row('wrap(() => ok(1), { to: toNeverthrow })', 'pass the converter itself', 'Pass the converter itself', 'toPlain(wrap(() => ok(1), toNeverthrow)())'),
  row('wrapAll({ get: () => ok(1) }, { to: toNeverthrow })', 'pass the converter itself', 'Pass the converter itself', 'toPlain(wrapAll({ get: () => ok(1) }, toNeverthrow).get())'),
  row('wrap(okAsync(1), toPlain)', 'pass it without calling it', 'Pass the function, not its return value', 'wrap((n: number) => okAsync(n), toPlain)(1)'),
  row('wrapEffect(Effect.succeed(1))', 'takes a function that returns an Effect', 'Pass the function, not its return value', 'wrapEffect((n: number) => Effect.succeed(n))(1)'),
  row('wrapEffectSync(load)', 'fromEffect takes the Effect itself', 'Pass the function, not its return value', 'fromEffect(load)'),
  row('asPromise(toEffect)', 'use it without asPromise', 'Use it without asPromise', 'fromEffect(wrap(() => ok(1), toEffect)())'),
  row('wrapAllEffects({ load, close() {} })', 'close does not return an Effect: list the other methods in keys', _, "wrapAllEffects({ load, close() {} }, { keys: ['load'] }).load()"),
  row("wrapAllEffects(Effect.succeed({ load }), { keys: ['load', 'save'] }).load()", 'save is not a method of the service: remove it from keys', _, "wrapAllEffects(Effect.succeed({ load }), { keys: ['load'] }).load()"),
  row('wrapEffectSync(() => Effect.promise(slow))()', _, 'wrap it with wrapEffect', 'wrapEffect(() => Effect.promise(slow))()'),

  // Failures through a throw.
  row('viaThrow(async (id) => ok(as<number>(id)), (run) => run(1))', 'AnnotateTheParameter', _, 'viaThrow(async (id: number) => ok(id), (run) => run(1))'),
  row("wrap(Number.parseInt, toPlain)('1')", 'use attempt for a call that throws', 'Return a result', "attempt(() => Number.parseInt('1'))"),
  row('toPlain(as<{ value: 1 } | { error: 2 }>({ value: 1 }))', 'have its sender use toSuccessData', 'use toSuccessData', 'toPlain(toSuccessData(ok(1)))'),
  row('viaThrow(slow, (run) => run())', 'must return a result', 'Return a result on every path', 'viaThrow(async () => ok(await slow()), (run) => run())'),
  row('viaThrow(() => load, (run) => run())', 'return fromEffect(effect)', 'with fromEffect', 'viaThrow(() => fromEffect(load), (run) => run())'),
  row('viaThrow(slowHost, () => okAsync(1))', 'the first argument is the work', 'Pass the work first', 'viaThrow(() => okAsync(1), slowHost)'),
  row('viaThrowSync(() => okAsync(1), host)', 'await what it needs beforehand', 'await what it needs beforehand', 'okAsync(1).then((ready) => viaThrowSync(() => ready, host))'),
  row('viaThrowSync(() => ok(1), async (run) => run())', 'second argument is async: use viaThrow', 'second argument is async. Use viaThrow', 'viaThrow(async () => ok(1), async (run) => run())'),
  row('viaThrow(() => ok(1), (run) => host(run))', 'use viaThrowSync', _, 'viaThrowSync(() => ok(1), (run) => host(run))'),
  row('viaThrow(() => ok(1), slowHost)', 'make the work async', _, 'viaThrow(async () => ok(1), slowHost)'),
  row('attemptAsync(() => okAsync(1))', 'use catchDefect', _, 'catchDefect(() => okAsync(1), String)'),
  row('attempt(() => ok(1))', 'use catchDefect', _, 'catchDefect(() => ok(1), String)'),
  row("attempt((): number => JSON.parse('1'), async () => 'A')", 'make the handler sync', _, "attempt((): number => JSON.parse('1'), () => 'A')"),
  row("wrapAll(mixed, toPlain, as<'get'[]>(['get']))", 'write keys inline', _, "wrapAll(mixed, toPlain, ['get']).get()"),
  // toPlain makes the types differ from the row above. TypeScript 5.4 shows no hint for a repeat of the same mismatch.
  row('viaThrowSync(() => toPlain(ok(1)), async (run) => host(run))', 'otherwise make it sync', 'otherwise make it sync', 'viaThrowSync(() => toPlain(ok(1)), (run) => host(run))'),

  // Effects.
  row('fromEffect(query)', 'pass a runtime', _, 'fromEffect(query, { runtime })'),
  row('wrapEffect(() => query)', 'pass a runtime', _, 'wrapEffect(() => query, { runtime })()'),
  row('wrapAllEffects({ query })', 'pass a runtime', _, 'wrapAllEffects({ query }, { runtime }).query()'),
  row('wrapEffect(() => load, toNeverthrow)', '{ to }', '{ to }', 'toPlain(wrapEffect(() => load, { to: toNeverthrow })())'),
  row('wrapAllEffects({ load }, toPlain)', '{ to }', '{ to }', 'toPlain(wrapAllEffects({ load }, { to: toNeverthrow }).load())'),
  row('fromEffect(load, toNeverthrow)', 'wrapEffect as { to }', 'wrapEffect as { to }', 'toPlain(wrapEffect(() => load, { to: toNeverthrow })())'),
  row('fromEffectSync(load, toPlain)', 'wrapEffect as { to }', 'wrapEffect as { to }', 'toPlain(wrapEffect(() => load, { to: toNeverthrow })())'),
  row('fromExit(Exit.succeed(1), toNeverthrow)', 'wrapEffect as { to }', 'wrapEffect as { to }', 'toPlain(wrapEffect(() => Exit.succeed(1), { to: toNeverthrow })())'),
  row('fromEffect(() => load)', 'call this function, or use wrapEffect', 'Call a function first', 'fromEffect((() => load)())'),
  row('fromEffect(okAsync(1))', 'convert a result with toPlain', 'give a result to toPlain', 'toPlain(okAsync(1))'),
  row('fromEffect(other.Effect.sync(() => 1))', 'its own runPromiseExit', 'its own runPromiseExit', 'fromExit(await other.Effect.runPromiseExit(other.Effect.sync(() => 1)))'),
  row('fromEffectSync(Effect.promise(slow))', _, 'Run it with fromEffect', 'fromEffect(Effect.promise(slow))'),
  row('fromEffectSync(load, { runtime: unbuilt })', _, 'await runtime.runPromise(Effect.void)', 'built.runPromise(Effect.void).then(() => fromEffectSync(load, { runtime: built }))'),
  row('fromEffect(load, { signal: new AbortController() as never })', _, 'controller.signal', 'fromEffect(load, { signal: new AbortController().signal })'),
  row('fromEffect(load, { signal: AbortSignal.abort() })', _, 'pass onInterrupt', "fromEffect(load, { signal: AbortSignal.abort(), onInterrupt: () => 'A' })", failed),
  row('fromEffect(load, { runtime: Layer.empty as never })', _, 'ManagedRuntime.make', 'fromEffect(load, { runtime: ManagedRuntime.make(Layer.empty) })'),
  row('fromExit(Effect.runPromiseExit(load) as never)', _, 'await a promise first', 'fromExit(await Effect.runPromiseExit(load))'),

  row('wrapEffect(() => Stream.make(1))()', 'Stream.runCollect', 'Stream.runCollect', 'wrapEffect(() => Effect.map(Stream.runCollect(Stream.make(1)), (all) => [...all][0]))()'),
  row('wrap(() => Stream.make(1), toPlain)()', 'Stream.runCollect', _, 'fromEffect(Effect.map(Stream.runCollect(Stream.make(1)), (all) => [...all][0]))'),
  row('wrapEffect(function* () { return yield* load })()', 'Effect.gen', 'Effect.gen', 'wrapEffect(() => Effect.gen(function* () { return yield* load }))()'),

  // Signals.
  row('wrapAwaitly(fetchOne)', '(id) => toEffect((signal) => load(id, { signal }))', _, 'fromEffect(toEffect((signal) => fetchOne(1, { signal })))'),
  row('wrap(fetchOne, toEffect)', '(id) => toEffect((signal) => load(id, { signal }))', _, 'fromEffect(toEffect((signal) => fetchOne(1, { signal })))'),
  row('wrapAll({ fetchOne, get: () => ok(1) }, toEffect)', 'fetchOne takes a signal', _, "fromEffect(wrapAll({ fetchOne, get: () => ok(1) }, toEffect, ['get']).get())"),

  // Chains and collections.
  row('allAsync(pages())', 'loop over it with for await', 'Loop over it with for await', 'allAsync(await collected(pages()))', { ok: true, value: [1] }),
  row('all(pages())', 'loop over it with for await', 'Loop over it with for await', 'all(await collected(pages()))', { ok: true, value: [1] }),
  row('allAsync(new ReadableStream() as unknown as AsyncIterable<1>)', 'loop over it with for await', 'Loop over it with for await', 'allAsync([ok(1)])', { ok: true, value: [1] }),
  row('wrap(pages, toPlain)()', 'loop over it, and convert each', 'Loop over it, and convert each', '(await collected(pages())).map(toPlain)', [one]),
  row('wrap(rows, toPlain)()', 'loop over it, and convert each', 'Loop over it, and convert each', 'Array.from(rows(), (each) => toPlain(each))', [one]),
  row('chain(ok(1)).andThen((n) => okAsync(n))', 'use andThenAsync', 'use andThenAsync', 'chain(ok(1)).andThenAsync((n) => okAsync(n))'),
  row('chain(err(1)).orElse((n) => okAsync(n))', 'use orElseAsync', 'use orElseAsync', 'chain(err(1)).orElseAsync((n) => okAsync(n))'),
  row('chain(ok(1)).map(slow)', 'use mapAsync', 'Use mapAsync', 'chain(ok(1)).mapAsync(slow)'),
  row('chain(err(0)).mapErr(slow)', 'use orElseAsync', 'Use orElseAsync', 'chain(err(0)).orElseAsync(async () => err(await slow()))', { ok: false, error: 1 }),
  row('all([ok(1), okAsync(2)] as const)', 'allAsync', 'use allAsync', 'allAsync([ok(1), okAsync(2)])', { ok: true, value: [1, 2] }),
  row('all(new Set([ok(1)]) as never)', _, 'Spread an iterable', 'all([...new Set([ok(1)])])', { ok: true, value: [1] }),
]
