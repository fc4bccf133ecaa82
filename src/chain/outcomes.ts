import { isObject, type Fields } from '../core/objects.js'
import type { UnknownResult } from '../core/plain.js'
import { tryRead } from '../core/reading/read.js'

export type Failure = Extract<UnknownResult, { ok: false }>

/** What a list of results holds. */
export interface Outcomes {
  /** Each item's value or error. */
  readonly payloads: unknown[]
  /** The failures by index, in order. */
  readonly failures: Map<number, Failure>
}

/** The prototype of a neverthrow result, if `source` is one. */
function neverthrowPrototype(source: unknown): object | undefined {
  const prototype: unknown = (source as Fields)._unsafeUnwrap && Object.getPrototypeOf(source)
  return isObject(prototype) && prototype.asyncAndThen ? prototype : undefined
}

/** Reads every item, also those after a deciding one, so that no defect or mistake hides. */
export function outcomesOf(
  sources: readonly unknown[],
  refuseAt: (index: number) => never,
): Outcomes {
  const payloads = new Array<unknown>(sources.length)
  const failures = new Map<number, Failure>()
  // Lists are mostly of one kind. Once an item has proved to be a neverthrow Ok, those with its
  // prototype need no probing, which is where the time goes.
  let okPrototype: object | undefined

  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]
    // eslint-disable-next-line no-prototype-builtins -- through `call` it takes half as long again
    if (okPrototype?.isPrototypeOf(source as object)) {
      payloads[index] = (source as Fields).value
      continue
    }
    const result = tryRead(source) || refuseAt(index)
    if (result.ok) okPrototype ??= neverthrowPrototype(source)
    else failures.set(index, result)
    payloads[index] = result.ok ? result.value : result.error
  }
  return { payloads, failures }
}
