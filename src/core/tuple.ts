import type { Source, Unless } from './checks.js'
import { converter, type Output, type Target, type Targeting } from './converter.js'
import type { ErrOf } from './infer.js'

/** Everything but `undefined`: unlike `Exclude`, this also narrows `unknown`. */
type Defined<E> = undefined extends E ? Exclude<E, void> & ({} | null) : E

export interface TupleTarget extends Target {
  readonly sync:
    | ([this['error']] extends [never] ? never : [Defined<this['error']>, undefined])
    | ([this['value']] extends [never] ? never : [undefined, this['value']])
}

type UndefinedErrorProblem<E> = [Exclude<E, void>] extends [never]
  ? [E] extends [never]
    ? never
    : 'an undefined error would read as a success: map the error first'
  : never

/** `S`, if it is a source whose failure can be told from a success in a tuple. */
export type TupleSource<S> =
  undefined extends ErrOf<S> ? Unless<UndefinedErrorProblem<ErrOf<S>>, Source<S>> : Source<S>

export interface SafeRet extends Targeting<TupleTarget> {
  <S>(source: TupleSource<S>): Output<TupleTarget, S>
}

function refuseUndefined(): never {
  throw new TypeError('safeRet: an undefined error would read as a success. Map the error first.')
}

/** Converts a result from any library to `[error, undefined]` or `[undefined, value]`. */
export const safeRet = /* @__PURE__ */ converter<TupleTarget>({
  ok: (value) => [undefined, value],
  err: (error) => (error === undefined ? refuseUndefined() : [error, undefined]),
}) as SafeRet
