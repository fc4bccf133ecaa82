import { expectTypeOf } from 'expect-type'
import { ok, type Result } from 'neverthrow'
import { wrap, type PlainResult } from 'result-bridge'
import { defineShape, type Converter, type Target } from 'result-bridge/custom'
import { the, type Oops, type User } from '../support.js'

const found = the<Result<User, Oops>>()

type Flat<T, E> = { success: boolean; data?: T; error?: E }
const flat = defineShape({
  tag: 'success',
  ok: true,
  value: 'data',
  error: 'error',
  required: true,
})
expectTypeOf(flat.from(the<Flat<User, Oops>>())).toEqualTypeOf<PlainResult<User, Oops>>()
expectTypeOf(flat.to(found)).toEqualTypeOf<
  { success: true; data: User } | { success: false; error: Oops }
>()
expectTypeOf(flat.from(JSON.parse(''))).toEqualTypeOf<PlainResult<unknown, unknown>>()
expectTypeOf(the<Promise<Flat<User, Oops>>>().then(flat.from)).toEqualTypeOf<
  Promise<PlainResult<User, Oops>>
>()
const there = <T, E>(r: Flat<T, E>): PlainResult<T, E> => flat.from(r)
const back = <T, E>(r: Result<T, E>): Flat<T, E> => flat.to(r)
const takesAny = <F extends Target>(converter: Converter<F>) => converter(found)
expectTypeOf(takesAny(flat.to)).toEqualTypeOf(flat.to(found))

const exact = defineShape({ tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' })
enum Kind {
  Good = 'good',
  Bad = 'bad',
}
expectTypeOf(exact.from({ kind: 'good' })).toEqualTypeOf<PlainResult<undefined, never>>()
expectTypeOf(exact.from(Promise.resolve({ kind: 'bad', why: 1 }))).toEqualTypeOf<
  Promise<PlainResult<never, number>>
>()
expectTypeOf(exact.from(the<{ kind: Kind; body: 1; why?: 2 }>())).toEqualTypeOf<
  PlainResult<1, 2 | undefined>
>()
// @ts-expect-error any string may be a third label
exact.from(the<{ kind: string; body: 1; why: 2 }>())
// @ts-expect-error it may be missing
exact.from(the<{ kind: 'good' } | null>())

type Problem = { code: Oops; message?: string }
type Fielded = { ok: true; data: User } | { ok: false; code: Oops; message?: string }
const fields = defineShape({
  tag: 'ok',
  ok: true,
  value: 'data',
  error: ['code', 'message', 'more'],
})
expectTypeOf(fields.from(the<Fielded>())).toEqualTypeOf<PlainResult<User, Problem>>()
expectTypeOf(fields.to(the<Result<User, Problem & { stack: string }>>())).toEqualTypeOf<Fielded>()
// @ts-expect-error a string cannot be spread
fields.to(found)

type Posted = { ok: true; channel: string }
type Refused = { ok: false; error: Oops }
const whole = defineShape({ tag: 'ok', ok: true })
expectTypeOf(whole.from(fetch(''))).toEqualTypeOf<Promise<PlainResult<Response, Response>>>()
expectTypeOf(whole.from(the<Posted | Refused>())).toEqualTypeOf<PlainResult<Posted, Refused>>()
expectTypeOf(whole.to(whole.from(the<Posted | Refused>()))).toEqualTypeOf<Posted | Refused>()

type Coded = { code: number; data: User; msg: string }
const coded = defineShape({ tag: 'code', ok: 0, value: 'data' })
expectTypeOf(coded.from(the<Coded>())).toEqualTypeOf<PlainResult<User, Coded>>()
expectTypeOf(coded.to(coded.from(the<Coded>()))).toEqualTypeOf<{ code: 0; data: User } | Coded>()
expectTypeOf(coded.to(ok(1))).toEqualTypeOf<{ code: 0; data: number }>()
// @ts-expect-error the failure has no code to write
coded.to(the<Result<User, { msg: string }>>())

const http = defineShape({ tag: 'status', ok: (status: number) => status < 400, value: 'body' })
type Reply = { status: number; body: User }
expectTypeOf(http.from(the<Reply>())).toEqualTypeOf<PlainResult<User, Reply>>()
// @ts-expect-error a test gives no label to write
http.to(ok(1))

const tool = defineShape({ tag: 'isError', err: true, value: 'content', error: 'content' })
expectTypeOf(tool.from(the<{ isError?: boolean; content: 1 }>())).toEqualTypeOf<PlainResult<1, 1>>()
expectTypeOf(tool.from({ content: '' })).toEqualTypeOf<PlainResult<string, never>>()

const action = defineShape({ value: 'data', error: ['serverError', 'validationErrors'] })
expectTypeOf(action.from(the<{ data?: User; serverError?: string }>())).toEqualTypeOf<
  PlainResult<User | undefined, { serverError?: string }>
>()
// @ts-expect-error its failures stand elsewhere, and would all read as successes
action.from(the<{ data?: User; error?: string }>())

const tagless = defineShape({ value: 'data', error: 'error' })
type DataError = { data: User; error: null } | { data: null; error: Oops }
expectTypeOf(tagless.from(the<DataError>())).toEqualTypeOf<PlainResult<User, Oops>>()
expectTypeOf(tagless.to(found)).toEqualTypeOf<DataError>()
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must not come out
expectTypeOf(tagless.from(the<{ data: User; error: any }>())).toEqualTypeOf<
  PlainResult<User, unknown>
>()

const pair = defineShape({ value: 0, error: 1 })
expectTypeOf(pair.from(the<[User, null] | [null, Error]>())).toEqualTypeOf<
  PlainResult<User, Error>
>()
expectTypeOf(pair.from([1, null])).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(wrap(() => found, pair.to)()).toEqualTypeOf<[User, null] | [null, Oops]>()
// @ts-expect-error no tuple
pair.from({ 0: 1, 1: null })
