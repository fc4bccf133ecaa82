import { Effect } from 'effect'
import { toPlain, type ErrOf, type OkOf, type PlainResult } from 'result-bridge'
import { fromEffect } from 'result-bridge/effect'

type Convertible<S> = Parameters<typeof toPlain<S>>[0]

/** The outcome of an Effect, or of a result of any library, so that one assertion fits both. */
export function outcomeOf<A, E>(effect: Effect.Effect<A, E>): Promise<PlainResult<A, E>>
export function outcomeOf<S>(result: Convertible<S>): Promise<PlainResult<OkOf<S>, ErrOf<S>>>
export async function outcomeOf(subject: unknown): Promise<PlainResult<unknown, unknown>> {
  return Effect.isEffect(subject)
    ? fromEffect(subject as Effect.Effect<unknown>)
    : toPlain(subject as PlainResult<unknown, unknown>)
}
