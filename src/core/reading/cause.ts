import { interruption } from '../interruption.js'
import { isObject } from '../objects.js'
import { failure, type UnknownResult } from '../plain.js'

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
function original(payload: unknown): unknown {
  const key = Symbol.for('effect/OriginalAnnotation')
  return isObject(payload) && key in payload ? payload[key] : payload
}

/** The payloads of a Cause's Fails and Dies, in order, and whether a Die is among them. */
export function payloadsOf(cause: Cause): [payloads: unknown[], died: boolean] {
  const payloads: unknown[] = []
  let died = false
  // A stack of our own, since a tree can be deeper than the call stack.
  const pending = [...(cause.reasons ?? [cause])].reverse()
  for (let node; (node = pending.pop());) {
    if (node.left && node.right) pending.push(node.right, node.left)
    if (node._tag === 'Fail') payloads.push(original(node.error))
    if (node._tag === 'Die') {
      payloads.push(original(node.defect))
      died = true
    }
  }
  return [payloads, died]
}

/** Gives the failure in a Cause, and throws its defect or interruption. */
export function readCause(cause: Cause, abortReason?: unknown): UnknownResult {
  const [payloads, died] = payloadsOf(cause)
  const several = payloads.length > 1
  if (died) {
    throw several ? new AggregateError(payloads, 'The Effect died', { cause }) : payloads[0]
  }
  if (!payloads.length) throw interruption(abortReason)
  return failure(payloads[0], several ? cause : undefined)
}
