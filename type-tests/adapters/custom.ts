import type { PostgrestError, PostgrestSingleResponse } from '@supabase/postgrest-js'
import type { Effect } from 'effect'
import { expectTypeOf } from 'expect-type'
import * as nt from 'neverthrow'
import createClient from 'openapi-fetch'
import * as oxide from 'oxide.ts'
import { wrap, wrapAll, type OkOf, type PlainResult } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import { defineShape, defineTarget, fromDataError, fromStandard } from 'result-bridge/custom'
import { toDataError, type Target } from 'result-bridge/custom'
import { wrapEffect } from 'result-bridge/effect'
import * as v from 'valibot'
import { z } from 'zod'
import { the, type Oops, type User } from '../support.js'

const find = the<() => nt.Result<User, Oops>>()
const load = the<() => Effect.Effect<User, Oops>>()

// defineShape.
type Legacy = { kind: 'good'; payload: User } | { kind: 'bad'; reason: Oops }
const legacy = defineShape({
  tag: 'kind',
  ok: 'good',
  err: 'bad',
  value: 'payload',
  error: 'reason',
})
expectTypeOf(legacy.from(the<Legacy>())).toEqualTypeOf<PlainResult<User, Oops>>()
expectTypeOf(legacy.from(the<Promise<Legacy>>())).toEqualTypeOf<Promise<PlainResult<User, Oops>>>()
expectTypeOf(legacy.to(find())).toEqualTypeOf<Legacy>()
expectTypeOf(wrap(find, legacy.to)()).toEqualTypeOf<Legacy>()
expectTypeOf(wrapAll({ find }, legacy.to).find()).toEqualTypeOf<Legacy>()
expectTypeOf(wrapEffect(load, { to: legacy.to })()).toEqualTypeOf<Promise<Legacy>>()
expectTypeOf(chain(find()).to(legacy.to)).toEqualTypeOf<Legacy>()
// @ts-expect-error another shape
legacy.from(find())
// @ts-expect-error a success without its payload
legacy.from({ kind: 'good', paylod: 1 })

// defineTarget.
interface OxideTarget extends Target {
  sync: oxide.Result<this['value'], this['error']>
}
type Oxide = oxide.Result<User, Oops>
const toOxide = defineTarget<OxideTarget>({ ok: oxide.Ok, err: oxide.Err })
expectTypeOf(toOxide(find())).toEqualTypeOf<Oxide>()
expectTypeOf(toOxide(the<nt.ResultAsync<User, Oops>>())).toEqualTypeOf<Promise<Oxide>>()
expectTypeOf(wrap(find, toOxide)()).toEqualTypeOf<Oxide>()
expectTypeOf(wrapAll({ find }, toOxide).find()).toEqualTypeOf<Oxide>()
expectTypeOf(wrapEffect(load, { to: toOxide })()).toEqualTypeOf<Promise<Oxide>>()
expectTypeOf(chain(find()).to(toOxide)).toEqualTypeOf<Oxide>()
// @ts-expect-error another library's constructors
defineTarget<OxideTarget>({ ok: nt.ok, err: nt.err })
const withStatus = the<<E>(error: E, status?: number) => oxide.Result<never, E>>()
// @ts-expect-error the second parameter would get the cause
defineTarget<OxideTarget>({ ok: oxide.Ok, err: withStatus })

interface WithCarrier extends Target {
  sync: nt.Result<this['value'], this['error']>
  async: nt.ResultAsync<this['value'], this['error']>
}
// @ts-expect-error the carrier is declared but not built
defineTarget<WithCarrier>({ ok: nt.ok, err: nt.err })

// fromDataError.
expectTypeOf(fromDataError(the<PromiseLike<PostgrestSingleResponse<User>>>())).toEqualTypeOf<
  Promise<PlainResult<User, PostgrestError>>
>()
expectTypeOf(fromDataError(the<{ data: User | null; error: Oops | null }>())).toEqualTypeOf<
  PlainResult<User | null, Oops>
>()
type Json<Body> = { content: { 'application/json': Body } }
interface Paths {
  '/user': { get: { responses: { 200: Json<{ id: string }>; 404: Json<{ code: number }> } } }
}
expectTypeOf(fromDataError(createClient<Paths>().GET('/user'))).toEqualTypeOf<
  Promise<PlainResult<{ id: string }, { code: number } | Error>>
>()
/* eslint-disable @typescript-eslint/no-explicit-any -- it must not come out */
expectTypeOf(fromDataError(the<{ data: User | null; error: any }>())).toEqualTypeOf<
  PlainResult<User | null, unknown>
>()
expectTypeOf(
  fromDataError(the<{ data: User; error: null } | { data: null; error: any }>()),
).toEqualTypeOf<PlainResult<User, unknown>>()
expectTypeOf(fromDataError(the<{ data: null; error: any }>())).toEqualTypeOf<
  PlainResult<null, unknown>
>()
/* eslint-enable */
expectTypeOf(fromDataError(the<{ error: Error | null }>())).toEqualTypeOf<
  PlainResult<undefined, Error>
>()
expectTypeOf(fromDataError(the<{ data?: User | null; errors?: readonly Oops[] }>())).toEqualTypeOf<
  PlainResult<User | null | undefined, readonly Oops[]>
>()
expectTypeOf(
  fromDataError(the<{ success: boolean; data: User | null; message: string }>()),
).toEqualTypeOf<PlainResult<User | null, string>>()
expectTypeOf(toDataError(find())).toEqualTypeOf<
  { data: User; error: null } | { data: null; error: Oops }
>()
expectTypeOf(fromDataError(toDataError(find()))).toEqualTypeOf<PlainResult<User, Oops>>()
// @ts-expect-error its failures stand under serverError
fromDataError(the<{ data?: User; serverError?: string }>())
// @ts-expect-error or under err
fromDataError(the<Promise<{ data: User | null; err: Error | null }>>())
// @ts-expect-error or under validationErrors
fromDataError(the<{ data: User } | { data?: never; validationErrors: string[] }>())
// @ts-expect-error neither data nor error
fromDataError({ value: 1 })

// fromStandard.
const zodResult = fromStandard(await z.string()['~standard'].validate(1))
const valibotResult = await fromStandard(v.number()['~standard'].validate(1))
expectTypeOf<OkOf<typeof zodResult>>().toEqualTypeOf<string>()
expectTypeOf<OkOf<typeof valibotResult>>().toEqualTypeOf<number>()
expectTypeOf(
  fromStandard(the<{ value: 1; issues?: undefined } | { issues: Oops[] }>()),
).toEqualTypeOf<PlainResult<1, Oops[]>>()
// @ts-expect-error the schema, not its result
fromStandard(z.string())

// @ts-expect-error -- with no key for an error, it would be typed as unable to fail
fromDataError(the<{ data?: User; paymentError?: string }>())
expectTypeOf(fromDataError(the<{ data: User; trace_id: string }>())).toEqualTypeOf<
  PlainResult<User, never>
>()
