import { isNothing } from './core/objects.js'
import { failure, success, type UnknownResult } from './core/plain.js'
import { refuse, remedyForTuple, TUPLE_REMEDY } from './core/reading/not-a-result.js'
import { reader } from './core/reading/reader.js'
import type { Reader, ReaderTypes } from './core/types/reader.js'
import type { IsStrict } from './core/types/reading.js'
import type { ResolvesTo } from './core/thenable.js'
import type { PlainFrom } from './core/writing/to-plain.js'

type Tuple = readonly [error: unknown, value?: unknown]

/** Is the first place sure to hold an error? `any` is not, nor any type without `strictNullChecks`. */
type IsFailure<X extends Tuple> = 0 extends 1 & X[0]
  ? false
  : X extends readonly [{}, unknown?]
    ? IsStrict
    : false

type TupleValue<X> = X extends Tuple ? (IsFailure<X> extends true ? never : X[1]) : never

type TupleError<X> = X extends Tuple ? (0 extends 1 & X[0] ? unknown : NonNullable<X[0]>) : never

/** Which members of `T` are Errors? zsa's type has no `stack`, but it has the other three. */
// prettier-ignore
type ErrorsIn<T> =
  T extends { name: string; message: string; code: unknown } ? T
  : string extends keyof T ? never
  : 'stack' extends keyof T ? T extends { stack?: string | undefined } ? T : never
  : never

type TupleItem<X, Index extends 0 | 1> = X extends Tuple ? X[Index] : never

type SafeRetTuple = readonly [unknown, undefined] | readonly [undefined, unknown]

// prettier-ignore
type OrderProblem<X> =
  [X] extends [SafeRetTuple] ? never
  : [ErrorsIn<TupleItem<X, 1>>] extends [never] ? never
  : unknown extends TupleItem<X, 0> ? never
  : [ErrorsIn<TupleItem<X, 0>>] extends [never] ? 'the error comes second: read it with defineShape({ value: 0, error: 1 })'
  : never

/** oRPC's `safe()` gives a longer tuple with names. It passes the bound, to be refused in words. */
type Reply = readonly [unknown, unknown, unknown, ...unknown[]] & { data: unknown; error: unknown }

type TupleProblem<X> = OrderProblem<X> | (X extends Tuple ? never : ReplyProblem<X>)
type ReplyProblem<X> = 0 extends 1 & X ? never : 'read { data, error } with fromDataError'

/** The types of `fromTuple`. @inferred */
export interface TupleReading extends ReaderTypes {
  readonly accepts: Tuple | Reply | ResolvesTo<Tuple | Reply>
  readonly problem: TupleProblem<Awaited<this['input']>>
  readonly output: PlainFrom<
    this['input'],
    TupleValue<Awaited<this['input']>>,
    TupleError<Awaited<this['input']>>
  >
}

function remedyFor(input: unknown): string {
  const otherReader = Array.isArray(input) && remedyForTuple(input)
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
