import type { Converter, Target } from '../../core/types/target.js'
import { converter } from '../../core/writing/converter.js'

type SuccessOrError<T, E> = { success: true; data: T } | { success: false; error: E }
type SuccessOrErr<T, E> = { success: true; data: T } | { success: false; err: E }

/** What `toSuccessData` writes. @inferred */
export interface SuccessDataTarget extends Target {
  readonly sync: SuccessOrError<this['value'], this['error']>
}

/** What `fromAwaitly` writes. @inferred */
export interface SuccessErrTarget extends Target {
  readonly sync: SuccessOrErr<this['value'], this['error']>
}

const ok = <T>(data: T): { success: true; data: T } => ({ success: true, data })

/**
 * Converts a result from any library to `{ success: true, data } | { success: false, error }`.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * toSuccessData(err('GONE')) // => { success: false, error: 'GONE' }
 * ```
 */
export const toSuccessData: Converter<SuccessDataTarget> =
  /* @__PURE__ */ converter<SuccessDataTarget>({ ok, err: (error) => ({ success: false, error }) })

/**
 * Converts a result from any library, not only awaitly, to
 * `{ success: true, data } | { success: false, err }`.
 *
 * @example
 * ```ts
 * import { err } from 'neverthrow'
 * fromAwaitly(err('GONE')) // => { success: false, err: 'GONE' }
 * ```
 */
export const fromAwaitly: Converter<SuccessErrTarget> = /* @__PURE__ */ converter<SuccessErrTarget>(
  {
    ok,
    err: (err) => ({ success: false, err }),
  },
)
