// What only Effect 3 has.
import { Effect, type Queue, type Runtime } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { PlainResult } from 'result-bridge'
import { fromEffect, wrapAllEffects } from 'result-bridge/effect'
import { the } from '../support.js'

const query = the<Effect.Effect<1, 2, 'Db'>>()

expectTypeOf(fromEffect(query, { runtime: the<Runtime.Runtime<'Db'>>() })).toEqualTypeOf<
  Promise<PlainResult<1, 2>>
>()
// @ts-expect-error the wrong runtime
fromEffect(query, { runtime: the<Runtime.Runtime<'Mail'>>() })

class Mailer extends Effect.Tag('Mailer')<
  Mailer,
  { send: (to: string) => Effect.Effect<1, 2> }
>() {}
const runtime = the<Runtime.Runtime<Mailer>>()
type Sender = { send: (to: string) => Promise<PlainResult<1, 2>> }

expectTypeOf(wrapAllEffects({ send: Mailer.send }, { runtime })).toEqualTypeOf<Sender>()
expectTypeOf(wrapAllEffects(Mailer, { runtime, keys: ['send'] })).toEqualTypeOf<Sender>()
// @ts-expect-error a tag needs keys
wrapAllEffects(Mailer, { runtime })
// @ts-expect-error a Queue is an Effect, and so would be taken from
wrapAllEffects(the<Queue.Queue<number>>(), { keys: ['offer'] })
