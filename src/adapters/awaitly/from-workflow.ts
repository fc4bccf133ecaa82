import { reader } from '../../core/reading/reader.js'
import { readWorkflow } from '../../core/reading/workflow.js'
import type { AnySource, ErrOf, ExpectedError, OkOf, ProblemOf } from '../../core/types/index.js'
import type { Reader, ReaderTypes } from '../../core/types/index.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'

/** The types of `fromWorkflow`. @inferred */
export interface WorkflowReading extends ReaderTypes {
  // Other values are accepted here, so that `problem` can name the remedy for them.
  readonly accepts: AnySource | {}
  readonly problem: ProblemOf<this['input']>
  readonly output: PlainFrom<
    this['input'],
    OkOf<this['input']>,
    ExpectedError<ErrOf<this['input']>>
  >
}

/**
 * Takes the result of an awaitly workflow, or a promise of it, and leaves only the errors that you
 * expect. A workflow reports a bug or a cancellation as an `UnexpectedError`. This function
 * throws the original error instead, or an `AbortError`. `wrapAwaitly`, `toEffect` and `toExit` do
 * not need it.
 *
 * @returns The workflow's result, with only your own errors in its type.
 * @throws What the workflow's code threw, or an `AbortError` if the workflow was cancelled. An
 * `AggregateError` if a saga's compensation failed.
 * @example
 * ```ts
 * import { createWorkflow } from 'awaitly/workflow'
 * const workflow = createWorkflow('parse')
 * await fromWorkflow(workflow.run(() => Number('7'))) // => { ok: true, value: 7 }
 * await fromWorkflow(workflow.run(() => new URL(''))).catch(String) // => 'TypeError: Invalid URL'
 * ```
 */
export const fromWorkflow: Reader<WorkflowReading> = /* @__PURE__ */ reader(readWorkflow)
