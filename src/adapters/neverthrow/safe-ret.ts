import { Err, Ok, ResultAsync } from 'neverthrow'
import type { Output } from '../../core/types/index.js'
import { safeRet, type TupleSource, type TupleTarget } from '../../core/writing/tuple.js'

// Typed through `this`, not `T` and `E`, so that neverthrow's classes keep their variance.
/* eslint-disable @typescript-eslint/no-unused-vars -- merging needs the classes' type parameters */
declare module 'neverthrow' {
  interface Ok<T, E> {
    /** Gives `[undefined, value]`. */
    safeRet<S>(this: TupleSource<S>): Output<TupleTarget, S>
  }
  interface Err<T, E> {
    /** Gives `[error, undefined]`, and throws if the error is `undefined`. */
    safeRet<S>(this: TupleSource<S>): Output<TupleTarget, S>
  }
  interface ResultAsync<T, E> {
    /** Gives a promise of `[error, undefined]` or `[undefined, value]`. */
    safeRet<S>(this: TupleSource<S>): Output<TupleTarget, S>
  }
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
