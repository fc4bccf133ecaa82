// Every source × every target, sync and async. A library adds a row; a target adds a key.
import type { Result as Badrap } from '@badrap/result'
import type { Result as Carbonteq } from '@carbonteq/fp'
import type { Result as Byethrow } from '@praha/byethrow'
import type { Result as Sapphire } from '@sapphire/result'
import type { Future, Result as Boxed } from '@swan-io/boxed'
import type * as awaitly from 'awaitly'
import type { Result as Better } from 'better-result'
import type { Effect, Exit } from 'effect'
import type { Either as Either3 } from 'effect3'
import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type * as nt from 'neverthrow'
import type * as nt6 from 'neverthrow6'
import type { Result as OptionT } from 'option-t/plain_result'
import type { Exit as OtherExit } from 'other-effect'
import type { Result as Oxide } from 'oxide.ts'
import type { EitherAsync, Either as Purify } from 'purify-ts'
import type { PlainResult, safeRet, toPlain, unwrap } from 'result-bridge'
import type { toAwaitly } from 'result-bridge/awaitly'
import type { toBetterResult } from 'result-bridge/better-result'
import type { AsyncChain, Chain, chain } from 'result-bridge/chain'
import type { fromAwaitly, toSuccessData } from 'result-bridge/custom'
import type { toEffect, toExit } from 'result-bridge/effect'
import type { toEither as toEffectEither } from 'result-bridge/effect/either'
import type { toResult } from 'result-bridge/effect/result'
import type { toEither, toTaskEither } from 'result-bridge/fp-ts'
import type { toNeverthrow } from 'result-bridge/neverthrow'
import type { toTrueMyth } from 'result-bridge/true-myth'
import type { toTsResults } from 'result-bridge/ts-results-es'
import type { Result as TrueMyth } from 'true-myth/result'
import type { Task } from 'true-myth/task'
import type { Result as Try } from 'try'
import type { Result as TsResults } from 'ts-results'
import type * as es from 'ts-results-es'
import type * as tr from 'typescript-result'
import * as v from 'valibot'
import { z } from 'zod'
import type * as Result4 from '../node_modules/effect/dist/Result.js'
import type * as classes from './classes.js'
import { the, type Oops, type User } from './support.js'

declare function outputsOf<S extends object>(
  source: Parameters<typeof toPlain<S>>[0],
): {
  plain: ReturnType<typeof toPlain<S>>
  tuple: ReturnType<typeof safeRet<S>>
  value: ReturnType<typeof unwrap<S>>
  neverthrow: ReturnType<typeof toNeverthrow<S>>
  awaitly: ReturnType<typeof toAwaitly<S>>
  successData: ReturnType<typeof toSuccessData<S>>
  successErr: ReturnType<typeof fromAwaitly<S>>
  effectEither: ReturnType<typeof toEffectEither<S>>
  effectResult: ReturnType<typeof toResult<S>>
  exit: ReturnType<typeof toExit<S>>
  effect: ReturnType<typeof toEffect<S>>
  either: ReturnType<typeof toEither<S>>
  taskEither: ReturnType<typeof toTaskEither<S>>
  trueMyth: ReturnType<typeof toTrueMyth<S>>
  tsResults: ReturnType<typeof toTsResults<S>>
  better: ReturnType<typeof toBetterResult<S>>
  chain: ReturnType<typeof chain<S>>
}

type Sync<T = User, E = Oops> = {
  plain: PlainResult<T, E>
  tuple: [unknown extends E ? NonNullable<E> : E, undefined] | [undefined, T]
  value: T
  neverthrow: nt.Result<T, E>
  awaitly: awaitly.Result<T, E>
  successData: { success: true; data: T } | { success: false; error: E }
  successErr: { success: true; data: T } | { success: false; err: E }
  effectEither: Either3.Either<T, E>
  effectResult: Result4.Result<T, E>
  exit: Exit.Exit<T, E>
  effect: Effect.Effect<T, E>
  either: Either<E, T>
  taskEither: TaskEither<E, T>
  trueMyth: TrueMyth<T, E>
  tsResults: es.Result<T, E>
  better: Better<T, E>
  chain: Chain<T, E>
}

interface Carriers {
  neverthrow: nt.ResultAsync<User, Oops>
  effect: Effect.Effect<User, Oops>
  taskEither: TaskEither<Oops, User>
  tsResults: es.AsyncResult<User, Oops>
  chain: AsyncChain<User, Oops>
}
type Async = { [K in keyof Sync]: K extends keyof Carriers ? Carriers[K] : Promise<Sync[K]> }

interface RustStyle<T, E> {
  isOk(): boolean
  unwrap(): T
  unwrapErr(): E
}
type SuccessData = { success: true; data: User } | { success: false; error: Oops }
type SuccessErr = { success: true; data: User } | { success: false; err: Oops }

expectTypeOf(outputsOf(the<PlainResult<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<awaitly.Result<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<nt.Result<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<nt6.Result<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Exit.Exit<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<OtherExit.Exit<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Result4.Result<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Either3.Either<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<SuccessData>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<SuccessErr>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Either<Oops, User>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<TrueMyth<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<TsResults<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<es.Result<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<OptionT<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Purify<Oops, User>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Oxide<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Boxed<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Better<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<tr.Result<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Sapphire<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Byethrow.Result<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<classes.Either<Oops, User>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<classes.Ok<User> | classes.Err<Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<RustStyle<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Chain<User, Oops>>())).toEqualTypeOf<Sync>()
expectTypeOf(outputsOf(the<Carbonteq<User, Oops>>())).toEqualTypeOf<Sync>()

// These libraries fix the error type.
expectTypeOf(outputsOf(the<Badrap<User, RangeError>>())).toEqualTypeOf<Sync<User, RangeError>>()
expectTypeOf(outputsOf(the<Try<User>>())).toEqualTypeOf<Sync<User, unknown>>()
expectTypeOf(outputsOf(the<PromiseSettledResult<User>>())).toEqualTypeOf<Sync<User, unknown>>()
expectTypeOf(outputsOf(z.string().safeParse(1))).toEqualTypeOf<Sync<string, z.ZodError<string>>>()
expectTypeOf(outputsOf(v.safeParse(v.string(), 1))).toEqualTypeOf<
  Sync<string, [v.StringIssue, ...v.StringIssue[]]>
>()

// A boolean payload in Effect 4's `success` field is no flag.
expectTypeOf(outputsOf(the<Result4.Result<boolean, Oops>>())).toEqualTypeOf<Sync<boolean>>()

expectTypeOf(outputsOf(the<awaitly.AsyncResult<User, Oops>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<nt.ResultAsync<User, Oops>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<nt6.ResultAsync<User, Oops>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<Promise<nt.Result<User, Oops>>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<Promise<Exit.Exit<User, Oops>>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<PromiseLike<SuccessData>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<Task<User, Oops>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<es.AsyncResult<User, Oops>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<EitherAsync<Oops, User>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<Future<Boxed<User, Oops>>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<tr.AsyncResult<User, Oops>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<Byethrow.ResultAsync<User, Oops>>())).toEqualTypeOf<Async>()
expectTypeOf(outputsOf(the<AsyncChain<User, Oops>>())).toEqualTypeOf<Async>()
