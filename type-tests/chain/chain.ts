import * as awaitly from 'awaitly'
import type { Effect, Exit } from 'effect'
import { expectTypeOf } from 'expect-type'
import { err, ok, type Result, type ResultAsync } from 'neverthrow'
import type { PlainResult } from 'result-bridge'
import { chain, type AsyncChain, type Chain } from 'result-bridge/chain'
import { toEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { the, type Oops, type User } from '../support.js'

const sync = chain(the<Result<User, Oops>>())
const async = chain(the<ResultAsync<User, Oops>>())
const count = the<() => awaitly.Result<number, 'DB'>>()
const later = the<() => awaitly.AsyncResult<number, 'DB'>>()

// andThen unions the errors; orElse unions the values.
expectTypeOf(sync.andThen(count).andThen(the<() => Exit.Exit<string, 'IO'>>())).toEqualTypeOf<
  Chain<string, Oops | 'DB' | 'IO'>
>()
expectTypeOf(sync.andThen((u) => (u.id ? ok(1) : u ? err('A') : err('B')))).toEqualTypeOf<
  Chain<number, Oops | 'A' | 'B'>
>()
expectTypeOf(sync.andThen((user) => err(user))).toEqualTypeOf<Chain<never, Oops | User>>()
expectTypeOf(sync.orElse(count)).toEqualTypeOf<Chain<User | number, 'DB'>>()
expectTypeOf(sync.orElse(() => awaitly.ok(null))).toEqualTypeOf<Chain<User | null, never>>()
expectTypeOf(sync.orElse((e) => (e === 'NOT_FOUND' ? awaitly.ok(0) : err(e)))).toEqualTypeOf<
  Chain<User | number, 'DENIED'>
>()

expectTypeOf(sync.andThen((user) => ({ ok: true, value: user.id }))).toEqualTypeOf<
  Chain<string, Oops>
>()

// The other steps.
expectTypeOf(sync.map((user) => user.id)).toEqualTypeOf<Chain<string, Oops>>()
expectTypeOf(sync.mapErr(() => 'HIDDEN')).toEqualTypeOf<Chain<User, 'HIDDEN'>>()
expectTypeOf(sync.mapErr((code, cause) => ({ type: 'Api', code, cause }))).toEqualTypeOf<
  Chain<User, { readonly type: 'Api'; readonly code: Oops; readonly cause: unknown }>
>()
expectTypeOf(sync.mapErr((_code, cause) => cause)).toEqualTypeOf<Chain<User, unknown>>()
expectTypeOf(sync.mapErr(console.error)).toEqualTypeOf<Chain<User, void>>()
expectTypeOf(sync.and(count())).toEqualTypeOf<Chain<number, Oops | 'DB'>>()
expectTypeOf(sync.zip(count())).toEqualTypeOf<Chain<[User, number], Oops | 'DB'>>()
expectTypeOf(sync.zipWith(count(), (u, n) => u.id.repeat(n))).toEqualTypeOf<
  Chain<string, Oops | 'DB'>
>()
expectTypeOf(sync.map(count).flatten()).toEqualTypeOf<Chain<number, Oops | 'DB'>>()
expectTypeOf(sync.inspect(console.log).inspectErr(console.log)).toEqualTypeOf<Chain<User, Oops>>()

const isText = (value: unknown): value is string => typeof value === 'string'
const loose = chain(the<Result<string | number, Oops>>())
const looseAsync = chain(the<ResultAsync<string | number, Oops>>())
expectTypeOf(loose.filter(isText)).toEqualTypeOf<Chain<string, Oops | Error>>()
expectTypeOf(sync.filter((user) => !!user.id, 'no id')).toEqualTypeOf<Chain<User, Oops | Error>>()
expectTypeOf(loose.filterOrElse(isText, () => 'NUMBER')).toEqualTypeOf<
  Chain<string, Oops | 'NUMBER'>
>()
expectTypeOf(looseAsync.filter(isText)).toEqualTypeOf<AsyncChain<string, Oops | Error>>()
expectTypeOf(looseAsync.filterOrElse(isText, () => 'NUMBER')).toEqualTypeOf<
  AsyncChain<string, Oops | 'NUMBER'>
>()

// Ends.
expectTypeOf(
  sync.match(
    (user) => user.id,
    (error) => error.length,
  ),
).toEqualTypeOf<string | number>()
expectTypeOf(sync.unwrapOr(null)).toEqualTypeOf<User | null>()
expectTypeOf(chain(the<Result<User[], Oops>>()).unwrapOr([]).length).toEqualTypeOf<number>()
expectTypeOf(sync.unwrapOrElse((error) => error)).toEqualTypeOf<User | Oops>()
expectTypeOf(sync.to(toNeverthrow)).toEqualTypeOf<Result<User, Oops>>()
expectTypeOf(async.to(toNeverthrow)).toEqualTypeOf<ResultAsync<User, Oops>>()
expectTypeOf(async.to(toEffect)).toEqualTypeOf<Effect.Effect<User, Oops>>()
expectTypeOf(async.unwrapOr(null)).toEqualTypeOf<Promise<User | null>>()
expectTypeOf(async.match(String, Number)).toEqualTypeOf<Promise<string | number>>()
expectTypeOf(await async).toEqualTypeOf<PlainResult<User, Oops>>()

// Turning async.
expectTypeOf(sync.andThenAsync(later)).toEqualTypeOf<AsyncChain<number, Oops | 'DB'>>()
expectTypeOf(sync.orElseAsync(later)).toEqualTypeOf<AsyncChain<User | number, 'DB'>>()
expectTypeOf(sync.mapAsync(async (user) => user.id)).toEqualTypeOf<AsyncChain<string, Oops>>()
expectTypeOf(
  async
    .andThen(count)
    .zip(later())
    .map(async ([a, b]) => a + b),
).toEqualTypeOf<AsyncChain<number, Oops | 'DB'>>()
expectTypeOf(async.map(count).flatten()).toEqualTypeOf<AsyncChain<number, Oops | 'DB'>>()
expectTypeOf(
  async
    .and(later())
    .orElse(count)
    .mapErr(async () => 'X' as const),
).toEqualTypeOf<AsyncChain<number, 'X'>>()

// @ts-expect-error use andThenAsync
sync.andThen(later)
// @ts-expect-error use orElseAsync
sync.orElse(later)
// @ts-expect-error use mapAsync
sync.map(async () => 1)
// @ts-expect-error a promise is always truthy
sync.filter(async () => false)
// @ts-expect-error nobody would wait for it
sync.inspect(async () => undefined)
// @ts-expect-error use allAsync
sync.zip(later())
// @ts-expect-error use map
sync.andThen((user) => user.id)
// @ts-expect-error use map
async.andThen(async (user) => user.id)
// @ts-expect-error nothing to flatten
sync.flatten()
// @ts-expect-error nothing to flatten
async.flatten()

// Literal errors are switched on exhaustively, and tagged ones narrow.
sync.andThen(count).mapErr((error) => {
  switch (error) {
    case 'NOT_FOUND':
    case 'DENIED':
    case 'DB':
      return 0
    default:
      return expectTypeOf(error).toBeNever()
  }
})
chain(the<Result<1, { type: 'Invalid'; field: string }>>())
  .andThen(the<() => awaitly.Result<1, { type: 'Missing'; id: number }>>())
  .inspectErr((error) =>
    error.type === 'Invalid'
      ? expectTypeOf(error.field).toEqualTypeOf<string>()
      : expectTypeOf(error.id).toEqualTypeOf<number>(),
  )

const generic = <T, E, U, F>(
  start: PlainResult<T, E>,
  change: (value: T) => U,
  step: (value: U) => Result<U, F>,
): Result<U, E | F> => chain(start).map(change).andThen(step).to(toNeverthrow)

// Thirty steps with thirty error types.
declare function a<N extends number>(n: N): () => Result<N, N>
declare function b<N extends number>(n: N): () => awaitly.Result<N, N>
// prettier-ignore
expectTypeOf(
  chain(ok(0))
    .andThen(b(1)).andThen(a(2)).andThen(b(3)).andThen(a(4)).andThen(b(5)).andThen(a(6))
    .andThen(b(7)).andThen(a(8)).andThen(b(9)).andThen(a(10)).andThen(b(11)).andThen(a(12))
    .andThen(b(13)).andThen(a(14)).andThen(b(15)).andThen(a(16)).andThen(b(17)).andThen(a(18))
    .andThen(b(19)).andThen(a(20)).andThen(b(21)).andThen(a(22)).andThen(b(23)).andThen(a(24))
    .andThen(b(25)).andThen(a(26)).andThen(b(27)).andThen(a(28)).andThen(b(29)).andThen(a(30)),
).toEqualTypeOf<Chain<30,
  | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15
  | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30
>>()
