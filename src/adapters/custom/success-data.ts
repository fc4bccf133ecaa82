import { converter, type Converter, type Target } from '../../core/converter.js'

type SuccessOrError<T, E> = { success: true; data: T } | { success: false; error: E }
type SuccessOrErr<T, E> = { success: true; data: T } | { success: false; err: E }

interface ErrorFieldTarget extends Target {
  readonly sync: SuccessOrError<this['value'], this['error']>
}

interface ErrFieldTarget extends Target {
  readonly sync: SuccessOrErr<this['value'], this['error']>
}

const ok = <T>(data: T): { success: true; data: T } => ({ success: true, data })

/** Converts a result from any library to `{ success: true, data } | { success: false, error }`. */
export const toSuccessData: Converter<ErrorFieldTarget> =
  /* @__PURE__ */ converter<ErrorFieldTarget>({ ok, err: (error) => ({ success: false, error }) })

/** Converts a result from any library to `{ success: true, data } | { success: false, err }`. */
export const fromAwaitly: Converter<ErrFieldTarget> = /* @__PURE__ */ converter<ErrFieldTarget>({
  ok,
  err: (err) => ({ success: false, err }),
})
