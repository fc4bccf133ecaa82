// How each kind of collection makes one result of many, for the sync and the async twin alike.
import { failure, success, type UnknownResult } from '../core/plain.js'
import type { Items } from './items.js'
import type { Outcomes } from './outcomes.js'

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
