// How each kind of collection makes one result of many, for the sync and the async twin alike.
import { failure, success, type UnknownResult } from '../core/plain.js'
import type { Items } from './items.js'

export type Strategy = (results: UnknownResult[], rebuild: Items['rebuild']) => UnknownResult

const payloadOf = (result: UnknownResult): unknown => (result.ok ? result.value : result.error)

/** The causes of some failures, in order; `undefined` when none has one. */
function causesOf(failures: UnknownResult[]): unknown[] | undefined {
  const causes = failures.map((result) => (result.ok ? undefined : result.cause))
  return causes.some((cause) => cause !== undefined) ? causes : undefined
}

export const firstError: Strategy = (results, rebuild) =>
  results.find((result) => !result.ok) ?? success(rebuild(results.map(payloadOf)))

export const everyError: Strategy = (results, rebuild) => {
  const failures = results.filter((result) => !result.ok)
  return failures.length
    ? failure(failures.map(payloadOf), causesOf(failures))
    : success(rebuild(results.map(payloadOf)))
}

const entryOf = (result: UnknownResult): unknown =>
  result.ok ? { status: 'ok', value: result.value } : { status: 'err', reason: result.error }

export const everyOutcome: Strategy = (results, rebuild) => success(rebuild(results.map(entryOf)))

export const firstSuccess: Strategy = (results, rebuild) =>
  results.find((result) => result.ok) ?? failure(rebuild(results.map(payloadOf)), causesOf(results))
