import { isObject } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { refuse } from '../../core/reading/not-a-result.js'
import { nowOrAfter, type ResolvesTo } from '../../core/thenable.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'

type Validation = { value: unknown; issues?: undefined } | { issues: readonly unknown[] }

type IssuesOf<X> = X extends { issues: infer Issues extends object } ? Issues : never

type ValidValue<X> = X extends { issues: object } ? never : X extends { value: infer T } ? T : never

function readValidation(input: unknown): UnknownResult {
  // `issues` decides, since valibot's failures have a `value` too.
  if (isObject(input) && input.issues) return failure(input.issues)
  if (isObject(input) && 'value' in input) return success(input.value)
  return refuse(input, '', "fromStandard takes what schema['~standard'].validate returns")
}

/** Reads a Standard Schema validation result, or a promise of one; the error is its `issues`. */
export function fromStandard<X extends Validation | ResolvesTo<Validation>>(
  validation: X,
): PlainFrom<X, ValidValue<Awaited<X>>, IssuesOf<Awaited<X>>> {
  return nowOrAfter(validation, readValidation) as never
}
