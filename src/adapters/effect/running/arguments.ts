// Checks the arguments of the Effect functions. These errors are never given to `onDefect`.
import * as Effect from 'effect/Effect'
import { describe, isFunction, isObject, isSequence } from '../../../core/objects.js'
import { isAnyEffect } from '../../../core/reading/effect.js'
import { isThenable } from '../../../core/thenable.js'
import type { UnknownEffect } from '../base/types.js'

/** Whether a value is an Effect of the installed major. `Effect.isEffect` alone would accept a stub. */
export const isOwnEffect = (value: unknown): value is UnknownEffect =>
  Effect.isEffect(value) && isAnyEffect(value)

const isStream = (value: unknown): boolean =>
  isObject(value) && ('~effect/Stream' in value || Symbol.for('effect/Stream') in value)

function remedyFor(value: unknown): string {
  if (isAnyEffect(value))
    return 'It comes from the other major version of Effect (3 or 4): run it with its own runPromiseExit, then use fromExit'
  if (isStream(value)) return 'Run a Stream with Stream.runCollect or Stream.runForEach'
  if (isSequence(value) && !isThenable(value)) return 'Give a generator function to Effect.gen'
  return 'Call a function first to get its Effect, or give a result to toPlain'
}

export function expectEffect(value: unknown): UnknownEffect {
  if (isOwnEffect(value)) return value
  throw new TypeError(`Expected an Effect, got ${describe(value)}. ${remedyFor(value)}.`)
}

export function expectOptions(options: unknown): void {
  if (!isFunction(options)) return
  throw new TypeError('Expected options, got a function. Give a converter to wrapEffect as { to }.')
}
