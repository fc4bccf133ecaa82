import { describe, isClassMethod, isFunction } from '../../../core/objects.js'
import { isNothing, isObject } from '../../../core/objects.js'
import type { Fields } from '../../../core/objects.js'
import { failure, success, type UnknownResult } from '../../../core/plain.js'
import { refuse } from '../../../core/reading/not-a-result.js'
import { ignoreRejection, isThenable } from '../../../core/thenable.js'
import { emptyErrorCheck, expectPayloadKey, foreignTest } from './missing.js'
import { describeSpec, isMethodKey, isTupleSpec } from './spec.js'
import type { ShapeSpec } from './spec.js'
import type { SuccessTest } from './success-test.js'

/** Those of `keys` that are present. `fromEntries` defines keys, so `__proto__` stays one. */
export const pick = (source: Fields, keys: readonly string[]): Fields =>
  Object.fromEntries(keys.filter((key) => key in source).map((key) => [key, source[key]]))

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

function payloadAt(spec: ShapeSpec, isOk: boolean): PayloadOf {
  const place = isOk ? spec.value : spec.error
  if (place === undefined) return (envelope) => envelope
  if (typeof place === 'object')
    return (envelope) => {
      expectPayloadKey(envelope, spec, isOk)
      return pick(envelope, place)
    }

  function checkMissing(payload: unknown, envelope: Fields): unknown {
    if (spec.required) {
      const cause = `Its ${JSON.stringify(place)} is ${describe(payload)}`
      refuse(envelope, `${cause}: send a value, or set required: false`)
    }
    if (!isMethodKey(place)) expectPayloadKey(envelope, spec, isOk)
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
  const [valueOf, errorOf] = [payloadAt(spec, true), payloadAt(spec, false)]
  const checkEmptyError = emptyErrorCheck(spec)
  const decider = spec.tag ?? spec.error
  const decidingMethod = isMethodKey(decider) && decider
  const isForeign = foreignTest(spec)
  const remedy = `This shape is ${describeSpec(spec)}. For a library's result, use toPlain`

  return (input) => {
    if (!isObject(input) || Array.isArray(input) !== isTuple) return refuse(input, remedy)
    const answers = decidingMethod ? answerOf(input, decidingMethod) : input
    const isOk = isSuccess(answers)
    if (isOk === undefined || isForeign(input, isOk)) return refuse(input, remedy)
    if (!isOk) return failure(errorOf(input, answers))
    checkEmptyError?.(input)
    return success(valueOf(input, answers))
  }
}
