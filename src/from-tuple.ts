import { failure, success, type UnknownResult } from './core/plain.js'
import { refuse } from './core/reading/not-a-result.js'
import { nowOrAfter, type ResolvesTo } from './core/thenable.js'
import type { PlainFrom } from './core/writing/to-plain.js'

type Tuple = readonly [error: unknown, value?: unknown]

type TupleValue<X> = X extends readonly [{}, unknown?]
  ? never
  : X extends readonly [unknown]
    ? undefined
    : X extends Tuple
      ? X[1]
      : never

type TupleError<X> = X extends Tuple ? NonNullable<X[0]> : never

function readTuple(tuple: unknown): UnknownResult {
  if (!Array.isArray(tuple) || tuple.length < 1 || tuple.length > 2) {
    refuse(tuple, ' tuple', 'fromTuple takes [error, value]; toPlain takes result objects')
  }
  const [error, value] = tuple as unknown[]
  return error === null || error === undefined ? success(value) : failure(error)
}

/** Reads an error-first tuple, or a promise of one; `null` or `undefined` first means success. */
export function fromTuple<X extends Tuple | ResolvesTo<Tuple>>(
  tuple: X,
): PlainFrom<X, TupleValue<Awaited<X>>, TupleError<Awaited<X>>> {
  return nowOrAfter(tuple, readTuple) as never
}
