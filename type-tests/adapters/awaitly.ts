import { allAsync, TaggedError, type AsyncResult, type Result, type UnexpectedError } from 'awaitly'
import type { SagaResult } from 'awaitly/saga'
import { createWorkflow, type StepTimeoutError } from 'awaitly/workflow'
import { Data, type Effect, type Exit } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { ResultAsync } from 'neverthrow'
import { wrap, wrapAll, type ErrOf, type OkOf, type PlainResult } from 'result-bridge'
import { fromWorkflow, toAwaitly } from 'result-bridge/awaitly'
import { fromEffect, toEffect, toExit } from 'result-bridge/effect'
import { wrapAllEffects, wrapAwaitly, wrapEffect } from 'result-bridge/effect'
import { the, type User } from '../support.js'

type Stock = { success: true; data: number } | { success: false; error: 'SOLD_OUT' }

const workflow = createWorkflow('checkout', {
  find: wrap(the<(id: string) => ResultAsync<User, 'NOT_FOUND'>>(), toAwaitly),
  charge: wrapEffect(the<(user: User) => Effect.Effect<string, 'DECLINED'>>()),
  audit: () => fromEffect(the<Effect.Effect<void, 'AUDIT'>>()),
  ...wrapAll({ reserve: the<() => Stock>() }, toAwaitly),
  ...wrapAllEffects({ mail: the<Effect.Effect<void, 'BOUNCED'>>() }),
})

const outcome = workflow.run(async ({ step, deps }) => {
  const user = await step('find', () => deps.find('1'))
  expectTypeOf(user).toEqualTypeOf<User>()
  const inline = await step('inline', () => fromEffect(the<Effect.Effect<1, 'AUDIT'>>()))
  expectTypeOf(inline).toEqualTypeOf<1>()
  return step('charge', () => deps.charge(user))
})

expectTypeOf<OkOf<typeof outcome>>().toEqualTypeOf<string>()
expectTypeOf<ErrOf<typeof outcome>>().toEqualTypeOf<
  'NOT_FOUND' | 'DECLINED' | 'AUDIT' | 'SOLD_OUT' | 'BOUNCED' | UnexpectedError
>()

const legacy = async (): AsyncResult<number, 'SOLD_OUT'> => toAwaitly(await the<Promise<Stock>>())

// @ts-expect-error an unconverted dep
createWorkflow('raw', { find: the<() => ResultAsync<User, 'NOT_FOUND'>>() })

type Expected = 'NOT_FOUND' | 'DECLINED' | 'AUDIT' | 'SOLD_OUT' | 'BOUNCED'
const checkout = (id: string) => workflow.run(() => id)

expectTypeOf(fromWorkflow(outcome)).toEqualTypeOf<Promise<PlainResult<string, Expected>>>()
expectTypeOf(fromWorkflow(the<Awaited<typeof outcome>>())).toEqualTypeOf<
  PlainResult<string, Expected>
>()
expectTypeOf(toEffect(() => fromWorkflow(checkout('1')))).toEqualTypeOf<
  Effect.Effect<string, Expected>
>()
expectTypeOf(wrap(checkout, fromWorkflow)('1')).toEqualTypeOf<
  Promise<PlainResult<string, Expected>>
>()
expectTypeOf(wrapAll({ checkout }, fromWorkflow, { onDefect: () => 'BUG' }).checkout).toEqualTypeOf<
  (id: string) => Promise<PlainResult<string, Expected | 'BUG'>>
>()
expectTypeOf(fromWorkflow(createWorkflow('none').run(() => 1))).toEqualTypeOf<
  Promise<PlainResult<number, never>>
>()
expectTypeOf(fromWorkflow({ ok: true, value: 1 })).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(fromWorkflow(workflow.run<1, StepTimeoutError>(() => 1))).toEqualTypeOf<
  Promise<PlainResult<1, Expected | StepTimeoutError>>
>()
expectTypeOf(
  fromWorkflow(createWorkflow('own', {}, { catchUnexpected: () => 'BUG' as const }).run(() => 1)),
).toEqualTypeOf<Promise<PlainResult<number, 'BUG'>>>()
expectTypeOf(fromWorkflow(the<Result<1, unknown>>())).toEqualTypeOf<PlainResult<1, unknown>>()
expectTypeOf(fromWorkflow(the<Result<1, Error>>())).toEqualTypeOf<PlainResult<1, Error>>()

const generic = <T, E>(ran: AsyncResult<T, E | UnexpectedError>): Promise<PlainResult<T, E>> =>
  fromWorkflow(ran)

class OfEffect extends Data.TaggedError('UnexpectedError')<{ cause: unknown }> {}
class Bare extends TaggedError('UnexpectedError') {}
class WithData extends TaggedError('UnexpectedError')<{ id?: string }> {}
class WithCause extends TaggedError('UnexpectedError')<{ cause: unknown }> {}
type Own = OfEffect | Bare | WithData | WithCause | { _tag: 'UnexpectedError'; code: string }

// A user's own errors with that tag stay.
expectTypeOf(fromWorkflow(the<Result<1, Own | UnexpectedError>>())).toEqualTypeOf<
  PlainResult<1, Own>
>()

// Effect's converters leave out the same errors, with no extra call.
type Checkout = Effect.Effect<string, Expected>
expectTypeOf(wrapAwaitly(checkout)('1')).toEqualTypeOf<Checkout>()
expectTypeOf(wrap(checkout, toEffect)('1')).toEqualTypeOf<Checkout>()
expectTypeOf(wrapAll({ checkout }, toEffect).checkout('1')).toEqualTypeOf<Checkout>()
expectTypeOf(toEffect((_signal) => checkout('1'))).toEqualTypeOf<Checkout>()
expectTypeOf(toExit(outcome)).toEqualTypeOf<Promise<Exit.Exit<string, Expected>>>()
expectTypeOf(wrapAwaitly(checkout, { onDefect: () => 'BUG' })('1')).toEqualTypeOf<
  Effect.Effect<string, Expected | 'BUG'>
>()
expectTypeOf(toEffect(the<Result<1, Own | UnexpectedError>>())).toEqualTypeOf<
  Effect.Effect<1, Own>
>()
expectTypeOf(toEffect(the<SagaResult<1, 'A'>>())).toEqualTypeOf<Effect.Effect<1, 'A'>>()
expectTypeOf(fromWorkflow(the<SagaResult<1, 'A'>>())).toEqualTypeOf<PlainResult<1, 'A'>>()
const both = fromWorkflow(allAsync([the<AsyncResult<1, 'A'>>()]))
expectTypeOf<ErrOf<typeof both>>().toEqualTypeOf<'A'>()

const genericEffect = <T, E>(ran: () => AsyncResult<T, E | UnexpectedError>): Effect.Effect<T, E> =>
  toEffect(ran)

// @ts-expect-error a workflow that was not run
fromWorkflow(workflow)
// @ts-expect-error a function
fromWorkflow(checkout)
// @ts-expect-error a function that returns no result
wrap(() => 1, fromWorkflow)
