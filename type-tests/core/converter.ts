import * as awaitly from 'awaitly'
import { expectTypeOf } from 'expect-type'
import { right } from 'fp-ts/lib/Either.js'
import { err, ok, type Ok, type Result, type ResultAsync } from 'neverthrow'
import { Right } from 'purify-ts'
import { isResult, toPlain, type ErrOf, type OkOf, type PlainResult } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { ok as trueMythOk } from 'true-myth/result'
import { the, type Oops, type User } from '../support.js'

// An unannotated function with several error branches collapses to one result.
function find(id: number) {
  if (id < 0) return err('NEGATIVE')
  if (id > 9) return err('LARGE')
  return id ? ok(id) : awaitly.err({ code: 0 })
}
expectTypeOf(toNeverthrow(find(1))).toEqualTypeOf<
  Result<number, 'NEGATIVE' | 'LARGE' | { code: number }>
>()

// The parameter's type does not flow back into an inline constructor.
expectTypeOf(toPlain(ok(1))).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(toPlain(err('A'))).toEqualTypeOf<PlainResult<never, 'A'>>()
expectTypeOf(toPlain(right(1))).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(toPlain(Right(1))).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(toPlain(trueMythOk(1))).toEqualTypeOf<PlainResult<number, never>>()

// Literals, void successes, and payloads that are never flattened.
expectTypeOf(toPlain({ ok: true, value: 1 })).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(toPlain({ ok: true })).toEqualTypeOf<PlainResult<undefined, never>>()
expectTypeOf(toPlain({ success: true })).toEqualTypeOf<PlainResult<undefined, never>>()
expectTypeOf(toPlain(the<{ ok: true } | { ok: false; error: Oops }>())).toEqualTypeOf<
  PlainResult<undefined, Oops>
>()
expectTypeOf(toPlain(the<{ success: true } | { success: false; err?: Oops }>())).toEqualTypeOf<
  PlainResult<undefined, Oops | undefined>
>()
expectTypeOf(toPlain(ok(the<Promise<User>>()))).toEqualTypeOf<PlainResult<Promise<User>, never>>()
expectTypeOf(toPlain(ok(ok(1)))).toEqualTypeOf<PlainResult<Ok<number, never>, never>>()

// A source that may be either gives either.
expectTypeOf(toNeverthrow(the<Result<1, 'A'> | awaitly.AsyncResult<2, 'B'>>())).toEqualTypeOf<
  Result<1 | 2, 'A' | 'B'> | ResultAsync<1 | 2, 'A' | 'B'>
>()

// `any` does not pass through.
expectTypeOf(toNeverthrow(JSON.parse(''))).toEqualTypeOf<Result<unknown, unknown>>()
expectTypeOf(toNeverthrow(the<Response>().json())).toEqualTypeOf<ResultAsync<unknown, unknown>>()

const input = the<unknown>()
if (isResult(input)) expectTypeOf(toPlain(input)).toEqualTypeOf<PlainResult<unknown, unknown>>()

// A converter is a callback.
expectTypeOf(the<PlainResult<User, Oops>[]>().map(toNeverthrow)).toEqualTypeOf<
  Result<User, Oops>[]
>()
expectTypeOf(the<Promise<Result<User, Oops>>>().then(toPlain)).toEqualTypeOf<
  Promise<PlainResult<User, Oops>>
>()

// Inside a user's generic function.
const sync = <T, E>(r: PlainResult<T, E>): Result<T, E> => toNeverthrow(r)
const async = <T, E>(r: awaitly.AsyncResult<T, E>): ResultAsync<T, E> => toNeverthrow(r)
const back = <T, E>(r: ResultAsync<T, E>): awaitly.AsyncResult<T, E> => toAwaitly(r)
const bounded = <R extends Result<unknown, unknown>>(r: R): boolean => toPlain(r).ok
const inferred = <T, E>(r: Result<T, E>) => toPlain(r)
expectTypeOf(inferred(the<Result<User, Oops>>())).toEqualTypeOf<PlainResult<User, Oops>>()

expectTypeOf<OkOf<ResultAsync<User, Oops>>>().toEqualTypeOf<User>()
expectTypeOf<ErrOf<ReturnType<typeof find>>>().toEqualTypeOf<
  'NEGATIVE' | 'LARGE' | { code: number }
>()
