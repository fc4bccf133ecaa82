/** The form every result passes through, and the one to store as JSON. To send one, use `toSuccessData`. */
export type PlainResult<T, E> = { ok: true; value: T } | { ok: false; error: E; cause?: unknown }

export type UnknownResult = PlainResult<unknown, unknown>

export type Failure = Extract<UnknownResult, { ok: false }>

export const success = <T>(value: T): PlainResult<T, never> => ({ ok: true, value })

export const failure = <E>(error: E, cause?: unknown): PlainResult<never, E> =>
  cause === undefined ? { ok: false, error } : { ok: false, error, cause }

export const resultOf = (isOk: unknown, payload: unknown, cause?: unknown): UnknownResult =>
  isOk ? success(payload) : failure(payload, cause)

/** What a recogniser gives: `false` for a shape that is not its own. */
export type Recognised = UnknownResult | false
