// What `fromTuple` accepts and returns.
import type { IsSource, ListRemedy, ReplyRemedy } from './no-result.js'
import type { IsStrict } from '../base/fields.js'

export type Tuple = readonly [error: unknown, value?: unknown]

/** Is the first place sure to hold an error? `any` is not, nor any type without `strictNullChecks`. */
type IsFailure<X extends Tuple> =
  0 extends 1 & X[0] ? false
  : X extends readonly [{}, unknown?] ? IsStrict
  : false

export type TupleValue<X> = 0 extends 1 & X ? unknown : X extends Tuple ? (IsFailure<X> extends true ? never : X[1]) : unknown

export type TupleError<X> = 0 extends 1 & X ? unknown : X extends Tuple ? (0 extends 1 & X[0] ? unknown : NonNullable<X[0]>) : unknown

/** Which members of `T` are Errors? zsa's type has no `stack`, but it has the other three. */
type ErrorsIn<T> =
  0 extends 1 & T ? never
  : T extends { name: string; message: string; code: unknown } ? T
  : string extends keyof T ? never
  : 'stack' extends keyof T ? T extends { stack?: string | undefined } ? T : never
  : never

type ItemAt<X, Index extends number> = X extends readonly unknown[] ? X[Index] : never

type SafeRetTuple = readonly [unknown, undefined] | readonly [undefined, unknown]

type OrderProblem<X> =
  [X] extends [SafeRetTuple] ? never
  : [ErrorsIn<ItemAt<X, 1>>] extends [never] ? never
  : unknown extends ItemAt<X, 0> ? never
  : [ErrorsIn<ItemAt<X, 0>>] extends [never] ? 'the error comes second: read it with defineShape({ value: 0, error: 1 })'
  : never

/** Why is an array not [error, value]? oRPC's `safe()` gives a longer one, with named fields. */
type ArrayProblem<X> =
  0 extends 1 & X ? never
  : X extends Tuple ? never
  : X extends { data: unknown; error: unknown } ? ReplyRemedy
  : X extends readonly [unknown, ...unknown[]] ? 'this tuple is not [error, value]: read it with defineShape'
  : 'this is not a tuple: write [error, value] as const, or give a result object to toPlain'

/**
 * Is it what `Promise.all` makes of two results? Without `strictNullChecks`, a real tuple whose error
 * looks like a result has the same type, so the check is skipped.
 */
type IsList<X> =
  IsSource<ItemAt<X, 0>> extends false ? false
  : IsStrict extends false ? false
  : IsSource<NonNullable<ItemAt<X, 1>>>

export type TupleProblem<X> = IsList<X> extends true ? ListRemedy : OrderProblem<X> | ArrayProblem<X>
