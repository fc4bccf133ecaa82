import { expectTypeOf } from 'expect-type'
import type { Result, ResultAsync } from 'neverthrow'
import { wrap, type PlainResult } from 'result-bridge'
import { defineShape } from 'result-bridge/custom'
import type { Either, Err, Ok, Outcome } from '../classes.js'
import { the } from '../support.js'

type Exact = PlainResult<number, 'A'>
const result = the<Result<number, 'A'>>()

// Methods.
const getters = defineShape({
  tag: 'isSuccess',
  ok: true,
  value: 'getValue()',
  error: 'getError()',
})
expectTypeOf(getters.from(the<Outcome<number, 'A'>>())).toEqualTypeOf<Exact>()
expectTypeOf(getters.from(the<Promise<Outcome<number, 'A'>>>())).toEqualTypeOf<Promise<Exact>>()
type Split = { isSuccess: true; getValue(): number } | { isSuccess: false; getError(): 'A' }
expectTypeOf(getters.from(the<Split>())).toEqualTypeOf<Exact>()
// @ts-expect-error a method is missing
getters.from(the<{ isSuccess: boolean; getValue(): number }>())
// @ts-expect-error a spec with methods cannot write
getters.to(result)

const keys = { value: 'value', error: 'value' } as const
const byLeft = defineShape({ tag: 'isLeft()', err: true, ...keys })
expectTypeOf(byLeft.from(the<Either<'A', number>>())).toEqualTypeOf<Exact>()
expectTypeOf(byLeft.from(the<Either<1, 1>>())).toEqualTypeOf<PlainResult<1, 1>>()
const byOk = defineShape({ tag: 'isOk()', ok: true, err: false, ...keys })
expectTypeOf(byOk.from(the<Ok<number> | Err<'A'>>())).toEqualTypeOf<Exact>()
expectTypeOf(byOk.from(the<{ isOk(): boolean; value: 1 | 2 }>())).toEqualTypeOf<
  PlainResult<1 | 2, 1 | 2>
>()
// @ts-expect-error the tag is async
byOk.from(the<{ isOk(): Promise<boolean>; value: 1 }>())
// @ts-expect-error the tag is a method
defineShape({ tag: 'isLeft', err: true, ...keys }).from(the<Either<'A', number>>())

const byKind = defineShape({ tag: 'kind()', ok: 'good', ...keys })
type Kinds = { kind(): 'good'; value: number } | { kind(): 'bad'; value: 'A' }
expectTypeOf(byKind.from(the<Kinds>())).toEqualTypeOf<Exact>()
const byError = defineShape({ value: 'get()', error: 'problem()' })
expectTypeOf(byError.from(the<{ get(): number; problem(): 'A' | null }>())).toEqualTypeOf<Exact>()

// A function under `value` stays a payload.
expectTypeOf(
  defineShape({ tag: 'fine', ok: true, value: 'run' }).from(the<{ fine: true; run: () => 1 }>()),
).toEqualTypeOf<PlainResult<() => 1, never>>()

// fill.
const api = defineShape({
  tag: 'success',
  ok: true,
  value: 'data',
  error: 'message',
  fill: { data: null, message: '', errors: [] },
})
expectTypeOf(api.to(result)).toEqualTypeOf<
  | { success: true; data: number; message: ''; errors: [] }
  | { success: false; data: null; message: 'A'; errors: [] }
>()
type ApiResponse<T> = { success: boolean; data: T | null; message: string; errors: string[] }
export const old: (id: string) => Promise<ApiResponse<number>> = wrap(
  the<(id: string) => ResultAsync<number, 'A'>>(),
  api.to,
)
export const generic = <T>(source: Result<T, string>): ApiResponse<T> => api.to(source)

expectTypeOf(defineShape({ value: 'right', error: 'left', fill: {} }).to(result)).toEqualTypeOf<
  { right: number } | { left: 'A' }
>()
expectTypeOf(defineShape({ value: 0, error: 1, fill: {} }).to(result)).toEqualTypeOf<
  [number, undefined] | [undefined, 'A']
>()
expectTypeOf(
  defineShape({ tag: 'ok', ok: true, value: 'data', error: ['code'], fill: { code: 0 } }).to(
    the<Result<1, { code?: 4 }>>(),
  ),
).toEqualTypeOf<{ ok: true; data: 1; code: 0 } | { ok: false; code: 0 | 4 | undefined }>()

// emptyIsError.
const reply = the<{ data: number; error?: '' | 'A' }>()
const spec = { value: 'data', error: 'error' } as const
expectTypeOf(defineShape(spec).from(reply)).toEqualTypeOf<Exact>()
expectTypeOf(defineShape({ ...spec, emptyIsError: true }).from(reply)).toEqualTypeOf<
  PlainResult<number, '' | 'A'>
>()
