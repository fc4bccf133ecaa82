import { expectFunction } from '../objects.js'
import type { UnknownResult } from '../plain.js'
import { matcher } from '../reading/fast-paths.js'
import { refuse } from '../reading/not-a-result.js'
import { readAnyShape } from '../reading/read.js'
import { isResultAsync, isThenable } from '../thenable.js'
import type { Constructors, Converter, Target } from '../types/index.js'

type Untyped = (input: unknown, cause?: unknown) => unknown
type UntypedConstructors = { ok: Untyped; err: Untyped; async?: Untyped | undefined }

/** How a converter writes a result that has been read already. */
interface Writer {
  readonly owner: unknown
  readonly write: (result: UnknownResult) => unknown
}

/** Makes a converter from a library's constructors. */
export const converter = <F extends Target>(constructors: Constructors<F>): Converter<F> => {
  // SAFETY: payloads are passed on untouched, and the signature says what they are.
  const { ok, err, async: toAsync } = constructors as UntypedConstructors
  const write: Writer['write'] = (result) =>
    result.ok ? ok(result.value) : err(result.error, result.cause)

  const convert: Untyped = matcher(ok, err, (source) => {
    if (!isThenable(source)) return write(readAnyShape(source) || refuse(source))
    // `Promise.resolve` takes two extra ticks for a thenable, which a ResultAsync does not need.
    const promise = (isResultAsync(source) ? source : Promise.resolve(source)).then(convert)
    return toAsync ? toAsync(promise) : promise
  })

  const marks = { '~givesPromise': !toAsync && 'ifAsync', '~writer': { owner: convert, write } }
  return Object.assign(convert, marks) as Untyped as Converter<F>
}

/** Converts a `PlainResult` without reading it again. */
export function convertPlain(target: unknown, result: UnknownResult): unknown {
  const convert: Untyped & { '~writer'?: Writer } = expectFunction(target, 'The converter')
  const writer = convert['~writer']
  // A spy or a user's wrapper may have copied the property, and must still be called.
  return writer?.owner === convert ? writer.write(result) : convert(result)
}
