import type { Source } from '../types/checks.js'
import type { ErrOf } from '../types/infer.js'
import type { IfNoProblem } from '../types/steering.js'
import type { Output, Target, Targeting } from '../types/target.js'
import { converter } from './converter.js'

/** Everything but `undefined`: unlike `Exclude`, this also narrows `unknown`. */
type Defined<E> = undefined extends E ? Exclude<E, void> & ({} | null) : E

// The labels show the order in a hover. The lint plugin uses them to tell this tuple from one in Go's order.
/** What `safeRet` writes. @inferred */
export interface TupleTarget extends Target {
  readonly sync:
    | ([this['error']] extends [never] ? never : [error: Defined<this['error']>, value: undefined])
    | ([this['value']] extends [never] ? never : [error: undefined, value: this['value']])
}

type UndefinedErrorProblem<E> = [Exclude<E, void>] extends [never]
  ? [E] extends [never]
    ? never
    : 'an undefined error would read as a success: map the error first'
  : never

/** `S`, if it is a source whose failure can be told from a success in a tuple. @inferred */
export type TupleSource<S> =
  undefined extends ErrOf<S> ? IfNoProblem<UndefinedErrorProblem<ErrOf<S>>, Source<S>> : Source<S>

/** The type of `safeRet`. @inferred */
export interface TupleConverter extends Targeting<TupleTarget> {
  <S>(source: TupleSource<S>): Output<TupleTarget, S>
}

/**
 * Converts a result from any library to `[error, undefined]` or `[undefined, value]`.
 *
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
    if (error !== undefined) return [error, undefined]
    throw new TypeError('An undefined error would read as a success. Map the error first.')
  },
}) as TupleConverter
