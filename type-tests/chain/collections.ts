import type * as awaitly from 'awaitly'
import { expectTypeOf } from 'expect-type'
import type { Result, ResultAsync } from 'neverthrow'
import type { PlainResult } from 'result-bridge'
import { all, allErrors, allSettled, any } from 'result-bridge/chain'
import { allAsync, allErrorsAsync, allSettledAsync, anyAsync } from 'result-bridge/chain'
import { the } from '../support.js'

const a = the<Result<number, 'A'>>()
const b = the<awaitly.Result<string, 'B'>>()
const c = the<ResultAsync<boolean, 'C'>>()
type Entry<T, E> = { status: 'ok'; value: T } | { status: 'err'; reason: E }
type Later<T, E> = Promise<PlainResult<T, E>>

expectTypeOf(all([a, b])).toEqualTypeOf<PlainResult<[number, string], 'A' | 'B'>>()
expectTypeOf(all([a, b] as const)).toEqualTypeOf<PlainResult<[number, string], 'A' | 'B'>>()
expectTypeOf(all(the<(typeof a | typeof b)[]>())).toEqualTypeOf<
  PlainResult<(number | string)[], 'A' | 'B'>
>()
expectTypeOf(all({ a, b })).toEqualTypeOf<PlainResult<{ a: number; b: string }, 'A' | 'B'>>()
expectTypeOf(all(the<Record<string, typeof a>>())).toEqualTypeOf<
  PlainResult<{ [key: string]: number }, 'A'>
>()
expectTypeOf(all([a, { ok: true, value: '' }])).toEqualTypeOf<PlainResult<[number, string], 'A'>>()
expectTypeOf(all({ a: { ok: true, value: 1 } })).toEqualTypeOf<PlainResult<{ a: number }, never>>()
expectTypeOf(all([])).toEqualTypeOf<PlainResult<[], never>>()
expectTypeOf(allErrors([a, b])).toEqualTypeOf<PlainResult<[number, string], ('A' | 'B')[]>>()
expectTypeOf(allSettled([a, b])).toEqualTypeOf<
  PlainResult<[Entry<number, 'A'>, Entry<string, 'B'>], never>
>()
expectTypeOf(any([a, b])).toEqualTypeOf<PlainResult<number | string, ['A', 'B']>>()
expectTypeOf(any({ a, b })).toEqualTypeOf<PlainResult<number | string, { a: 'A'; b: 'B' }>>()

expectTypeOf(allAsync([b, c])).toEqualTypeOf<Later<[string, boolean], 'B' | 'C'>>()
expectTypeOf(allErrorsAsync({ b, c })).toEqualTypeOf<
  Later<{ b: string; c: boolean }, ('B' | 'C')[]>
>()
expectTypeOf(allSettledAsync([b, c])).toEqualTypeOf<
  Later<[Entry<string, 'B'>, Entry<boolean, 'C'>], never>
>()
expectTypeOf(anyAsync([b, c])).toEqualTypeOf<Later<string | boolean, ['B', 'C']>>()

const generic = <T, E>(results: Result<T, E>[]): PlainResult<T[], E> => all(results)

// @ts-expect-error use allAsync
all([a, c])
// @ts-expect-error no result at index 1
all([a, 1])
// @ts-expect-error no result at key b
allAsync({ a, b: Promise.resolve(1) })
// @ts-expect-error no array or record
all(new Set([a]))
