// The keys that tell a result. The recognisers, the types and the lint plugin all derive from these.

/** Under each flag, where a hand-written success keeps its payload, in the order of search. */
export const SUCCESS_KEYS = {
  ok: ['value', 'data', 'result'],
  success: ['data', 'value', 'result'],
} as const

export type Flag = keyof typeof SUCCESS_KEYS

/** Where a hand-written failure keeps its payload, in the order of search. */
export const FAILURE_KEYS = ['error', 'err', 'errors', 'reason', 'message', 'code'] as const

/** What may stand beside a flag that has no payload, since no data is lost with it. */
export const META_KEYS = ['cause', 'status', 'statusCode', 'meta', 'metadata', 'timestamp'] as const

/** A key that tells the side, then each side's label and the key of its payload. */
export type LabelRow = readonly [
  tag: string,
  ok: unknown,
  value: string,
  err: unknown,
  error: string,
]

export const LABELS = [
  // true-myth and @badrap/result.
  ['isOk', true, 'value', false, 'error'],
  // Effect 4's Result.
  ['_tag', 'Success', 'success', 'Failure', 'failure'],
  // fp-ts, and Effect 3's Either.
  ['_tag', 'Right', 'right', 'Left', 'left'],
  // byethrow.
  ['type', 'Success', 'value', 'Failure', 'error'],
  // The entries of `Promise.allSettled`.
  ['status', 'fulfilled', 'value', 'rejected', 'reason'],
] as const
