// One-line programs that must compile.
export const PRELUDE = `import { Effect, type Exit } from 'effect'
import { ok, type Result, type ResultAsync } from 'neverthrow'
import { asPromise, attempt, attemptAsync, catchDefect, fromTuple, safeRet, toPlain, unwrap, viaThrow, viaThrowSync, wrap, wrapAll, type OkOf, type PlainResult } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { all, allAsync, allErrors, allErrorsAsync, allSettled, allSettledAsync, any, anyAsync, chain } from 'result-bridge/chain'
import { defineShape, fromAwaitly, fromDataError, toDataError, toSuccessData } from 'result-bridge/custom'
import { fromEffect, fromEffectSync, fromExit, toEffect, toExit, wrapAllEffects, wrapAwaitly, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
declare function the<T>(): T
declare const a: Result<string, 'A'>, b: Result<number, 'B'>, later: ResultAsync<number, 'B'>
declare const effect: Effect.Effect<[string, number], 'A'>
enum Colour { Red, Green }
class Ok<T> { constructor(readonly value: T) {} isOk(): true { return true } }
class Fine<T> { constructor(readonly value: T) {} isOk(): true { return true } isErr(): false { return false } };`

const LONE_OK = ['Ok', 'Fine'].flatMap((Ok) => [
  `const read: PlainResult<Colour, never> = toPlain(new ${Ok}(the<Colour>()))`,
  `const read: PlainResult<unknown, never> = toPlain(new ${Ok}(the<unknown>()))`,
  `const read = all([new ${Ok}(1), new ${Ok}('a')]); const fits: PlainResult<[number, string], never> = read`,
  `const read: PlainResult<1 | 'a', 'A'> = chain(a).andThen(() => new ${Ok}(the<1 | 'a'>())).to(toPlain)`,
  `const read: PlainResult<number | string, 'A'> = chain(a).andThen((s) => (s ? new ${Ok}(1) : new ${Ok}('a'))).to(toPlain)`,
  `const f: () => Result<1 | 'a', never> = wrap(() => new ${Ok}(the<1 | 'a'>()), toNeverthrow)`,
  `const f = <T>(v: T): PlainResult<T, never> => toPlain(new ${Ok}(v))`,
])

const GENERIC = [
  'const f = <T, E>(list: Result<T, E>[]): PlainResult<T[], E> => all(list)',
  'const f = <T, U, E>(x: Result<T, E>, y: Result<U, E>): PlainResult<[T, U], E> => all([x, y])',
  'const f = <T, E>(x: Result<T, E>): PlainResult<{ x: T }, E> => all({ x })',
  'const f = <T, E>(list: Result<T, E>[]): PlainResult<T, E[]> => any(list)',
  'const f = <T, E>(list: ResultAsync<T, E>[]): Promise<PlainResult<T[], E>> => allAsync(list)',
  'const f = <L extends Result<unknown, unknown>[]>(list: L): PlainResult<{ -readonly [K in keyof L]: OkOf<L[K]> }, unknown> => all(list)',
]

const COLLECTIONS = ['all', 'allErrors', 'allSettled', 'any'].flatMap((name) => [
  `${name}([a, b])`,
  `${name}({ a, b })`,
  `${name}([a, all([a, b])])`,
  `${name}Async([a, later])`,
  `${name}Async({ a, later })`,
  `toNeverthrow(${name}([a, b]))`,
  `chain(a).andThen(() => ${name}([a, b]))`,
])

const CONVERTERS =
  'toPlain safeRet unwrap toAwaitly fromAwaitly toNeverthrow toDataError toSuccessData toExit toEffect chain asPromise(toPlain)'

const CALLS = [
  ...COLLECTIONS,
  ...CONVERTERS.split(' ').flatMap((name) => [
    `${name}(a)`,
    `${name}(later)`,
    `${name}({ ok: true, value: [1, 'a'] })`,
  ]),
  'attempt(() => 1)',
  "attemptAsync(async () => 1, () => 'BAD')",
  "catchDefect(() => later, () => 'BAD')",
  'fromTuple(the<[Error, null] | [null, number]>())',
  'fromTuple([null, 1])',
  'fromDataError({ data: 1, error: null })',
  'defineShape({ value: 0, error: 1 }).from([1, null])',
  "defineShape({ tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' }).to(a)",
  'viaThrow(() => later, (run) => run())',
  'viaThrowSync(() => a, (run) => run())',
  'wrap((id: number) => a, safeRet)',
  'wrapAll({ find: (id: number) => a }, toPlain)',
  'chain(a).zip(b).to(toPlain)',
  "chain(a).mapErr(() => 'BAD').unwrapOr(0)",
  'fromEffect(effect)',
  "fromEffectSync(effect, { onDefect: () => 'BUG' })",
  "fromExit(the<Exit.Exit<1, 'A'>>())",
  'wrapEffect((id: number) => effect, { to: toNeverthrow })',
  'wrapEffectSync((id: number) => effect)',
  'wrapAllEffects({ find: (id: number) => effect })',
  'wrapAwaitly((id: number) => later)',
]

/** An annotation that says what would be inferred anyway must change nothing. */
const ANNOTATED = CALLS.flatMap((call) => [
  `const plain = ${call}; const f = (): typeof plain => ${call}`,
  `const plain = ${call}; const f = async (): Promise<Awaited<typeof plain>> => ${call}`,
])

export const ordinaryPrograms = [...LONE_OK, ...GENERIC, ...ANNOTATED].map((line) => `{ ${line} }`)
