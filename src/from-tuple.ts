import { isNothing } from './core/objects.js'
import { failure, success, type UnknownResult } from './core/plain.js'
import { refuse, remedyForArray, TUPLE_REMEDY } from './core/reading/not-a-result.js'
import { reader } from './core/reading/reader.js'
import type { IsSource, ListRemedy, ReplyRemedy } from './core/types/no-result.js'
import type { Reader, ReaderTypes } from './core/types/reader.js'
import type { IsStrict } from './core/types/reading.js'
import type { ResolvesTo } from './core/thenable.js'
import type { PlainFrom } from './core/writing/to-plain.js'

type AnyArray = readonly unknown[]
type Tuple = readonly [error: unknown, value?: unknown]

/** Is the first place sure to hold an error? `any` is not, nor any type without `strictNullChecks`. */
type IsFailure<X extends Tuple> = 0 extends 1 & X[0]
  ? false
  : X extends readonly [{}, unknown?]
    ? IsStrict
    : false

type TupleValue<X> = X extends Tuple ? (IsFailure<X> extends true ? never : X[1]) : unknown

type TupleError<X> = X extends Tuple ? (0 extends 1 & X[0] ? unknown : NonNullable<X[0]>) : unknown

/** Which members of `T` are Errors? zsa's type has no `stack`, but it has the other three. */
// prettier-ignore
type ErrorsIn<T> =
  T extends { name: string; message: string; code: unknown } ? T
  : string extends keyof T ? never
  : 'stack' extends keyof T ? T extends { stack?: string | undefined } ? T : never
  : never

type ItemAt<X, Index extends number> = X extends AnyArray ? X[Index] : never

type SafeRetTuple = readonly [unknown, undefined] | readonly [undefined, unknown]

// prettier-ignore
type OrderProblem<X> =
  [X] extends [SafeRetTuple] ? never
  : [ErrorsIn<ItemAt<X, 1>>] extends [never] ? never
  : unknown extends ItemAt<X, 0> ? never
  : [ErrorsIn<ItemAt<X, 0>>] extends [never] ? 'the error comes second: read it with defineShape({ value: 0, error: 1 })'
  : never

/** Why is an array not [error, value]? oRPC's `safe()` gives a longer one, with named fields. */
// prettier-ignore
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
// prettier-ignore
type IsList<X> =
  IsSource<ItemAt<X, 0>> extends false ? false
  : IsStrict extends false ? false
  : IsSource<NonNullable<ItemAt<X, 1>>>

type TupleProblem<X> = IsList<X> extends true ? ListRemedy : OrderProblem<X> | ArrayProblem<X>

/** The types of `fromTuple`. @inferred */
export interface TupleReading extends ReaderTypes {
  // The last two accept other arrays and promises, so that `problem` can name the remedy for them.
  // With an array type here, TypeScript 5.4 would infer an array for a call such as `Promise.all`.
  readonly accepts: Tuple | ResolvesTo<Tuple> | { length: number } | { then: unknown }
  readonly problem: TupleProblem<Awaited<this['input']>>
  readonly output: PlainFrom<
    this['input'],
    TupleValue<Awaited<this['input']>>,
    TupleError<Awaited<this['input']>>
  >
}

function remedyFor(input: unknown): string {
  const otherReader = Array.isArray(input) && remedyForArray(input)
  return otherReader
    ? `fromTuple takes [error, value]. ${otherReader}`
    : `${TUPLE_REMEDY}. toPlain takes result objects`
}

function readTuple(tuple: unknown): UnknownResult {
  if (!Array.isArray(tuple) || tuple.length < 1 || tuple.length > 2) {
    refuse(tuple, ' tuple', remedyFor(tuple))
  }
  const [error, value] = tuple as unknown[]
  return isNothing(error) ? success(value) : failure(error)
}

/**
 * Reads an error-first tuple, or a promise of one; `null` or `undefined` first means success.
 *
 * @example
 * ```ts
 * fromTuple([null, 'Ada']) // => { ok: true, value: 'Ada' }
 * ```
 */
export const fromTuple: Reader<TupleReading> = /* @__PURE__ */ reader<TupleReading>(readTuple)
