import { refuse } from '../reading/not-a-result.js'
import { readOther } from '../reading/read.js'
import { matcher } from '../reading/short-cuts.js'
import { isResultAsync, isThenable } from '../thenable.js'
import type { Constructors, Converter, Target } from '../types/target.js'

type Untyped = (input: unknown, cause?: unknown) => unknown

/** Makes a converter from a library's constructors. */
export const converter = <F extends Target>(constructors: Constructors<F>): Converter<F> => {
  // The payloads are opaque at run time: only the signature can say what they are.
  const {
    ok,
    err,
    async: carry,
  } = constructors as { ok: Untyped; err: Untyped; async?: Untyped | undefined }

  const convert: Untyped = matcher(ok, err, (source) => {
    if (isThenable(source)) {
      // Adopting a thenable takes two more turns, which a ResultAsync does not need.
      const promise = (isResultAsync(source) ? source : Promise.resolve(source)).then(convert)
      return carry ? carry(promise) : promise
    }
    const result = readOther(source) || refuse(source)
    return result.ok ? ok(result.value) : err(result.error, result.cause)
  })

  return Object.assign(convert, { '~givesPromise': !carry && 'ifAsync' }) as Untyped as Converter<F>
}
