import { Err, Ok, ResultAsync } from 'neverthrow'
import type { Output } from '../../core/converter.js'
import { safeRet, type TupleSource, type TupleTarget } from '../../core/tuple.js'

// Typed through `this`, not `T` and `E`, so that neverthrow's classes keep their variance.
interface WithSafeRet {
  /** Gives `[error, undefined]` or `[undefined, value]`; a `ResultAsync` gives a promise of it. */
  safeRet<S>(this: TupleSource<S>): Output<TupleTarget, S>
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
   -- merging needs empty interfaces with the classes' own type parameters */
declare module 'neverthrow' {
  interface Ok<T, E> extends WithSafeRet {}
  interface Err<T, E> extends WithSafeRet {}
  interface ResultAsync<T, E> extends WithSafeRet {}
}
/* eslint-enable */

for (const { prototype } of [Ok, Err, ResultAsync]) {
  Object.defineProperty(prototype, 'safeRet', {
    configurable: true,
    writable: true,
    value(this: Ok<unknown, unknown>): unknown {
      return safeRet(this)
    },
  })
}
