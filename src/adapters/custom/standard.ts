import { isObject, isPlainWithOnly } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { decidingField, refuse } from '../../core/reading/not-a-result.js'
import { reader } from '../../core/reading/reader.js'
import type { ResolvesTo } from '../../core/thenable.js'
import type { HeldAt, NotAny, Reader, ReaderTypes } from '../../core/types/index.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'

type Validation = { value: unknown; issues?: undefined } | { issues: readonly unknown[] }

type IssuesOf<X> = X extends unknown ? NotAny<Exclude<HeldAt<X, 'issues'>, undefined>> : never

// prettier-ignore
type ValidValue<X> =
  X extends { issues: object } ? 0 extends 1 & X['issues'] ? HeldAt<X, 'value'> : never
  : HeldAt<X, 'value'>

/** The types of `fromStandard`. @inferred */
export interface StandardReading extends ReaderTypes {
  readonly accepts: Validation | ResolvesTo<Validation>
  readonly problem: never
  readonly output: PlainFrom<
    this['input'],
    ValidValue<Awaited<this['input']>>,
    IssuesOf<Awaited<this['input']>>
  >
}

function readValidation(input: unknown): UnknownResult {
  if (isObject(input)) {
    // `issues` decides, since valibot's failures have a `value` too. JSON drops an undefined one.
    if (input.issues) return failure(decidingField(input.issues, input))
    if ('value' in input || isPlainWithOnly(input)) return success(input.value)
  }
  return refuse(input, "fromStandard takes what schema['~standard'].validate returns")
}

/**
 * Converts the outcome of a Standard Schema validation to a result. It also takes a promise of one.
 *
 * @returns The validated value as a success, or the `issues` as a failure.
 * @throws A `NotAResultError` for anything else.
 * @example
 * ```ts
 * import { z } from 'zod'
 * await fromStandard(z.string()['~standard'].validate('a')) // => { ok: true, value: 'a' }
 * ```
 */
export const fromStandard: Reader<StandardReading> = /* @__PURE__ */ reader(readValidation)
