// One recogniser per family of shapes. `infer.ts` has the same families as types.
import { hasOnlyKeys, isFunction, isObject, type Fields } from '../objects.js'
import { failure, success, type UnknownResult } from '../plain.js'
import { readCause, type Cause } from './cause.js'
import { isAnyExit } from './effect-brands.js'

type Recogniser = (source: Fields) => UnknownResult | undefined

/** Reads one side only, since true-myth's getter for the other side throws. */
function payload(source: Fields, ok: unknown, key: string): UnknownResult | undefined {
  if (key in source) return (ok ? success : failure)(source[key])
  return undefined
}

const valueOrError = (source: Fields, ok: unknown): UnknownResult | undefined =>
  payload(source, ok, ok ? 'value' : 'error')

/** Classes that are asked for their side. They go first: some have an `ok` that is no flag. */
const byMethod: Recogniser = (source) => {
  if (isFunction(source.isOk)) {
    const ok = source.isOk()
    // Rust style, with private payloads: oxide.ts, sapphire, ts-results-es, Result.js.
    if (isFunction(source.unwrap) && isFunction(source.unwrapErr)) {
      return ok ? success(source.unwrap()) : failure(source.unwrapErr())
    }
    // neverthrow, better-result, boxed, typescript-result.
    return valueOrError(source, ok)
  }
  // purify-ts.
  if (isFunction(source.isRight) && isFunction(source.extract)) {
    return (source.isRight() ? success : failure)(source.extract())
  }
  return undefined
}

/** true-myth and @badrap/result. */
const byIsOkFlag: Recogniser = (source) =>
  typeof source.isOk === 'boolean' ? valueOrError(source, source.isOk) : undefined

/** awaitly, try, ts-results, option-t, and hand-written results. */
const byOkFlag: Recogniser = (source) => {
  const { ok } = source
  if (typeof ok !== 'boolean') return undefined
  if ('val' in source && 'err' in source) {
    // ts-results keeps both payloads in `val`; option-t keeps its error in `err`.
    return payload(source, ok, ok || '_stack' in source ? 'val' : 'err')
  }
  // JSON drops an undefined payload, and leaves the flag alone.
  const bare = Object.hasOwn(source, 'ok') && hasOnlyKeys(source, 'ok', ok ? 'ok' : 'cause')
  if (ok) return bare || 'value' in source ? success(source.value) : undefined
  return bare || 'error' in source ? failure(source.error, source.cause) : undefined
}

/** Effect's Exit, Result and Either, and fp-ts. They precede `success`, a payload in a Result. */
const byTag: Recogniser = (source) => {
  const tag = source._tag
  if (isAnyExit(source)) {
    return tag === 'Success' ? success(source.value) : readCause(source.cause as Cause)
  }
  return tag === 'Success' || tag === 'Failure' || tag === 'Right' || tag === 'Left'
    ? payload(source, tag === 'Success' || tag === 'Right', tag.toLowerCase())
    : undefined
}

/** zod, valibot, postgrest-js, and hand-written results. */
const bySuccessFlag: Recogniser = (source) => {
  const ok = source.success
  if (typeof ok !== 'boolean') return undefined
  if ('typed' in source) return payload(source, ok, ok ? 'output' : 'issues')
  if (Object.hasOwn(source, 'success') && hasOnlyKeys(source, 'success')) {
    return (ok ? success : failure)(undefined)
  }
  return payload(source, ok, ok ? 'data' : 'error' in source ? 'error' : 'err')
}

/** byethrow, and the entries of `Promise.allSettled`. */
const byLabel: Recogniser = (source) => {
  const { type, status } = source
  if (type === 'Success' || status === 'fulfilled') return payload(source, true, 'value')
  if (type === 'Failure') return payload(source, false, 'error')
  return status === 'rejected' ? payload(source, false, 'reason') : undefined
}

/** A sync chain, from any copy of the bridge. */
const byChain: Recogniser = ({ '~result': held }) => (isObject(held) ? byOkFlag(held) : undefined)

/** Reads a sync result of any known shape. Throws the defect or interruption in an Exit. */
export const recognise: Recogniser = (source) =>
  byChain(source) ??
  byMethod(source) ??
  byIsOkFlag(source) ??
  byOkFlag(source) ??
  byTag(source) ??
  bySuccessFlag(source) ??
  byLabel(source)
