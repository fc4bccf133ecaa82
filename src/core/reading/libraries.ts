// One recogniser per family of libraries. `types/libraries.ts` has the same families as types.
import { LABELS } from '../keys.js'
import { answersEveryKey, isNothing, isObject, type Fields } from '../objects.js'
import { resultAt, resultOf, success, type Recognised } from '../plain.js'
import { byMethod } from './classes.js'
import { isAnyExit, readCause, type Cause } from './effect.js'
import { readEnvelope } from './envelope.js'
import { hasOnlyData } from './other-data.js'

type Recogniser = (source: Fields) => Recognised

const byLabel: Recogniser = (source) => {
  for (const [tag, ok, value, err, error] of LABELS) {
    const label = source[tag]
    if (label !== ok && label !== err) continue
    const key = label === ok ? value : error
    // JSON drops an undefined payload and leaves only the tag. Effect's errors, with `pipe`, look alike.
    const hasPayload =
      key in source || (Object.hasOwn(source, tag) && !source.pipe && hasOnlyData(source, tag))
    return hasPayload && resultAt(source, key, label === ok)
  }
  return false
}

/** This runs before the flags are read, because `success` is the payload of Effect's Result. */
const byTag: Recogniser = (source) => {
  if (!isAnyExit(source)) return '_tag' in source && byLabel(source)
  return source._tag === 'Success' ? success(source.value) : readCause(source.cause as Cause)
}

/** ts-results has `val` for both payloads, and `err` as a second flag. option-t has `val` and `err`. */
const byVal: Recogniser = (source) => {
  if (typeof source.ok !== 'boolean' || !('err' in source)) return false
  // Since 3.3, a failure of ts-results has `_stack`, also where JSON has dropped its `val`.
  if ('_stack' in source) return resultOf(source.ok, source.val)
  // An error of option-t may be `true` as well, but its failure has no `val` and no methods.
  const isTsResults = source.err === true && (!isNothing(source.val) || 'unwrap' in source)
  return 'val' in source && resultOf(source.ok, source.ok || isTsResults ? source.val : source.err)
}

const byValibot: Recogniser = (source) =>
  typeof source.success === 'boolean' &&
  source.typed !== undefined &&
  (source.success ? 'output' : 'issues') in source &&
  resultOf(source.success, source.success ? source.output : source.issues)

/** Reads a sync result of any known shape. Throws the defect or interruption in an Exit. */
export const recognise: Recogniser = (source) => {
  // `{ ok, value }` and `{ ok, error }` need no further checks. On a stub, only a flag can be trusted.
  const isPlainResult =
    typeof source.ok === 'boolean' && source[source.ok ? 'value' : 'error'] !== undefined
  if (isPlainResult || answersEveryKey(source)) return readEnvelope(source)
  // A sync chain, from any copy of the bridge.
  if (isObject(source['~result'])) return readEnvelope(source['~result'])
  return (
    // Methods come first, because some classes have an `ok` that is not a flag.
    byMethod(source) ||
    byTag(source) ||
    byVal(source) ||
    byValibot(source) ||
    readEnvelope(source) ||
    byLabel(source)
  )
}
