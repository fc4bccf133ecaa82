import { expectFunction } from '../objects.js'
import type { UnknownResult } from '../plain.js'
import { matcher } from '../reading/fast-paths.js'
import { refuse } from '../reading/not-a-result.js'
import { readAnyShape } from '../reading/read.js'
import { isResultAsync, isThenable } from '../thenable.js'
import { withTraits, type Traits } from '../traits.js'
import type { Constructors, Converter, Target } from '../types/index.js'

type Untyped = (input: unknown, cause?: unknown) => unknown
type UntypedConstructors = { ok: Untyped; err: Untyped; async?: Untyped | undefined }

/** Makes a converter from a library's constructors. */
export const converter = <F extends Target>(constructors: Constructors<F>): Converter<F> => {
  // SAFETY: payloads are passed on untouched, and the signature says what they are.
  const { ok, err, async: toAsync } = constructors as UntypedConstructors
  const write = (result: UnknownResult): unknown =>
    result.ok ? ok(result.value) : err(result.error, result.cause)

  function convertOther(source: unknown): unknown {
    if (!isThenable(source)) return write(readAnyShape(source) || refuse(source))
    // `Promise.resolve` takes two extra ticks for a thenable, which a ResultAsync does not need.
    const promise = (isResultAsync(source) ? source : Promise.resolve(source)).then(convert)
    return toAsync ? toAsync(promise) : promise
  }

  const convert: Untyped = matcher(ok, err, convertOther)
  return withTraits(convert, {
    givesPromise: !toAsync && 'ifAsync',
    owner: convert,
    write,
  }) as Converter<F>
}

/** Converts a `PlainResult` without reading it again. */
export function convertPlain(target: unknown, result: UnknownResult): unknown {
  const convert: Untyped & { '~traits'?: Traits } = expectFunction(target, 'The converter')
  const traits = convert['~traits']
  return traits?.owner === convert && traits.write ? traits.write(result) : convert(result)
}
