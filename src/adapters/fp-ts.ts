// An Either is plain data, so only types are imported and no fp-ts code enters a bundle.
import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { expectFunction, isFunction } from '../core/objects.js'
import type { PlainResult } from '../core/plain.js'
import { read } from '../core/reading/read.js'
import { reader } from '../core/reading/reader.js'
import { isThenable, markHandled } from '../core/thenable.js'
import { lazyConverter } from '../core/traits.js'
import type { Converter, Deferred, ErrOf, LazyConverter, OkOf } from '../core/types/index.js'
import type { Reader, ReaderTypes, Target } from '../core/types/index.js'
import { converter } from '../core/writing/converter.js'

/** The type that `toEither` returns. @inferred */
export interface EitherTarget extends Target {
  readonly sync: Either<this['error'], this['value']>
}

/**
 * Converts any result to an fp-ts `Either`. For an async result, it returns a promise.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * toEither(err('GONE')) // => { _tag: 'Left', left: 'GONE' }
 * ```
 */
export const toEither: Converter<EitherTarget> = /* @__PURE__ */ converter({
  ok: (right) => ({ _tag: 'Right', right }),
  err: (left) => ({ _tag: 'Left', left }),
})

/** The type that `toTaskEither` returns. @inferred */
export interface TaskEitherTarget extends Target {
  readonly sync: TaskEither<this['error'], this['value']>
  readonly async: TaskEither<this['error'], this['value']>
  readonly lazy: true
}

/**
 * Converts any result to an fp-ts `TaskEither`. If you pass a function that returns a result, it is
 * called each time the task runs.
 *
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * const task = toTaskEither(() => okAsync(1))
 * await task() // => { _tag: 'Right', right: 1 }
 * ```
 */
export const toTaskEither = /* @__PURE__ */ lazyConverter((source: unknown) => {
  const started = isThenable(source) ? markHandled(source) : source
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
 * Runs an fp-ts `TaskEither`.
 *
 * @returns A promise of a `PlainResult`.
 * @throws What the task throws, as a rejection.
 * @example
 * ```ts
 * import { right } from 'fp-ts/lib/TaskEither.js'
 * await fromTaskEither(right(1)) // => { ok: true, value: 1 }
 * ```
 */
export const fromTaskEither: Reader<TaskEitherReading> = /* @__PURE__ */ reader(async (task) =>
  read(await expectFunction(task, 'A TaskEither')()),
)
