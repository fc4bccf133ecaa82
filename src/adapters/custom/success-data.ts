import type { Converter, Target } from '../../core/types/index.js'
import { converter } from '../../core/writing/converter.js'

type SuccessOrError<T, E> = { success: true; data: T } | { success: false; error: E }
type SuccessOrErr<T, E> = { success: true; data: T } | { success: false; err: E }

/** The type that `toSuccessData` returns. @inferred */
export interface SuccessDataTarget extends Target {
  readonly sync: SuccessOrError<this['value'], this['error']>
}

/** The type that `fromAwaitly` returns. @inferred */
export interface SuccessErrTarget extends Target {
  readonly sync: SuccessOrErr<this['value'], this['error']>
}

const ok = <T>(data: T): { success: true; data: T } => ({ success: true, data })

/**
 * Converts any result to `{ success: true, data }` or `{ success: false, error }`. For an async
 * result, it returns a promise. Use it to send a result to another process.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * toSuccessData(err('GONE')) // => { success: false, error: 'GONE' }
 * ```
 */
export const toSuccessData: Converter<SuccessDataTarget> = /* @__PURE__ */ converter({
  ok,
  err: (error) => ({ success: false, error }),
})

/**
 * Converts a result of awaitly, or of any other library, to `{ success: true, data }` or
 * `{ success: false, err }`. For an async result, it returns a promise.
 *
 * @example
 * ```ts
 * import { err } from 'awaitly'
 * fromAwaitly(err('GONE')) // => { success: false, err: 'GONE' }
 * ```
 */
export const fromAwaitly: Converter<SuccessErrTarget> = /* @__PURE__ */ converter({
  ok,
  err: (err) => ({ success: false, err }),
})
