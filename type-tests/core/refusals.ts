import type { Option as SapphireOption } from '@sapphire/result'
import type { Option as BoxedOption } from '@swan-io/boxed'
import type { Effect, Option } from 'effect'
import type { Option as FpOption } from 'fp-ts/lib/Option.js'
import type { Result } from 'neverthrow'
import type { Option as OptionT } from 'option-t/plain_option'
import type { Option as OxideOption } from 'oxide.ts'
import type { Maybe as PurifyMaybe } from 'purify-ts'
import { toPlain } from 'result-bridge'
import type { Maybe } from 'true-myth/maybe'
import type { Option as TsOption } from 'ts-results'
import type { Option as EsOption } from 'ts-results-es'
import { the } from '../support.js'

// @ts-expect-error a fetch Response
toPlain(the<Response>())
// @ts-expect-error a promise of one
toPlain(the<Promise<Response>>())
// @ts-expect-error null
toPlain(null)
// @ts-expect-error unknown needs isResult
toPlain(the<unknown>())
// @ts-expect-error a result that may be missing
toPlain(the<Result<1, 2> | undefined>())
// @ts-expect-error an Effect that was not run
toPlain(the<Effect.Effect<1, 2>>())
// @ts-expect-error a tuple
toPlain(the<[null, 1]>())
// @ts-expect-error a function
toPlain(the<() => Result<1, 2>>())
// @ts-expect-error a flag beside other data
toPlain({ ok: true, channel: 'C1' })
// @ts-expect-error a flag beside other data
toPlain({ success: true, id: 1 })
// @ts-expect-error a flag that may be missing
toPlain(the<{ success?: boolean; data: 1 }>())
// @ts-expect-error a payload that may be missing, beside other data
toPlain(the<{ success: boolean; data?: 1; error?: 2; page: number }>())
// @ts-expect-error a boolean isOk, and no value for its success
toPlain(the<{ isOk: boolean; data: 1; error: 2 }>())
// @ts-expect-error a Response is no result in generic code either
const response = <R extends Response>(r: R) => toPlain(r)
// @ts-expect-error nor is a flag beside other data
const beside = <T>(user: T) => toPlain({ success: true, user })
// @ts-expect-error neverthrow after JSON
toPlain({ value: 1 })
// @ts-expect-error needs fromDataError
toPlain({ data: 1, error: null })
// @ts-expect-error an Option
toPlain(the<Option.Option<1>>())
// @ts-expect-error an Option
toPlain(the<FpOption<1>>())
// @ts-expect-error an Option
toPlain(the<OptionT<1>>())
// @ts-expect-error an Option
toPlain(the<OxideOption<1>>())
// @ts-expect-error an Option
toPlain(the<PurifyMaybe<1>>())
// @ts-expect-error an Option
toPlain(the<Maybe<1>>())
// @ts-expect-error an Option
toPlain(the<TsOption<1>>())
// @ts-expect-error an Option
toPlain(the<EsOption<1>>())
// @ts-expect-error an Option
toPlain(the<BoxedOption<1>>())
// @ts-expect-error an Option
toPlain(the<SapphireOption<1>>())
// @ts-expect-error a type parameter that may be anything
const anything = <X>(x: X) => toPlain(x)
// @ts-expect-error exactly one argument
toPlain(the<Result<1, 2>>(), 0)
