// Reads a list of results, and combines them into one. The sync and async collections share this.
import { failure, success, type Failure, type UnknownResult } from '../core/plain.js'
import { rememberClass, valueOfOk } from '../core/reading/fast-paths.js'
import { tryRead } from '../core/reading/read.js'
import type { Items } from './items.js'

interface Outcomes {
  /** Each item's value or error. */
  readonly payloads: unknown[]
  /** The failures by index, in order. */
  readonly failures: Map<number, Failure>
}

/** Reads every item, even after the first failure, so that a later defect or mistake is not hidden. */
export function outcomesOf(sources: Items['sources'], refuse: (index: number) => never): Outcomes {
  const payloads = new Array<unknown>(sources.length)
  const failures = new Map<number, Failure>()
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]
    payloads[index] = valueOfOk(source)
    if (payloads[index] !== undefined) continue
    const result = tryRead(source) || refuse(index)
    if (result.ok) rememberClass(source, true)
    else failures.set(index, result)
    payloads[index] = result.ok ? result.value : result.error
  }
  return { payloads, failures }
}

export type Strategy = (outcomes: Outcomes, rebuild: Items['rebuild']) => UnknownResult

/** One cause per error, in order; `undefined` when no failure has one. */
function causesOf({ failures }: Outcomes): unknown[] | undefined {
  const causes = Array.from(failures.values(), ({ cause }) => cause)
  return causes.some((cause) => cause !== undefined) ? causes : undefined
}

export const firstError: Strategy = ({ payloads, failures }, rebuild) => {
  const [first] = failures.values()
  return first ?? success(rebuild(payloads))
}

export const everyError: Strategy = (outcomes, rebuild) => {
  const errors = Array.from(outcomes.failures.values(), ({ error }) => error)
  return errors.length ? failure(errors, causesOf(outcomes)) : success(rebuild(outcomes.payloads))
}

export const everyOutcome: Strategy = ({ payloads, failures }, rebuild) => {
  const entries = payloads.map((payload, index) =>
    failures.has(index) ? { status: 'err', reason: payload } : { status: 'ok', value: payload },
  )
  return success(rebuild(entries))
}

export const firstSuccess: Strategy = (outcomes, rebuild) => {
  const { payloads, failures } = outcomes
  const first = payloads.findIndex((_, index) => !failures.has(index))
  return first < 0 ? failure(rebuild(payloads), causesOf(outcomes)) : success(payloads[first])
}
