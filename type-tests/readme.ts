// The type that the README's first example claims.
import type { Effect } from 'effect'
import { expectTypeOf } from 'expect-type'
import { err, ok, safeTry, type ResultAsync } from 'neverthrow'
import { wrapEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'

declare const pay: (cents: number) => Effect.Effect<string, 'DECLINED'>
const charge = wrapEffect(pay, { to: toNeverthrow })

const checkout = (cents: number) =>
  safeTry(async function* () {
    if (cents === 0) return err('EMPTY')
    return ok(yield* charge(cents))
  })

expectTypeOf(checkout(1)).toEqualTypeOf<ResultAsync<string, 'EMPTY' | 'DECLINED'>>()
