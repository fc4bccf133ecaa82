import { describe, hasOnlyKeys, isClassMethod, isFunction } from '../../../core/objects.js'
import { isNothing, isObject } from '../../../core/objects.js'
import type { Fields } from '../../../core/objects.js'
import { failure, success, type UnknownResult } from '../../../core/plain.js'
import { refuse } from '../../../core/reading/not-a-result.js'
import { ignoreRejection, isThenable } from '../../../core/thenable.js'
import { isExact, isMethodKey, isTupleSpec, listOf } from './spec.js'
import type { Place, ShapeSpec, SideSpec } from './spec.js'
import type { SuccessTest } from './success-test.js'

/** Those of `keys` that are present. `fromEntries` defines keys, so `__proto__` stays one. */
export const pick = (source: Fields, keys: readonly string[]): Fields =>
  Object.fromEntries(keys.filter((key) => key in source).map((key) => [key, source[key]]))

function describeSpec(spec: ShapeSpec): string {
  if (isTupleSpec(spec)) return 'a tuple'
  const describeSide = (side: SideSpec | undefined, place: Place | undefined): string => {
    const labels = isFunction(side) ? [] : listOf(side).map((each) => JSON.stringify(each))
    const label = labels.length ? `: ${labels.join(' | ')}` : ''
    const tag = listOf(spec.tag).map((key) => `${String(key)}${label}`)
    return `{ ${[...tag, ...listOf(place ?? '…')].join(', ')} }`
  }
  return `${describeSide(spec.ok, spec.value)} or ${describeSide(spec.err, spec.error)}`
}

function callMethod(envelope: Fields, methodKey: string): unknown {
  const method = envelope[methodKey.slice(0, -'()'.length)]
  if (isFunction(method)) return Reflect.apply(method, envelope, [])
  return refuse(envelope, `It has no method ${methodKey}: correct the options of defineShape`)
}

/** Calls the method that decides, and gives its answer under its key, where `isSuccess` looks. */
function answerOf(envelope: Fields, methodKey: string): Fields {
  const answer = callMethod(envelope, methodKey)
  if (!isThenable(answer)) return { [methodKey]: answer }
  ignoreRejection(answer)
  const remedy = `Its ${methodKey} is async: await it in a function that returns a result`
  return refuse(envelope, remedy)
}

type PayloadOf = (envelope: Fields, answers: Fields) => unknown

function payloadAt(place: Place | undefined, spec: ShapeSpec): PayloadOf {
  if (place === undefined) return (envelope) => envelope
  if (typeof place === 'object') return (envelope) => pick(envelope, place)
  const mustHaveKey = isExact(spec) && !isMethodKey(place)

  function checkMissing(payload: unknown, envelope: Fields): unknown {
    if (spec.required) {
      const cause = `Its ${JSON.stringify(place)} is ${describe(payload)}`
      refuse(envelope, `${cause}: send a value, or set required: false`)
    }
    // JSON drops an undefined payload, so only the tag may be left.
    const lacksKey = mustHaveKey && !((place as string) in envelope)
    if (lacksKey && !hasOnlyKeys(envelope, String(spec.tag))) {
      const remedy = 'set required: false to read a missing value or error as undefined'
      refuse(envelope, `This shape is ${describeSpec(spec)}; ${remedy}`)
    }
    return payload
  }

  const rawPayload: PayloadOf = isMethodKey(place)
    ? // Without a tag, the error's method has been called already, to decide.
      (envelope, answers) => (place in answers ? answers[place] : callMethod(envelope, place))
    : (envelope) => envelope[place]

  return (envelope, answers) => {
    const payload = rawPayload(envelope, answers)
    if (isFunction(payload) && isClassMethod(envelope, String(place)))
      refuse(envelope, `Its ${String(place)} is a method: write it as '${String(place)}()'`)
    return isNothing(payload) ? checkMissing(payload, envelope) : payload
  }
}

export function readerOf(
  spec: ShapeSpec,
  isSuccess: SuccessTest,
): (input: unknown) => UnknownResult {
  const isTuple = isTupleSpec(spec)
  const [valueOf, errorOf] = [payloadAt(spec.value, spec), payloadAt(spec.error, spec)]
  const decider = spec.tag ?? spec.error
  const decidingMethod = isMethodKey(decider) && decider
  const remedy = `This shape is ${describeSpec(spec)}. For a library's result, use toPlain`

  return (input) => {
    if (!isObject(input) || Array.isArray(input) !== isTuple) return refuse(input, remedy)
    const answers = decidingMethod ? answerOf(input, decidingMethod) : input
    const isOk = isSuccess(answers)
    if (isOk === undefined) return refuse(input, remedy)
    return isOk ? success(valueOf(input, answers)) : failure(errorOf(input, answers))
  }
}
