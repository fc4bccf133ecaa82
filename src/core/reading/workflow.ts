// An awaitly workflow reports a bug and a cancellation as a failure. This file separates them from expected errors.
import { interruption, interruptionIn } from '../interruption.js'
import { isObject, isPlain, type Fields, type Probed } from '../objects.js'
import { failure, type UnknownResult } from '../plain.js'
import { summaryOf } from '../summary.js'
import { read } from './read.js'

const CANCELLED =
  'The workflow was cancelled. To get a failure instead, pass catchUnexpected to createWorkflow.'

interface SagaError {
  readonly originalError: unknown
  readonly compensationErrors: readonly { readonly stepName?: string; readonly error: unknown }[]
}

const hasType = (value: unknown, type: string): boolean => isObject(value) && value.type === type

/** awaitly 4 stores the tag as `type`. */
const isUnexpected = (error: Fields): boolean =>
  (error._tag ?? error.type) === 'UnexpectedError' && error.code === 'runtime-unexpected'

/** `step.all` and `step.map` report a rejection in this way, though their types do not say so. */
const isRejection = (error: Fields): boolean =>
  error.type === 'PROMISE_REJECTED' && 'cause' in error

export const isSagaError = (error: unknown): error is SagaError =>
  hasType(error, 'SAGA_COMPENSATION_ERROR') && Array.isArray((error as Fields).compensationErrors)

/** Whether awaitly made this error from a bug, a cancellation or a failed compensation. */
export const isWorkflowError = (error: unknown): error is Fields =>
  isObject(error) && (isUnexpected(error) || isRejection(error) || isSagaError(error))

/** A half-undone saga must not be retried, so it is a defect whatever its first error was. */
function sagaDefect(saga: SagaError): Error {
  let first: unknown
  try {
    first = (expectedFailure(saga.originalError) as Fields).error
  } catch (thrown) {
    first = thrown
  }
  const failed = saga.compensationErrors
  const summary = failed.map((each) => `${String(each.stepName)} (${summaryOf(each.error)})`)
  return new AggregateError(
    [first, ...failed.map(({ error }) => error)],
    `A saga was not fully undone, because a compensation failed: ${summary.join(', ')}`,
    { cause: saga },
  )
}

/** A failed step ends its workflow by throwing `{ error, meta }`. `step.all` catches that by mistake. */
function metaOfStep(thrown: unknown): Probed {
  const meta = isPlain(thrown) && 'error' in thrown ? (thrown.meta as Probed) : undefined
  return ['result', 'throw', 'fallback'].includes(meta?.origin as string) ? meta : undefined
}

/** Returns a workflow's failure if its error is an expected one. Throws a defect or an interruption. */
export function expectedFailure(error: unknown, cause?: unknown): UnknownResult {
  if (!isWorkflowError(error)) return failure(error, cause)
  if (isSagaError(error)) throw sagaDefect(error)
  const thrown = 'cause' in error ? error.cause : error
  const meta = metaOfStep(thrown)
  if (meta) return expectedFailure((thrown as Fields).error, meta.resultCause ?? meta.thrown)
  // If a step threw an `AbortError`, only the result's cause says that the workflow was cancelled.
  const cancellation = [cause, thrown].find((each) => hasType(each, 'WORKFLOW_CANCELLED')) as Probed
  // awaitly keeps only the text of the signal's reason. An Effect's interruption has the object.
  if (cancellation)
    throw interruption(interruptionIn(thrown)?.cause ?? cancellation.reason, CANCELLED)
  // A stored error has been through JSON. awaitly restores what was thrown as the result's cause.
  throw isUnexpected(error) && isPlain(error) ? (cause ?? thrown) : thrown
}

/** Like `read`, but it throws a workflow's bug or cancellation. */
export function readWorkflow(source: unknown): UnknownResult {
  const result = read(source)
  return result.ok ? result : expectedFailure(result.error, result.cause)
}
