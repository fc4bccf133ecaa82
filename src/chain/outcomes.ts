import type { Fields } from '../core/objects.js'
import type { Failure } from '../core/plain.js'
import { tryRead } from '../core/reading/read.js'
import { saysOkInList } from '../core/reading/short-cuts.js'

/** What a list of results holds. */
export interface Outcomes {
  /** Each item's value or error. */
  readonly payloads: unknown[]
  /** The failures by index, in order. */
  readonly failures: Map<number, Failure>
}

/** The prototype of a class that `saysOkInList` is meant for. */
const askedPrototypeOf = (source: object): object | undefined =>
  '_unsafeUnwrap' in source ? (Object.getPrototypeOf(source) as object) : undefined

/** Reads every item, also those after a deciding one, so that no defect or mistake hides. */
export function outcomesOf(
  sources: readonly unknown[],
  refuseAt: (index: number) => never,
): Outcomes {
  const payloads = new Array<unknown>(sources.length)
  const failures = new Map<number, Failure>()
  // Lists are mostly of one kind. Items with the prototype of an earlier neverthrow Ok are asked at
  // once, without the probes for other shapes, which is where the time goes.
  let okPrototype: object | undefined

  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]
    // eslint-disable-next-line no-prototype-builtins -- through `call` it takes half as long again
    if (okPrototype?.isPrototypeOf(source as object) && saysOkInList(source as Fields)) {
      const { value } = source as Fields
      payloads[index] = value
      if (value !== undefined && typeof value !== 'function') continue
    }
    const result = tryRead(source) || refuseAt(index)
    if (result.ok) okPrototype ??= askedPrototypeOf(source as object)
    else failures.set(index, result)
    payloads[index] = result.ok ? result.value : result.error
  }
  return { payloads, failures }
}
