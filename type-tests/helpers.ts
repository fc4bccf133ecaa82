// The generic helpers in which an app wraps the bridge once. Compiled against both Effect majors.
import { createWorkflow } from 'awaitly/workflow'
import type { UnexpectedError } from 'awaitly'
import type { Effect, ManagedRuntime } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { ok, type Result, type ResultAsync } from 'neverthrow'
import { attempt, attemptAsync, catchDefect, safeRet, toPlain, wrap, wrapAll } from 'result-bridge'
import type { PlainResult } from 'result-bridge'
import { all, allAsync, chain } from 'result-bridge/chain'
import { fromEffect, fromEffectSync, toEffect } from 'result-bridge/effect'
import { wrapAllEffects, wrapAwaitly, wrapEffect } from 'result-bridge/effect'
import { toTaskEither } from 'result-bridge/fp-ts'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { toTask } from 'result-bridge/true-myth'
import { the, type Oops, type User } from './support.js'

type Later<T, E> = Promise<PlainResult<T, E>>
type Fx<A, E, R = never> = Effect.Effect<A, E, R>
interface Db {
  db: true
}
const runtime = the<ManagedRuntime.ManagedRuntime<Db, never>>()
const query = the<Fx<User, Oops, Db>>()

// Services that are bounded by what the runtime gives.
const run = <A, E, R extends Db>(e: Fx<A, E, R>): Later<A, E> => fromEffect(e, { runtime })
const runSync = <A, E, R extends Db>(e: Fx<A, E, R>) => fromEffectSync(e, { runtime })
const lift = <A, E, R extends Db>(f: () => Fx<A, E, R>) => wrapEffect(f, { runtime })
const liftAll = <A, E, R extends Db>(s: { get(): Fx<A, E, R> }) => wrapAllEffects(s, { runtime })
expectTypeOf(runSync(query)).toEqualTypeOf<PlainResult<User, Oops>>()
expectTypeOf(lift(() => query)()).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(liftAll({ get: () => query }).get()).toEqualTypeOf<Later<User, Oops>>()
// @ts-expect-error the bound is wider than the runtime
const tooWide = <R extends Db | 'Mail'>(e: Fx<1, 2, R>) => fromEffect(e, { runtime })
// @ts-expect-error so it is in a function
const tooWideFn = <R>(f: () => Fx<1, 2, R>) => wrapEffect(f, { runtime })
// @ts-expect-error and in a service
const tooWideService = <R>(s: { get(): Fx<1, 2, R> }) => wrapAllEffects(s, { runtime })

// A type parameter that is bounded by an Effect, a result, a function or a service.
const whole = <X extends Fx<unknown, Error>>(e: X) => fromEffect(e)
const wholeSync = <X extends Fx<unknown, Error>>(e: X) => fromEffectSync(e)
const wholeFn = <X extends Fx<unknown, Error>>(f: () => X) => wrapEffect(f)
const wholeService = <S extends Record<string, () => Fx<unknown, Error>>>(s: S) => wrapAllEffects(s)
const results = <S extends { get(): Result<unknown, unknown> }>(s: S) => wrapAll(s, toPlain)
const tuple = <R extends Result<unknown, Error>>(r: R) => safeRet(r)
const lazily = <R extends Result<unknown, Error>>(f: () => R) => toEffect(f)
const list = <R extends Result<unknown, Error>>(rs: R[]) => all(rs)
const laterList = <R extends ResultAsync<unknown, Error>[]>(rs: R) => allAsync(rs)
expectTypeOf(whole(the<Fx<1, RangeError>>())).toEqualTypeOf<Later<1, RangeError>>()
expectTypeOf(wholeService({ get: the<() => Fx<1, Error>>() }).get()).toEqualTypeOf<
  Later<1, Error>
