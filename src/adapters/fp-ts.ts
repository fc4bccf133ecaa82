// An Either is plain data, so only types are imported and no fp-ts code enters a bundle.
import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Deferred, LazySource } from '../core/checks.js'
import { converter, lazy, type Converter, type Target, type Targeting } from '../core/converter.js'
import type { ErrOf, OkOf } from '../core/infer.js'
import { isFunction } from '../core/objects.js'
import { held, isThenable } from '../core/thenable.js'

interface EitherTarget extends Target {
  readonly sync: Either<this['error'], this['value']>
}

/** Converts a result from any library to an `Either`, and an async one to a promise of it. */
export const toEither: Converter<EitherTarget> = /* @__PURE__ */ converter<EitherTarget>({
  ok: (right) => ({ _tag: 'Right', right }),
  err: (left) => ({ _tag: 'Left', left }),
})

interface TaskEitherTarget extends Target {
  readonly sync: TaskEither<this['error'], this['value']>
  readonly async: TaskEither<this['error'], this['value']>
}

interface ToTaskEither extends Targeting<TaskEitherTarget> {
  <S>(source: LazySource<S, []>): TaskEither<ErrOf<Deferred<S>>, OkOf<Deferred<S>>>
}

/** Converts a source to a `TaskEither`; a function that returns one is called on each run. */
export const toTaskEither = /* @__PURE__ */ lazy((source: unknown) => {
  const started = isThenable(source) ? held(source) : source
  return async () => toEither((await (isFunction(started) ? started() : started)) as never)
}) as ToTaskEither
