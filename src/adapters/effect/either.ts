// Effect 3 only, and so an entry point of its own.
import * as Either from 'effect/Either'
import type { Converter, Target } from '../../core/types/index.js'
import { converter } from '../../core/writing/converter.js'

/** The type that `toEither` returns. @inferred */
export interface EffectEitherTarget extends Target {
  readonly sync: Either.Either<this['value'], this['error']>
}

/**
 * Converts any result to an `Either` of Effect 3. For an async result, it returns a promise.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * export const either = toEither(err('GONE')) // Either.left('GONE')
 * ```
 */
export const toEither: Converter<EffectEitherTarget> = /* @__PURE__ */ converter({
  ok: (value) => Either.right(value),
  err: (error) => Either.left(error),
})
