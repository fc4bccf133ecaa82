// The tables by which a result is recognised. The run-time code, the types and the lint plugin share them.

/** For each flag, the keys that may hold a hand-written success's value, in the order they are tried. */
export const SUCCESS_KEYS = {
  ok: ['value', 'data', 'result'],
  success: ['data', 'value', 'result'],
} as const

export type Flag = keyof typeof SUCCESS_KEYS

/** The keys that may hold a hand-written failure's error, in the order they are tried. */
export const FAILURE_KEYS = ['error', 'err', 'errors', 'reason', 'message', 'code'] as const

/** Keys that hold no payload. A result with only a flag and these can be read without losing data. */
// prettier-ignore
export const META_KEYS = ['cause', 'status', 'statusCode', 'meta', 'metadata', 'timestamp', 'requestId'] as const

/** Every key that a result with a flag is known to have. Any other key may hold its payload. */
export const KNOWN_KEYS: readonly string[] = /* @__PURE__ */ (() => [
  'ok',
  'success',
  ...SUCCESS_KEYS.ok,
  ...FAILURE_KEYS,
  ...META_KEYS,
])()

/** The keys in which a hand-written result keeps a tag. */
export const TAG_KEYS = ['_tag', 'tag', 'type', 'kind'] as const

/** What a tag may hold to say that a result failed, in lower case. */
export const FAILURE_WORDS = ['err', 'error', 'fail', 'failed', 'failure', 'left'] as const

/** A tag's key, then its label and the payload's key on a success, then the same on a failure. */
export type LabelRow = readonly [
  tag: string,
  ok: unknown,
  value: string,
  err: unknown,
  error: string,
]

/** Effect 4's Result. It stands apart from `LABELS`, because its `success` must not pass for a flag. */
export const EFFECT_RESULT = ['_tag', 'Success', 'success', 'Failure', 'failure'] as const

export const LABELS = [
  // fp-ts, and Effect 3's Either.
  ['_tag', 'Right', 'right', 'Left', 'left'],
  // true-myth and @badrap/result.
  ['isOk', true, 'value', false, 'error'],
  // byethrow.
  ['type', 'Success', 'value', 'Failure', 'error'],
  // The entries of `Promise.allSettled`.
  ['status', 'fulfilled', 'value', 'rejected', 'reason'],
] as const
