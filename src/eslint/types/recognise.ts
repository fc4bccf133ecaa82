// The rules of `core/reading/libraries.ts` and `envelope.ts`, applied to the compiler's types.
import type { Type } from 'typescript'
import { FAILURE_KEYS, LABELS, META_KEYS, SUCCESS_KEYS, type Flag } from '../../core/keys.js'
import { firstParameterOf, hasSymbolFlag, isUndefined, membersOf, SYMBOL } from './basics.js'
import { channelsOf, isBareEffect } from './effects.js'
import { Shape } from './shape.js'

/** One member of a result's union. `value` is `undefined` if it cannot succeed, and `error` if it cannot fail. */
export interface Reading {
  /** Equal for the results of one library. */
  readonly library: string
  readonly kind: 'plain' | 'instance' | 'Effect' | 'TaskEither'
  readonly value: Type | undefined
  readonly error: Type | undefined
  /** Validation results and settled promises are often stored as data on purpose. */
  readonly isOftenData: boolean
}

export const EFFECT = 'effect'

type Recogniser = (shape: Shape) => Reading | undefined
type Payload = Type | undefined | false

/** A mapped type such as `Readonly` turns methods into properties, so we also look for these names. */
const METHODS = ['isOk', 'isRight', 'pipe', 'unwrap', 'map']

const isInstance = (shape: Shape): boolean =>
  shape.type.getProperties().some((each) => hasSymbolFlag(each, SYMBOL.method)) ||
  METHODS.some((key) => shape.hasMethod(key))

/** `key` is the one that says if it succeeded. Plain results of one shape count as one library's. */
function reading(shape: Shape, key: string, value: Payload, error: Payload): Reading {
  const kind = isInstance(shape) ? 'instance' : 'plain'
  const isFromEffect = key === '_tag' && shape.has('pipe')
  return {
    library: isFromEffect ? EFFECT : kind === 'plain' ? key : shape.originOf(key),
    kind,
    value: value || undefined,
    error: error || undefined,
    isOftenData:
      key === 'status' ||
      (!!error && new Shape(shape.checker, error).has('issues', 'message', 'name')) ||
      (shape.keys.includes('errors') && !SUCCESS_KEYS.ok.some((each) => shape.keys.includes(each))),
  }
}

/** Reads a shape whose tag may have either of two labels. */
function byTwoLabels(
  shape: Shape,
  tag: string,
  [ok, value]: [unknown, Payload],
  [err, error]: [unknown, Payload],
): Reading | undefined {
  const labels = shape.labelsAt(tag)
  const fits = labels.every((label) => (label === ok ? value : label === err && error))
  return fits
    ? reading(shape, tag, labels.includes(ok) && value, labels.includes(err) && error)
    : undefined
}

const required = (shape: Shape, key: string): Payload => shape.has(key) && shape.at(key)

/** The `unwrapErr` of @carbonteq/fp is generic, but the callback of its `mapErr` takes the error. */
function rustErrorOf(shape: Shape): Payload {
  if (!shape.has('flatZip', 'mapErr')) return shape.returnedBy('unwrapErr')
  const callback = firstParameterOf(shape.checker, shape.at('mapErr') as Type)
  return callback && firstParameterOf(shape.checker, callback)
}

const byRustStyle: Recogniser = (shape) =>
  shape.has('isOk', 'unwrap', 'unwrapErr')
    ? reading(shape, 'isOk', shape.returnedBy('unwrap'), rustErrorOf(shape))
    : undefined

const byLabel: Recogniser = (shape) =>
  LABELS.filter(([tag]) => shape.has(tag))
    .map(([tag, ok, value, err, error]) =>
      byTwoLabels(shape, tag, [ok, required(shape, value)], [err, required(shape, error)]),
    )
    .find(Boolean)

const byExit: Recogniser = (shape) =>
  shape.has('_tag', 'pipe')
    ? byTwoLabels(
        shape,
        '_tag',
        ['Success', required(shape, 'value')],
        ['Failure', shape.has('cause') && channelsOf(shape)?.error],
      )
    : undefined

const KNOWN_KEYS = ['ok', 'success', ...SUCCESS_KEYS.ok, ...FAILURE_KEYS, ...META_KEYS]

