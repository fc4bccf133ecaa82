import { to } from 'await-to-js'
import { expectTypeOf } from 'expect-type'
import { err, ok, type Result, type ResultAsync } from 'neverthrow'
import { fromTuple, safeRet, type PlainResult } from 'result-bridge'
import { the, type Oops, type User } from './support.js'

async function narrowsByTruthiness() {
  const [error, user] = await safeRet(the<ResultAsync<User, Oops>>())
  expectTypeOf(user).toEqualTypeOf<User | undefined>()
  if (error) return expectTypeOf(error).toEqualTypeOf<Oops>()
  return expectTypeOf(user).toEqualTypeOf<User>()
}

function narrowsAnUnknownError() {
  const [error, user] = safeRet(the<Result<User, unknown>>())
  if (error !== undefined) return
  expectTypeOf(user).toEqualTypeOf<User>()
}

function aFalsyErrorNeedsTheStrictCheck() {
  const [error, user] = safeRet(the<Result<User, 0 | 1>>())
  if (!error) expectTypeOf(user).toEqualTypeOf<User | undefined>()
  if (error === undefined) expectTypeOf(user).toEqualTypeOf<User>()
}

function letDoesNotNarrow() {
  let [error, user] = safeRet(the<Result<User, Oops>>())
  if (error) return
  expectTypeOf(user).toEqualTypeOf<User | undefined>()
  ;[error, user] = safeRet(the<Result<User, Oops>>())
  return error ?? user
}

function anAnyErrorDoesNotNarrow() {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the case under test
  const [error, user] = safeRet(the<Result<User, any>>())
  if (error !== undefined) return
  expectTypeOf(user).toEqualTypeOf<User | undefined>()
}

function narrowsAGenericValue<T>(result: Result<T, Error>): T {
  const [error, value] = safeRet(result)
  if (error) throw error
  return value
}

const generic = <T, E>(r: Result<T, E>): [E, undefined] | [undefined, T] => safeRet(r)

expectTypeOf(safeRet({ ok: true, value: 1 })).toEqualTypeOf<[undefined, number]>()
expectTypeOf(safeRet(ok(1))).toEqualTypeOf<[undefined, number]>()
expectTypeOf(safeRet(err('A'))).toEqualTypeOf<['A', undefined]>()
expectTypeOf(safeRet(the<Result<1, 'A' | null | undefined>>())).toEqualTypeOf<
  ['A', undefined] | [undefined, 1]
>()
expectTypeOf(the<Result<1, 'A'>[]>().map(safeRet)).toEqualTypeOf<
  (['A', undefined] | [undefined, 1])[]
>()

// @ts-expect-error an undefined error would look like a success
safeRet(the<Result<1, undefined>>())
// @ts-expect-error so would a void one
safeRet(the<ResultAsync<1, void>>())
// @ts-expect-error no result
safeRet(the<Response>())

expectTypeOf(fromTuple(to(the<Promise<User>>()))).toEqualTypeOf<Promise<PlainResult<User, Error>>>()
expectTypeOf(fromTuple(safeRet(the<Result<User, Oops>>()))).toEqualTypeOf<PlainResult<User, Oops>>()
expectTypeOf(fromTuple([null, 1])).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(fromTuple(the<[Error] | [null, User]>())).toEqualTypeOf<PlainResult<User, Error>>()
expectTypeOf(fromTuple(the<[Error | null, User | undefined]>())).toEqualTypeOf<
  PlainResult<User | undefined, Error>
>()
// @ts-expect-error three items
fromTuple([true, undefined, 1])
// @ts-expect-error no tuple
fromTuple(ok(1))

/* eslint-disable @typescript-eslint/no-explicit-any -- it must not come out */
expectTypeOf(fromTuple(the<[any, User]>())).toEqualTypeOf<PlainResult<User, unknown>>()
expectTypeOf(fromTuple(the<[Oops | null, any]>()).ok).toEqualTypeOf<boolean>()
/* eslint-enable */
expectTypeOf(fromTuple(safeRet(the<Result<Error, Oops>>()))).toEqualTypeOf<
  PlainResult<Error, Oops>
>()
expectTypeOf(fromTuple(the<[Error, null] | [null, RangeError]>())).toEqualTypeOf<
  PlainResult<RangeError, Error>
>()
expectTypeOf(fromTuple(the<[Oops | null, { stack: string[] }]>()).ok).toEqualTypeOf<boolean>()
const genericTuple = <T>(pair: [Error | null, T]): PlainResult<T, Error> => fromTuple(pair)
// @ts-expect-error the error comes second
fromTuple(the<[User, null] | [null, Error]>())
// @ts-expect-error in a flat type too
fromTuple(the<Promise<[User | undefined, Error | undefined]>>())

type ApiError = { success: false; error: string }
expectTypeOf(fromTuple(the<[ApiError | null, Result<1, 2>]>())).toEqualTypeOf<
  PlainResult<Result<1, 2>, ApiError>
>()
expectTypeOf(fromTuple(the<[ApiError]>())).toEqualTypeOf<PlainResult<never, ApiError>>()
expectTypeOf(fromTuple(Promise.all([the<Promise<Oops | null>>(), the<User>()]))).toEqualTypeOf<
  Promise<PlainResult<User, Oops>>
>()
const genericError = <T, E>(pair: [E | null, T]) => fromTuple(pair)
const genericSides = <T, E>(pair: [E, undefined] | [undefined, T]) => fromTuple(pair)
const genericPair = <T, E>(pair: [E, T]) => fromTuple(pair)
fromTuple(the<[never, Result<1, 2>]>())
fromTuple(the<[ApiError, never]>())
fromTuple(the<[Result<1, 2>, undefined]>())
// @ts-expect-error two results
fromTuple([ok(1), ok(2)])
// @ts-expect-error what Promise.all makes of two results
fromTuple(the<Promise<[Result<1, 2>, Result<3, 4>]>>())
// @ts-expect-error an array of any length
fromTuple(the<(Error | null)[]>())

// @ts-expect-error null would look like a success
safeRet(err(null))
expectTypeOf(fromTuple(JSON.parse(''))).toEqualTypeOf<PlainResult<unknown, unknown>>()
expectTypeOf(
  fromTuple(the<['BAD_JSON', null] | [null, ReturnType<typeof JSON.parse>]>()),
).toEqualTypeOf<PlainResult<ReturnType<typeof JSON.parse>, 'BAD_JSON'>>()
