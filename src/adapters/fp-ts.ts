// An Either is plain data, so only types are imported and no fp-ts code enters a bundle.
import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { lazy } from '../core/lifting/converting.js'
import { expectFunction, isFunction } from '../core/objects.js'
import type { PlainResult } from '../core/plain.js'
import { read } from '../core/reading/read.js'
import { reader } from '../core/reading/reader.js'
import type { Reader, ReaderTypes } from '../core/types/reader.js'
import { held, isThenable } from '../core/thenable.js'
import type { Deferred } from '../core/types/checks.js'
import type { ErrOf, OkOf } from '../core/types/infer.js'
import type { Converter, LazyConverter, Target } from '../core/types/target.js'
import { converter } from '../core/writing/converter.js'

/** What `toEither` writes. @inferred */
export interface EitherTarget extends Target {
  readonly sync: Either<this['error'], this['value']>
}

/**
 * Converts a result from any library to an `Either`, and an async one to a promise of it.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * toEither(err('GONE')) // => { _tag: 'Left', left: 'GONE' }
 * ```
 */
export const toEither: Converter<EitherTarget> = /* @__PURE__ */ converter<EitherTarget>({
  ok: (right) => ({ _tag: 'Right', right }),
  err: (left) => ({ _tag: 'Left', left }),
})

/** What `toTaskEither` writes. @inferred */
export interface TaskEitherTarget extends Target {
  readonly sync: TaskEither<this['error'], this['value']>
  readonly async: TaskEither<this['error'], this['value']>
  readonly lazy: true
}

/**
 * Converts a source to a `TaskEither`; a function that returns one is called on each run.
 *
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * const task = toTaskEither(() => okAsync(1))
 * await task() // => { _tag: 'Right', right: 1 }
 * ```
 */
export const toTaskEither = /* @__PURE__ */ lazy((source: unknown) => {
  const started = isThenable(source) ? held(source) : source
  return async () => toEither((await (isFunction(started) ? started() : started)) as never)
}) as LazyConverter<TaskEitherTarget, []>

/** The types of `fromTaskEither`. @inferred */
export interface TaskEitherReading extends ReaderTypes {
  readonly accepts: TaskEither<unknown, unknown>
  readonly problem: never
  readonly output: Promise<
    PlainResult<OkOf<Deferred<this['input']>>, ErrOf<Deferred<this['input']>>>
  >
}

/**
 * Runs a `TaskEither`, and gives a promise of a `PlainResult`.
 *
 * @example
 * ```ts
 * import { right } from 'fp-ts/lib/TaskEither.js'
 * await fromTaskEither(right(1)) // => { ok: true, value: 1 }
 * ```
 */
export const fromTaskEither: Reader<TaskEitherReading> = /* @__PURE__ */ reader<TaskEitherReading>(
  async (task) => read(await expectFunction(task, 'A TaskEither')()),
)
