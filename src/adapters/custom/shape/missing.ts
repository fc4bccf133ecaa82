// Refuses an envelope whose payload is missing, where reading `undefined` could hide a failure or lose data.
import { FAILURE_KEYS, META_KEYS } from '../../../core/keys.js'
import { isNothing, type Fields, type Probed } from '../../../core/objects.js'
import { refuse } from '../../../core/reading/not-a-result.js'
import { hasOtherData, isPlaceholder } from '../../../core/reading/payloads.js'
import { describeSpec, isMethodKey, listOf, type ShapeSpec } from './spec.js'

/** A tag that matches `ok` proves a success, so its message and its metadata are harmless. */
export const HARMLESS_ON_SUCCESS: readonly [...typeof META_KEYS, ...typeof FAILURE_KEYS, 'msg'] =
  /* @__PURE__ */ (() => [...META_KEYS, ...FAILURE_KEYS, 'msg'] as const)()

/** The keys that a spec names. A method is listed without its parentheses. */
const keysIn = ({ tag, value, error, fill }: ShapeSpec): string[] =>
  [tag, value, error, Object.keys(fill ?? {})]
    .flatMap((place) => listOf(place))
    .map((key) => String(key).replace('()', ''))

/** A Buffer has too many keys to list. An instance may have its data behind getters. */
const hasOtherKeys = (envelope: Fields, known: string[]): boolean =>
  ArrayBuffer.isView(envelope) ||
  Object.keys(envelope).some((key) => !known.includes(key) && !isNothing(envelope[key])) ||
  (!Array.isArray(envelope) && hasOtherData(envelope, true, known))

/** Metadata that says nothing about the outcome. */
const NEUTRAL_KEYS = ['meta', 'metadata', 'timestamp', 'requestId']

/**
 * A framework's error page has none of the shape's keys. A shape without `value` takes the whole
 * object, so its success needs none of them.
 */
export function foreignTest(spec: ShapeSpec): (input: Fields, isOk: boolean) => boolean {
  const keys = keysIn({ ...spec, fill: {} })
  return (input, isOk) =>
    !(isOk && spec.value === undefined) &&
    !keys.some((key) => key in input) &&
    hasOtherKeys(input, NEUTRAL_KEYS)
}

/** The keys that do not count as other data when the value or the error is missing. */
function harmlessKeys(envelope: Fields, spec: ShapeSpec, isOk: boolean): string[] {
  const own = [...keysIn(spec), ...NEUTRAL_KEYS]
  if (!isOk) return own
  const errorKeys = listOf(spec.error).map(String)
  if (spec.tag === undefined)
    return errorKeys.some((key) => key in envelope) ? [...own, ...META_KEYS] : own
  if (spec.ok !== undefined) return [...own, ...HARMLESS_ON_SUCCESS]
  // With only `err`, an unknown tag counts as a success. So an error beside it must not be ignored.
  const isOpposite = typeof spec.err === 'boolean' && envelope[spec.tag] === !spec.err
  return own.filter((key) => isOpposite || !errorKeys.includes(key) || isPlaceholder(envelope[key]))
}

/** JSON drops an undefined payload. But beside other data, a missing key may mean that it has another name. */
export function expectPayloadKey(envelope: Fields, spec: ShapeSpec, isOk: boolean): void {
  const keys = listOf(isOk ? spec.value : spec.error)
  if (spec.required === false || keys.some((key) => key in envelope)) return
  if (!hasOtherKeys(envelope, harmlessKeys(envelope, spec, isOk))) return
  const remedy =
    'correct its options, or if a value or an error may be missing, set required: false'
  refuse(envelope, `This shape is ${describeSpec(spec)}; ${remedy}`)
}

/** Go's servers write `''` for no error, but a thrown error's message may be `''` too. */
export function emptyErrorCheck(spec: ShapeSpec): ((envelope: Fields) => void) | undefined {
  const { tag, value, error, emptyIsError, fill } = spec
  if (tag !== undefined || value === undefined || emptyIsError !== undefined) return undefined
  const errorKeys = listOf(error).filter((key) => (fill as Probed)?.[key] !== '')
  return (envelope) => {
    const lacksValue = listOf(value).every((key) => !isMethodKey(key) && isNothing(envelope[key]))
    if (lacksValue && errorKeys.some((key) => envelope[key] === ''))
      refuse(
        envelope,
        "It has no value, and its error is '': set emptyIsError to say whether that is a failure",
      )
  }
}
