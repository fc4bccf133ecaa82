import type { AsyncResult, UnexpectedError } from 'awaitly'
import { createWorkflow } from 'awaitly/workflow'
import type { Effect } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { ResultAsync } from 'neverthrow'
import { wrap, wrapAll, type ErrOf, type OkOf } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { fromEffect, wrapAllEffects, wrapEffect } from 'result-bridge/effect'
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