/** The payload under the first of `keys` that has one; none, if data beside it would be lost. */
function payloadOf(shape: Shape, keys: readonly string[]): Payload {
  const holdsData = (key: string): boolean => {
    const inner = shape.at(key)
    return !!inner && !membersOf(inner).every(isUndefined)
  }
  const isSafe =
    keys.some((key) => shape.has(key)) ||
    shape.keys.every((key) => KNOWN_KEYS.includes(key) || !holdsData(key))
  const key = keys.find(holdsData)
  return isSafe && (key ? shape.at(key) : shape.checker.getUndefinedType())
}

/** The flag of `return { success: true }` widens to `boolean`, though it is never false. */
export const isWidenedSuccess = (shape: Shape, flag: Flag): boolean =>
  shape.labelsAt(flag).includes(true) &&
  (!FAILURE_KEYS.some((key) => shape.at(key)) || shape.isAlwaysWrittenTrue(flag))

const byFlag: Recogniser = (shape) => {
  const flag = (Object.keys(SUCCESS_KEYS) as Flag[]).find((key) =>
    shape.isLabelled(key, true, false),
  )
  if (!flag) return undefined
  const under = (value: Payload, error: Payload): Reading | undefined =>
    byTwoLabels(shape, flag, [true, value], [false, error])
  // ts-results has `val` for both payloads, and option-t has `val` and `err`.
  if (shape.has('val', 'err'))
    return under(shape.at('val'), shape.at(shape.has('unwrap') ? 'val' : 'err'))
  if (shape.has('typed', 'output')) {
    const valibot = under(shape.at('output'), required(shape, 'issues'))
    return valibot && { ...valibot, isOftenData: true }
  }
  const read = under(payloadOf(shape, SUCCESS_KEYS[flag]), payloadOf(shape, FAILURE_KEYS))
  return read && isWidenedSuccess(shape, flag) ? { ...read, error: undefined } : read
}

/** The `value` of a class when its method `yes` returns true, and `no` returns false. */
function valueWhen(shape: Shape, yes: string, no: string): Payload {
  if (shape.answerOf(yes) === false || shape.answerOf(no) === true) return false
  const narrowed = shape.narrowedBy(yes)
  if (narrowed) return new Shape(shape.checker, narrowed).at('value')
  return shape.narrowedBy(no) !== shape.type && shape.at('value')
}

/** Classes that keep either payload in `value`. Without a type guard or a literal, it counts as a success. */
const byValue: Recogniser = (shape) => {
  const [ok, err] = shape.hasMethod('isOk') ? ['isOk', 'isErr'] : ['isRight', 'isLeft']
  if (!shape.has('value') || shape.has('error') || !shape.hasMethod(ok)) return undefined
  const isNarrowed = [ok, err].some(
    (key) => shape.narrowedBy(key) ?? shape.answerOf(key) !== undefined,
  )
  return reading(shape, ok, valueWhen(shape, ok, err), isNarrowed && valueWhen(shape, err, ok))
}

const byMethod: Recogniser = (shape) => {
  if (shape.hasMethod('isOk') && shape.has('error')) {
    return reading(shape, 'isOk', shape.at('value'), shape.at('error'))
  }
  if (shape.has('isRight', 'unsafeCoerce', 'leftOrDefault')) {
    return reading(
      shape,
      'isRight',
      shape.returnedBy('unsafeCoerce'),
      shape.returnedBy('leftOrDefault'),
    )
  }
  return undefined
}

const byChain: Recogniser = (shape) => {
  const inner = required(shape, '~result')
  if (!inner) return undefined
  const [value, error] = ['value', 'error'].map((key) =>
    membersOf(inner)
      .map((side) => new Shape(shape.checker, side).at(key))
      .find(Boolean),
  )
  return { ...reading(shape, '~result', value, error), library: '~result' }
}

const byEffect: Recogniser = (shape) => {
  const channels = channelsOf(shape)
  return channels && isBareEffect(shape)
    ? { ...channels, library: EFFECT, kind: 'Effect', isOftenData: false }
    : undefined
}

/** Reads a sync result or an Effect, in the order of the bridge's own types. */
export const recognise: Recogniser = (shape) =>
  byRustStyle(shape) ??
  byExit(shape) ??
  (shape.has('_tag') ? byLabel(shape) : undefined) ??
  byFlag(shape) ??
  byLabel(shape) ??
  byValue(shape) ??
  byMethod(shape) ??
  byChain(shape) ??
  byEffect(shape)
