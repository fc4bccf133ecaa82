// The recognisers of `core/reading/families.ts`, applied to the compiler's types.
import type { Type } from 'typescript'
import { EFFECT_RESULT, FAILURE_KEYS, LABELS, META_KEYS, SUCCESS_KEYS } from '../../core/keys.js'
import type { Flag, LabelRow } from '../../core/keys.js'
import {
  firstParameterOf,
  hasSymbolFlag,
  isNothing,
  isUndefined,
  membersOf,
  SYMBOL,
} from './basics.js'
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

const byRow = (shape: Shape, [tag, ok, value, err, error]: LabelRow): Reading | undefined =>
  shape.has(tag)
    ? byTwoLabels(shape, tag, [ok, required(shape, value)], [err, required(shape, error)])
    : undefined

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

/** ts-results has `val` for both payloads, and option-t has `val` and `err`. */
const byVal: Recogniser = (shape) =>
  shape.has('ok', 'val', 'err')
    ? byTwoLabels(
        shape,
        'ok',
        [true, shape.at('val')],
        [false, shape.at(shape.has('unwrap') ? 'val' : 'err')],
      )
    : undefined

const byValibot: Recogniser = (shape) => {
  const read =
    shape.has('success', 'typed', 'output') &&
    byTwoLabels(shape, 'success', [true, shape.at('output')], [false, required(shape, 'issues')])
  return read ? { ...read, isOftenData: true } : undefined
}

/** A failure with no key for its error may keep that in the value's key, which `byFlag` does not read. */
const failsInValue = (shape: Shape, flag: Flag): boolean =>
  shape.isLabelled(flag, false) &&
  !FAILURE_KEYS.some((key) => shape.at(key)) &&
  SUCCESS_KEYS.ok.some(
    (key) => shape.has(key) && !membersOf(shape.at(key) as Type).every(isNothing),
  )

const byFlag: Recogniser = (shape) => {
  const flags = (Object.keys(SUCCESS_KEYS) as Flag[]).filter((key) =>
    shape.isLabelled(key, true, false),
  )
  const flag = flags.find((key) => shape.labelsAt(key).includes(false)) ?? flags[0]
  if (!flag || failsInValue(shape, flag)) return undefined
  const [value, error] = [SUCCESS_KEYS[flag], FAILURE_KEYS].map((keys) => payloadOf(shape, keys))
  const read = byTwoLabels(shape, flag, [true, value], [false, error])
  return read && isWidenedSuccess(shape, flag) ? { ...read, error: undefined } : read
}

const byPlain: Recogniser = (shape) =>
  shape.isLabelled('ok', true, false) && shape.has(shape.isLabelled('ok', true) ? 'value' : 'error')
    ? byFlag(shape)
    : undefined

/** The `value` of a class when its method `yes` returns true, and `no` returns false. */
function valueWhen(shape: Shape, yes: string, no: string): Payload {
  if (shape.answerOf(yes) === false || shape.answerOf(no) === true) return false
  const narrowed = shape.narrowedBy(yes)
  if (narrowed) return new Shape(shape.checker, narrowed).at('value')
  return shape.narrowedBy(no) !== shape.type && shape.at('value')
}

/** Classes that keep either payload in `value`. Without a type guard or a literal, it counts as a success. */
function byValue(shape: Shape, ok: string, err: string): Reading | undefined {
  if (!shape.has('value') || shape.has('error') || !shape.hasMethod(ok)) return undefined
  const isNarrowed = [ok, err].some(
    (key) => shape.narrowedBy(key) ?? shape.answerOf(key) !== undefined,
  )
  return reading(shape, ok, valueWhen(shape, ok, err), isNarrowed && valueWhen(shape, err, ok))
}

const byIsOk: Recogniser = (shape) =>
  shape.hasMethod('isOk') && shape.has('error')
    ? reading(shape, 'isOk', shape.at('value'), shape.at('error'))
    : byValue(shape, 'isOk', 'isErr')

const byIsRight: Recogniser = (shape) =>
  shape.has('isRight', 'unsafeCoerce', 'leftOrDefault')
    ? reading(shape, 'isRight', shape.returnedBy('unsafeCoerce'), shape.returnedBy('leftOrDefault'))
    : byValue(shape, 'isRight', 'isLeft')

const byChain: Recogniser = (shape) => {
  const inner = shape.has('to') && required(shape, '~result')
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

const byNeverthrow: Recogniser = (shape) => (shape.has('_unsafeUnwrap') ? byIsOk(shape) : undefined)

const byEffectResult: Recogniser = (shape) => byRow(shape, EFFECT_RESULT)

const byLabel: Recogniser = (shape) => LABELS.map((row) => byRow(shape, row)).find(Boolean)

export const FAMILIES: readonly Recogniser[] = [
  byPlain,
  byNeverthrow,
  byEffectResult,
  byExit,
  byRustStyle,
  byVal,
  byValibot,
  byFlag,
  byLabel,
  byIsOk,
  byIsRight,
  byChain,
]

/** Reads a sync result or an Effect. */
export const recognise: Recogniser = (shape) =>
  FAMILIES.reduce<Reading | undefined>((read, each) => read ?? each(shape), undefined) ??
  byEffect(shape)