>()
expectTypeOf(results({ get: () => ok(1) }).get()).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(lazily(() => ok(1))).toEqualTypeOf<Fx<number, never>>()
// @ts-expect-error it may be anything
const anything = <X>(x: X) => fromEffect(x)
// @ts-expect-error and so may what the function returns
const anyReturn = <X>(f: () => X) => toEffect(f)

// A return type that is itself conditional.
type Some<T> = Exclude<T, null>
const start = chain(the<Result<1, 2>>())
const tried = <T>(f: () => Some<T>): PlainResult<Some<T>, Error> => attempt(f)
const steps = <T>(f: () => Some<T>) =>
  start
    .inspect(f)
    .inspectErr(f)
    .zipWith(ok(1), f)
    .filterOrElse(Boolean, f)
    .mapErr(f)
    .map(f)
    .to(toPlain)
expectTypeOf(steps<User>(the())).toEqualTypeOf<PlainResult<User, User>>()

// Parameters that are read-only.
const plain = <A extends readonly unknown[]>(f: (...a: A) => Result<number, 'A'>) =>
  wrap(f, toPlain)
const enter = <A extends readonly unknown[]>(f: (...a: A) => Result<1, 2>) => wrapAwaitly(f)
const leave = <A extends readonly unknown[]>(f: (...a: A) => Fx<1, 2>) => wrapEffect(f)
expectTypeOf(plain((n: number) => ok(n))).toEqualTypeOf<(n: number) => PlainResult<number, 'A'>>()

// A generic call inside a lazy source keeps its own types.
const workflow = createWorkflow('w', { find: the<() => Later<User, Oops>>() })
type Failed = Oops | UnexpectedError
expectTypeOf(
  toEffect(() => workflow.run(({ step, deps }) => step('find', deps.find))),
).toEqualTypeOf<Fx<User, Oops>>()
expectTypeOf(toTaskEither(() => workflow.run(async () => the<User>()))).toEqualTypeOf<
  TaskEither<Failed, User>
>()
expectTypeOf(wrapAwaitly(() => workflow.run(async () => the<User>()))()).toEqualTypeOf<
  Fx<User, Oops>
>()
expectTypeOf(toPlain(workflow.run(async () => the<User>()))).toEqualTypeOf<Later<User, Failed>>()

// A handler's literal survives inside another call.
const load = the<() => ResultAsync<User, Oops>>()
type Joined = ResultAsync<User, Oops | 'OFFLINE'>
const offline = chain(the<Result<User, Oops>>())
expectTypeOf(toNeverthrow(catchDefect(load, () => 'OFFLINE'))).toEqualTypeOf<Joined>()
expectTypeOf(toNeverthrow(toTask(load(), () => 'OFFLINE'))).toEqualTypeOf<Joined>()
expectTypeOf(
  toNeverthrow(fromEffect(query, { runtime, onDefect: () => 'OFFLINE' })),
).toEqualTypeOf<Joined>()
expectTypeOf(
  toNeverthrow(chain(load()).filterOrElse(Boolean, () => 'OFFLINE')),
).toEqualTypeOf<Joined>()
expectTypeOf(toPlain(offline.filterOrElse(Boolean, () => 'X'))).toEqualTypeOf<
  PlainResult<User, Oops | 'X'>
>()
expectTypeOf(toPlain(offline.mapErr(() => 'X'))).toEqualTypeOf<PlainResult<User, 'X'>>()
expectTypeOf(toPlain(chain(load()).mapErr(() => 'X'))).toEqualTypeOf<Later<User, 'X'>>()
expectTypeOf(toPlain(attemptAsync(the<() => 1>(), () => 'X'))).toEqualTypeOf<Later<1, 'X'>>()
const caught = <D>(onDefect: () => D): Later<User, Oops | D> => catchDefect(load, onDefect)
const mapped = <F>(f: () => F): PlainResult<User, F> => offline.mapErr(f).to(toPlain)
const mappedLater = <F>(f: () => F): Later<User, Awaited<F>> => chain(load()).mapErr(f).to(toPlain)
