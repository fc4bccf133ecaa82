import { interruption } from '../interruption.js'
import { isObject } from '../objects.js'
import { failure, type UnknownResult } from '../plain.js'
import { answersEveryKey } from '../proxies.js'
import { summaryOf } from '../summary.js'

/** A Cause of either major: a tree in Effect 3, a flat list of reasons in Effect 4. */
export interface Cause {
  readonly _tag?: string
  readonly error?: unknown
  readonly defect?: unknown
  readonly left?: Cause
  readonly right?: Cause
  readonly reasons?: readonly Cause[]
}

/** Inside a span, Effect 3 swaps an error for a Proxy that keeps the original under this key. */
const ORIGINAL = /* @__PURE__ */ Symbol.for('effect/OriginalAnnotation')

const original = (payload: unknown): unknown =>
  isObject(payload) && ORIGINAL in payload && !answersEveryKey(payload)
    ? payload[ORIGINAL]
    : payload

/** The payloads of a Cause's Fails and Dies, in order, and those of the Dies alone. */
export const flattenCause = (cause: Cause): [payloads: unknown[], defects: Set<unknown>] => {
  const payloads: unknown[] = []
  const defects = new Set()
  // A stack of our own, since a tree can be deeper than the call stack.
  const pending = [...(cause.reasons ?? [cause])].reverse()
  for (let node; (node = pending.pop());) {
    if (node.left) pending.push(node.right as Cause, node.left)
    if (node._tag === 'Fail') payloads.push(original(node.error))
    if (node._tag === 'Die') {
      // Racing branches may throw one signal, which a framework knows only by itself.
      const defect = original(node.defect)
      if (!(isObject(defect) && defects.has(defect))) payloads.push(defect)
      defects.add(defect)
    }
  }
  return [payloads, defects]
}

/** Gives the failure in a Cause, and throws its defect or interruption. */
export const readCause = (cause: Cause, abortReason?: unknown): UnknownResult => {
  const [payloads, defects] = flattenCause(cause)
  if (!payloads.length) throw interruption(abortReason)
  if (!defects.size) return failure(payloads[0], payloads.length > 1 ? cause : undefined)
  throw payloads.length > 1
    ? new AggregateError(
        payloads,
        `The Effect died: ${payloads.slice(0, 5).map(summaryOf).join(', ')}`,
        { cause },
      )
    : payloads[0]
}
