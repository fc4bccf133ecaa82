import { expectTypeOf } from 'expect-type'
import { err, ok, type Ok, type Result, type ResultAsync } from 'neverthrow'
import 'result-bridge/neverthrow/safe-ret'
import { the } from '../support.js'

expectTypeOf(ok('text').safeRet()).toEqualTypeOf<[undefined, string]>()
expectTypeOf(err('BAD').safeRet()).toEqualTypeOf<['BAD', undefined]>()
expectTypeOf(the<Result<1, never>>().safeRet()).toEqualTypeOf<[undefined, 1]>()
expectTypeOf(the<ResultAsync<1, 'BAD'>>().safeRet()).toEqualTypeOf<
  Promise<['BAD', undefined] | [undefined, 1]>
>()

declare function roll(): Ok<number, never>
declare function divide(a: number, b: number): Result<number, 'ZERO'>
declare function atMostOne(n: number): Result<undefined, 'LARGE' | undefined>

function ratio(): Result<number, 'ZERO' | 'LARGE'> {
  const [, a] = roll().safeRet()
  const [, b] = roll().safeRet()
  const [divideError, quotient] = divide(a, b).safeRet()
  if (typeof divideError !== 'undefined') return err(divideError)
  expectTypeOf(quotient).toEqualTypeOf<number>()
  const [rangeError] = atMostOne(quotient).safeRet()
  if (typeof rangeError !== 'undefined') return err(rangeError)
  return ok(quotient)
}

// The method leaves neverthrow's types as assignable as they were.
const wider: ResultAsync<number, string> = the<ResultAsync<1, never>>()
const generic = <T, E>(r: Result<T, E>): [E, undefined] | [undefined, T] => r.safeRet()

// @ts-expect-error an undefined error would look like a success
the<Result<1, undefined>>().safeRet()
