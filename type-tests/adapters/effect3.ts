// What only Effect 3 has.
import type { Effect, Runtime } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { PlainResult } from 'result-bridge'
import { fromEffect } from 'result-bridge/effect'
import { the } from '../support.js'

const query = the<Effect.Effect<1, 2, 'Db'>>()

expectTypeOf(fromEffect(query, { runtime: the<Runtime.Runtime<'Db'>>() })).toEqualTypeOf<
  Promise<PlainResult<1, 2>>
>()
// @ts-expect-error the wrong runtime
fromEffect(query, { runtime: the<Runtime.Runtime<'Mail'>>() })
