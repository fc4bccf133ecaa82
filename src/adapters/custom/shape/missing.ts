// Refuses an envelope whose payload is missing, where reading `undefined` could hide a failure or lose data.
import { FAILURE_KEYS, META_KEYS } from '../../../core/keys.js'
import { isNothing, type Fields, type Probed } from '../../../core/objects.js'
import { refuse } from '../../../core/reading/not-a-result.js'
import { hasOtherData } from '../../../core/reading/payloads.js'
import { describeSpec, isMethodKey, listOf, type Place, type ShapeSpec } from './spec.js'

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

/** A framework's error page has none of the shape's keys. Nor has a success that is its own value. */
export function foreignTest(spec: ShapeSpec): (input: Fields, isOk: boolean) => boolean {
  const keys = keysIn({ ...spec, fill: {} })
  return (input, isOk) =>
    !(isOk && spec.value === undefined) &&
    !keys.some((key) => key in input) &&
    hasOtherKeys(input, [])
}

/** JSON drops an undefined payload. But beside other data, a missing key may mean that it has another name. */
export function missingKeyCheck(
  place: Place,
  spec: ShapeSpec,
  isOk: boolean,
): (envelope: Fields) => void {
  const harmless = isOk && spec.ok !== undefined ? HARMLESS_ON_SUCCESS : []
  const known = [...keysIn(spec), ...harmless]
  return (envelope) => {
    if (spec.required === false || listOf(place).some((key) => key in envelope)) return
    if (!hasOtherKeys(envelope, known)) return
    const remedy =
      'correct its keys, or set required: false to read a missing value or error as undefined'
    refuse(envelope, `This shape is ${describeSpec(spec)}; ${remedy}`)
  }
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
