// A workflow reports a bug and a cancellation as a failure, with an `UnexpectedError`.
import { interruption, interruptionIn } from '../../core/interruption.js'
import { isPlain, type Probed } from '../../core/objects.js'
import type { Failure, UnknownResult } from '../../core/plain.js'
import { read } from '../../core/reading/read.js'
import { reader } from '../../core/reading/reader.js'
import type { AnySource, ErrOf, OkOf, ProblemOf, Reader } from '../../core/types/index.js'
import type { ReaderTypes, Requires } from '../../core/types/index.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'

/** The keys of awaitly's own errors. Version 4 adds the last two. */
type AwaitlyKey = keyof Error | 'cause' | '_tag' | 'code' | 'hint' | 'docsUrl' | 'type' | 'toJSON'

/**
 * `E` without awaitly's `UnexpectedError`. That type has no literal `code`, so we recognise it by its
 * keys. A user's own error with the same tag lacks `docsUrl`, or has keys that awaitly's does not.
 */
// prettier-ignore
type Expected<E> =
  E extends { _tag: 'UnexpectedError' }
    ? ['docsUrl', keyof E, Requires<E, 'cause'>] extends [keyof E, AwaitlyKey, false] ? never : E
    : E

/** The types of `fromWorkflow`. @inferred */
export interface WorkflowReading extends ReaderTypes {
  // Other values are accepted here, so that `problem` can name the remedy for them.
  readonly accepts: AnySource | {}
  readonly problem: ProblemOf<this['input']>
  readonly output: PlainFrom<this['input'], OkOf<this['input']>, Expected<ErrOf<this['input']>>>
}

const CANCELLED =
  'The workflow was cancelled. To get a failure instead, pass catchUnexpected to createWorkflow.'

/** awaitly 4 stores the tag as `type`. */
const isUnexpected = (error: Probed): boolean =>
  (error?._tag ?? error?.type) === 'UnexpectedError' && error?.code === 'runtime-unexpected'

/** `step.all` and `step.map` report a rejection in this way, though their types do not say so. */
const isRejection = (error: Probed, cause: Probed): boolean =>
  error?.type === 'PROMISE_REJECTED' && cause?.type === 'PROMISE_REJECTION'

const isCancellation = (cause: unknown): cause is { reason?: unknown } =>
  (cause as Probed)?.type === 'WORKFLOW_CANCELLED'

/** What to throw for a failure whose error is an `UnexpectedError`. */
function thrownFor({ error, cause }: Failure): unknown {
  const thrown = 'cause' in (error as Error) ? (error as Error).cause : error
  // If a step threw an `AbortError`, only the result's cause says that the workflow was cancelled.
  const cancellation = [cause, thrown].find(isCancellation)
  // awaitly keeps only the text of the signal's reason. An Effect's interruption has the object.
  if (cancellation)
    return interruption(interruptionIn(thrown)?.cause ?? cancellation.reason, CANCELLED)
  // A stored error has been through JSON. awaitly restores what was thrown as the result's cause.
  return isPlain(error) ? (cause ?? thrown) : thrown
}

function readWorkflow(input: unknown): UnknownResult {
  const result = read(input)
  if (result.ok) return result
  const error = result.error as Probed
  if (isUnexpected(error)) throw thrownFor(result)
  if (isRejection(error, result.cause as Probed)) throw error?.cause
  return result
}

/**
 * Takes the result of an awaitly workflow, or a promise of it, and leaves only the errors that you
 * expect. A workflow reports a bug or a cancellation as an `UnexpectedError`. This function
 * throws the original error instead, or an `AbortError`.
 *
 * @returns The workflow's result, without `UnexpectedError` in its error type.
 * @throws What the workflow's code threw, or an `AbortError` if the workflow was cancelled.
 * @example
 * ```ts
 * import { createWorkflow } from 'awaitly/workflow'
 * const workflow = createWorkflow('parse')
 * await fromWorkflow(workflow.run(() => Number('7'))) // => { ok: true, value: 7 }
 * await fromWorkflow(workflow.run(() => new URL(''))).catch(String) // => 'TypeError: Invalid URL'
 * ```
 */
export const fromWorkflow: Reader<WorkflowReading> = /* @__PURE__ */ reader(readWorkflow)
