import { expectTypeOf } from 'expect-type'
import type { Result, ResultAsync } from 'neverthrow'
import { asError, unwrapWith, wrap } from 'result-bridge'
import { attempt, attemptAsync, catchDefect, isInterrupted, NotAResultError } from 'result-bridge'
import { unwrap, type PlainResult } from 'result-bridge'
import { the, type Oops, type User } from './support.js'

expectTypeOf(attempt(() => the<User>())).toEqualTypeOf<PlainResult<User, Error>>()
expectTypeOf(attempt(the<() => User>(), () => 'BAD')).toEqualTypeOf<PlainResult<User, 'BAD'>>()
expectTypeOf(attempt(() => JSON.parse('') as unknown)).toEqualTypeOf<PlainResult<unknown, Error>>()
expectTypeOf(attempt(the<() => void>())).toEqualTypeOf<PlainResult<void, Error>>()
expectTypeOf(attemptAsync(async () => the<User>())).toEqualTypeOf<
  Promise<PlainResult<User, Error>>
>()
const generic = <T>(fn: () => T): PlainResult<T, Error> => attempt(fn)
const genericError = <E>(map: () => E): PlainResult<number, E> => attempt(() => 1, map)

// @ts-expect-error use attemptAsync
attempt(async () => 1)
// @ts-expect-error a function that is sometimes async, too
attempt(the<() => number | Promise<number>>())
// @ts-expect-error without a handler the error is an Error, whatever the annotation says
const wishful: PlainResult<number, 'BAD'> = attempt(() => 1)

expectTypeOf(catchDefect(the<() => ResultAsync<User, Oops>>(), () => 'BUG')).toEqualTypeOf<
  Promise<PlainResult<User, Oops | 'BUG'>>
>()
// @ts-expect-error no result
catchDefect(async () => 1, String)

const genericUnwrap = <T, E>(r: Result<T, E>): T => unwrap(r)

const thrown = the<unknown>()
if (isInterrupted(thrown)) expectTypeOf(thrown.name).toEqualTypeOf<'AbortError' | 'Panic'>()
if (thrown instanceof NotAResultError) expectTypeOf(thrown).toEqualTypeOf<NotAResultError>()

expectTypeOf(asError(the<unknown>())).toEqualTypeOf<Error>()
expectTypeOf(unwrapWith(asError)).toEqualTypeOf<typeof unwrap>()
expectTypeOf(wrap(the<(id: 1) => ResultAsync<User, 'A'>>(), unwrapWith(asError))).toEqualTypeOf<
  (this: unknown, id: 1) => Promise<User>
>()
// @ts-expect-error a converter takes any source, so its function must take any error
unwrapWith((error: 'A') => new Error(error))
