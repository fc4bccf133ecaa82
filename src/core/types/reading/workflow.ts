// The types for `reading/workflow.ts`.
import type { Requires } from '../base/fields.js'

/** The keys of awaitly's own errors. Version 4 adds the last two. */
type AwaitlyKey = keyof Error | 'cause' | '_tag' | 'code' | 'hint' | 'docsUrl' | 'type' | 'toJSON'

type OtherWorkflowError =
  | { type: 'PROMISE_REJECTED'; cause: unknown }
  | { type: 'SAGA_COMPENSATION_ERROR'; compensationErrors: readonly unknown[] }

/**
 * `E` without the errors that awaitly makes of a bug or a cancellation. Its `UnexpectedError` has no
 * literal `code`, so we recognise it by its keys. A user's own error with the same tag lacks
 * `docsUrl`, or has keys that awaitly's does not.
 *
 * @inferred
 */
export type ExpectedError<E> =
  E extends { _tag: 'UnexpectedError' }
    ? ['docsUrl', keyof E, Requires<E, 'cause'>] extends [keyof E, AwaitlyKey, false] ? never : E
    : E extends OtherWorkflowError ? never : E
