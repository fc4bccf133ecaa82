// Recognises Effect's values by their shape, and reads a Cause. It works on both majors.
import { interruption } from '../interruption.js'
import { answersEveryKey, isFunction, isObject, type Fields, type Probed } from '../objects.js'
import { failure, type UnknownResult } from '../plain.js'
import { summaryOf } from '../summary.js'

const EFFECT_3 = /* @__PURE__ */ Symbol.for('effect/Effect')

/** The brand is checked, and not its owner, because Effect 3's tags answer every key like a stub. */
const isBrand = (brand: unknown): boolean =>
  isObject(brand) && isFunction(brand._A) && !answersEveryKey(brand)

/** Whether a value is an Effect of either major. */
export const isAnyEffect = (value: unknown): boolean =>
  isBrand((value as Probed)?.['~effect/Effect']) || isBrand((value as Probed)?.[EFFECT_3])

/** `_tag` is not enough to tell an Exit, since errors have one too. After JSON, it has no `pipe`. */
export const hasExitMarks = (tagged: Fields): boolean =>
  typeof tagged['~effect/Exit'] === 'string'
    ? isFunction(tagged.pipe)
    : tagged._op === tagged._tag && EFFECT_3 in tagged

/** Whether a value is an Exit of either major. */
export const isAnyExit = (value: unknown): boolean =>
  isObject(value) && (value._tag === 'Success' || value._tag === 'Failure') && hasExitMarks(value)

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

export const original = (payload: unknown): unknown =>
  isObject(payload) && ORIGINAL in payload && !answersEveryKey(payload)
    ? payload[ORIGINAL]
    : payload

/** The payloads of a Cause's Fails and Dies, in order, and those of the Dies alone. */
export const flattenCause = (cause: Cause): { payloads: unknown[]; defects: Set<unknown> } => {
  const payloads: unknown[] = []
  const defects = new Set()
  // A stack of our own, since a tree can be deeper than the call stack.
  const pending = [...(cause.reasons ?? [cause])].reverse()
  for (let node; (node = pending.pop());) {
    if (node.left) pending.push(node.right as Cause, node.left)
    if (node._tag === 'Fail') payloads.push(original(node.error))
    if (node._tag === 'Die') {
      // Parallel branches may throw the same object, such as a redirect. It must not be aggregated.
      const defect = original(node.defect)
      if (!(isObject(defect) && defects.has(defect))) payloads.push(defect)
      defects.add(defect)
    }
  }
  return { payloads, defects }
}

/** Returns the failure in a Cause. Throws if it holds a defect or only an interruption. */
export const readCause = (cause: Cause, abortReason?: unknown): UnknownResult => {
  const { payloads, defects } = flattenCause(cause)
  if (!payloads.length) throw interruption(abortReason)
  if (!defects.size) return failure(payloads[0], payloads.length > 1 ? cause : undefined)
  if (payloads.length === 1) throw payloads[0]
  const summary = payloads.slice(0, 5).map(summaryOf).join(', ')
  throw new AggregateError(payloads, `The Effect died: ${summary}`, { cause })
}
