import { isNothing } from './core/objects.js'
import { failure, success, type UnknownResult } from './core/plain.js'
import { refuseAt } from './core/reading/not-a-result.js'
import { reader } from './core/reading/reader.js'
import type { ResolvesTo } from './core/thenable.js'
import type { Reader, ReaderTypes, Tuple, TupleError, TupleProblem } from './core/types/index.js'
import type { TupleValue } from './core/types/index.js'
import type { PlainFrom } from './core/writing/to-plain.js'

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

const REMEDY = 'fromTuple takes [error, value], and toPlain takes result objects'

function readTuple(tuple: unknown): UnknownResult {
  if (!Array.isArray(tuple) || tuple.length < 1 || tuple.length > 2) {
    refuseAt(' tuple', tuple, Array.isArray(tuple) ? undefined : REMEDY)
  }
  const [error, value] = tuple as unknown[]
  return isNothing(error) ? success(value) : failure(error)
}

/**
 * Converts an `[error, value]` tuple to a result, or a promise of a tuple to a promise of a result.
 *
 * @returns A success if the first item is `null` or `undefined`, and a failure otherwise.
 * @throws A `NotAResultError` for anything but such a tuple.
 * @example
 * ```ts
 * fromTuple([null, 'Ada']) // => { ok: true, value: 'Ada' }
 * ```
 */
export const fromTuple: Reader<TupleReading> = /* @__PURE__ */ reader(readTuple)
