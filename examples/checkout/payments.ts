// An Effect service.
import { Effect } from 'effect'

export const charge = (card: string, cents: number): Effect.Effect<string, 'CARD_DECLINED'> =>
  Effect.gen(function* () {
    yield* Effect.sleep('5 millis')
    if (card !== 'valid') return yield* Effect.fail('CARD_DECLINED' as const)
    return `$${(cents / 100).toFixed(2)}`
  })
