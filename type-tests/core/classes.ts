import { expectTypeOf } from 'expect-type'
import type { Result } from 'neverthrow'
import { toPlain, type PlainResult } from 'result-bridge'
import { all, chain } from 'result-bridge/chain'
import { toNeverthrow } from 'result-bridge/neverthrow'
import type { Either, Err, Left, Ok } from '../classes.js'
import { the } from '../support.js'

type Exact = PlainResult<number, 'A'>

// Guards on both classes.
expectTypeOf(toPlain(the<Either<'A', number>>())).toEqualTypeOf<Exact>()
expectTypeOf(toPlain(the<Promise<Either<'A', number>>>())).toEqualTypeOf<Promise<Exact>>()
expectTypeOf(toPlain(the<Left<'A', number>>())).toEqualTypeOf<Exact>()
expectTypeOf(toPlain(the<Either<'A', string>>())).toEqualTypeOf<PlainResult<string, 'A'>>()
expectTypeOf(toPlain(the<Either<string, string>>())).toEqualTypeOf<PlainResult<string, string>>()
expectTypeOf(toPlain(the<Either<'A', unknown>>())).toEqualTypeOf<PlainResult<unknown, 'A'>>()
export const generic = <T, E>(either: Either<E, T>): Result<T, E> => toNeverthrow(either)

// One guard.
expectTypeOf(toPlain(the<Ok<number> | Err<'A'>>())).toEqualTypeOf<Exact>()
expectTypeOf(toPlain(the<Ok<string> | Err<'A'>>())).toEqualTypeOf<PlainResult<string, 'A'>>()
expectTypeOf(toPlain(the<Ok<string> | Err<string>>())).toEqualTypeOf<PlainResult<string, string>>()
expectTypeOf(toPlain(the<Ok<number>>())).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(toPlain(the<Err<'A'>>())).toEqualTypeOf<PlainResult<never, 'A'>>()
export const genericOk = <T, E>(result: Ok<T> | Err<E>): Result<T, E> => toNeverthrow(result)

interface Good<T, E> {
  value: T
  isOk(): this is Good<T, E>
}
interface Bad<T, E> {
  value: E
  isOk(): this is Good<T, E>
}
type Paired<T, E> = Good<T, E> | Bad<T, E>
expectTypeOf(toPlain(the<Paired<number, 'A'>>())).toEqualTypeOf<Exact>()
expectTypeOf(toPlain(the<Paired<string, 'A'>>())).toEqualTypeOf<PlainResult<string, 'A'>>()
expectTypeOf(toPlain(the<Paired<1, 1>>())).toEqualTypeOf<PlainResult<1, 1>>()

// Guards that leave the other payload open.
interface Fine<T> {
  value: T
  isOk(): this is Fine<T>
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must not reach the output
  isErr(): this is Broken<any>
}
interface Broken<E> {
  value: E
  isOk(): false
  isErr(): this is Broken<E>
}
expectTypeOf(toPlain(the<Fine<1> | Broken<2>>())).toEqualTypeOf<PlainResult<1, 1 | 2>>()

// Literal returns, and a flag.
type Literal<IsOk, T> = { isOk(): IsOk; value: T }
type Sided<IsLeft, IsRight, T> = { isLeft(): IsLeft; isRight(): IsRight; value: T }
expectTypeOf(toPlain(the<Literal<true, number> | Literal<false, 'A'>>())).toEqualTypeOf<Exact>()
expectTypeOf(
  toPlain(the<Sided<false, true, number> | Sided<true, false, 'A'>>()),
).toEqualTypeOf<Exact>()
type WithFlag<IsOk, T> = { ok: IsOk; isOk(): boolean; value: T }
expectTypeOf(toPlain(the<WithFlag<true, number> | WithFlag<false, 'A'>>())).toEqualTypeOf<Exact>()
type LookAlike<IsOk, T> = Literal<IsOk, T> & { _unsafeUnwrap(): unknown }
expectTypeOf(toPlain(the<LookAlike<true, number> | LookAlike<false, 'A'>>())).toEqualTypeOf<Exact>()
// @ts-expect-error only `isOk()` says whether it failed
toPlain(the<{ value: 1; _unsafeUnwrap(): 1 }>())
// @ts-expect-error the same for a failure
toPlain(the<{ error: 'A'; _unsafeUnwrap(): never }>())
// @ts-expect-error `isErr()` is not enough
toPlain(the<{ value: 1; asyncAndThen(): 1; isErr(): this is { error: 'A' } }>())

// One class for both sides.
interface Single<T, E> {
  value: T | E
  isOk(): this is { value: T }
  isErr(): this is { value: E }
}
expectTypeOf(toPlain(the<Single<number, 'A'>>())).toEqualTypeOf<Exact>()

// A failure under `error` leaves `value` to the success.
type Vague<T> = Literal<boolean, T>
expectTypeOf(toPlain(the<Vague<number> | { isOk(): boolean; error: 'A' }>())).toEqualTypeOf<Exact>()

export const genericVague = <T, E>(
  result: Vague<T> | { isOk(): boolean; error: E },
): Result<T, E> => toNeverthrow(result)

// @ts-expect-error with a plain boolean, nothing says what a failure holds
toPlain(the<Vague<number | 'A'>>())
// @ts-expect-error nor in a pair
toPlain(the<Vague<number> | Vague<'A'>>())
// @ts-expect-error and another library's failure does not say it
toPlain(the<Vague<number> | Result<1, 'A'>>())

// Another library's failure in the union is not this pair's.
type Mixed = Paired<number, 'A'> | Result<string, 'B'>
expectTypeOf(toPlain(the<Mixed>())).toEqualTypeOf<PlainResult<number | string, 'A' | 'B'>>()
expectTypeOf(toPlain(the<Paired<1, 1> | Result<2, 3>>())).toEqualTypeOf<PlainResult<1 | 2, 1 | 3>>()
expectTypeOf(all([the<Paired<number, 'A'>>(), the<Result<string, 'B'>>()])).toEqualTypeOf<
  PlainResult<[number, string], 'A' | 'B'>
>()
expectTypeOf(
  chain(the<Result<1, never>>())
    .andThen(() => the<Mixed>())
    .to(toPlain),
).toEqualTypeOf<PlainResult<number | string, 'A' | 'B'>>()

// @ts-expect-error nothing tells the sides of isLeft and isRight apart
toPlain(the<Sided<boolean, boolean, number>>())
// @ts-expect-error an async answer is truthy on both sides
toPlain(the<Literal<Promise<boolean>, number>>())
