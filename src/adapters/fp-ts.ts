// An Either is plain data, so only types are imported and no fp-ts code enters a bundle.
import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { isFunction } from '../core/objects.js'
import { held, isThenable } from '../core/thenable.js'
import type { Converter, LazyConverter, Target } from '../core/types/target.js'
import { converter, lazy } from '../core/writing/converter.js'

/** What `toEither` writes. For emitted declarations, not to be written by hand. */
export interface EitherTarget extends Target {
  readonly sync: Either<this['error'], this['value']>
}

/** Converts a result from any library to an `Either`, and an async one to a promise of it. */
export const toEither: Converter<EitherTarget> = /* @__PURE__ */ converter<EitherTarget>({
  ok: (right) => ({ _tag: 'Right', right }),
  err: (left) => ({ _tag: 'Left', left }),
})

/** What `toTaskEither` writes. For emitted declarations, not to be written by hand. */
export interface TaskEitherTarget extends Target {
  readonly sync: TaskEither<this['error'], this['value']>
  readonly async: TaskEither<this['error'], this['value']>
}

/** Converts a source to a `TaskEither`; a function that returns one is called on each run. */
export const toTaskEither = /* @__PURE__ */ lazy((source: unknown) => {
  const started = isThenable(source) ? held(source) : source
  return async () => toEither((await (isFunction(started) ? started() : started)) as never)
}) as LazyConverter<TaskEitherTarget, []>
