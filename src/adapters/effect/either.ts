// Effect 3 only, and so an entry point of its own.
import * as Either from 'effect/Either'
import type { Converter, Target } from '../../core/types/target.js'
import { converter } from '../../core/writing/converter.js'

/** What `toEither` writes. @inferred */
export interface EffectEitherTarget extends Target {
  readonly sync: Either.Either<this['value'], this['error']>
}

/**
 * Converts a result from any library to Effect 3's `Either`, and an async one to a promise of it.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * const either = toEither(err('GONE')) // Either.left('GONE')
 * ```
 */
export const toEither: Converter<EffectEitherTarget> =
  /* @__PURE__ */ converter<EffectEitherTarget>({
    ok: (value) => Either.right(value),
    err: (error) => Either.left(error),
  })
