import type { ErrOf, IfNoProblem, Output, Source, Target, Targeting } from '../types/index.js'
import { converter } from './converter.js'

/** Unlike `NonNullable`, this also drops `void`. */
type Present<E> = undefined extends E ? Exclude<E, void> & {} : null extends E ? E & {} : E

// The labels show the order in a hover. The lint plugin uses them to tell this tuple from one in Go's order.
/** The type that `safeRet` returns. @inferred */
export interface TupleTarget extends Target {
  readonly sync:
    | ([this['error']] extends [never] ? never : [error: Present<this['error']>, value: undefined])
    | ([this['value']] extends [never] ? never : [error: undefined, value: this['value']])
}

type EmptyErrorProblem<E> = [Exclude<Exclude<E, void>, null>] extends [never]
  ? [E] extends [never]
    ? never
    : 'an error of undefined or null would look like a success: map the error first'
  : never

/** `S`, if it is a result whose failure can be told from a success in a tuple. @inferred */
export type TupleSource<S> =
  undefined extends ErrOf<S>
    ? IfNoProblem<EmptyErrorProblem<ErrOf<S>>, Source<S>>
    : null extends ErrOf<S>
      ? IfNoProblem<EmptyErrorProblem<ErrOf<S>>, Source<S>>
      : Source<S>

/** The type of `safeRet`. @inferred */
export interface TupleConverter extends Targeting<TupleTarget> {
  <S>(result: TupleSource<S>): Output<TupleTarget, S>
}

/**
 * Converts any result to `[error, undefined]` or `[undefined, value]`. For an async result, it
 * returns a promise. It does not catch a rejection. For that, write
 * `safeRet(catchDefect(fn, onDefect))`.
 *
 * @throws A `TypeError` if the error is `undefined` or `null`, since that would look like a success.
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * const [error, name] = await safeRet(okAsync('Ada'))
 * error ?? name // => 'Ada'
 * ```
 */
export const safeRet = /* @__PURE__ */ converter<TupleTarget>({
  ok: (value) => [undefined, value],
  err: (error) => {
    // TypeScript 5.4 would not narrow `error` through `isNothing`.
    if (error !== undefined && error !== null) return [error, undefined]
    throw new TypeError(
      `An error of ${String(error)} would look like a success. Map the error first.`,
    )
  },
}) as TupleConverter
