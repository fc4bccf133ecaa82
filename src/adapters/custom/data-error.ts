import { isObject } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { refuse } from '../../core/reading/not-a-result.js'
import { nowOrAfter, type ResolvesTo } from '../../core/thenable.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'

type DataError = { data: unknown } | { error: unknown } | { data?: unknown; error?: unknown }

type DataOf<X> = X extends { error: {} } | { data?: never; error: unknown }
  ? never
  : 'data' extends keyof X
    ? X['data']
    : undefined

type ReplyError<X> =
  | (X extends { error?: infer E } ? NonNullable<E> : never)
  | (X extends { response: { ok: boolean } } ? Error : never)

function readDataError(input: unknown): UnknownResult {
  if (!isObject(input) || !('data' in input || 'error' in input)) {
    return refuse(input, '', 'fromDataError takes { data, error }; toPlain takes other results')
  }
  const { data, error, response } = input
  const hasError = error !== null && error !== undefined
  // openapi-fetch reports an empty body as undefined or '', depending on the headers.
  if (isObject(response) && response.ok === false && (!hasError || error === '')) {
    const message = `The request failed with status ${String(response.status)} and an empty body`
    return failure(new Error(message, { cause: response }))
  }
  return hasError ? failure(error) : success(data)
}

/** Reads a client's `{ data, error }`, or a thenable of it; a failed `response` is a failure too. */
export function fromDataError<X extends DataError | ResolvesTo<DataError>>(
  input: X,
): PlainFrom<X, DataOf<Awaited<X>>, ReplyError<Awaited<X>>> {
  return nowOrAfter(input, readDataError) as never
}
