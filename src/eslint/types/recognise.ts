// The recognisers of `core/reading/families.ts`, applied to the compiler's types.
import type { Type } from 'typescript'
import { EFFECT_RESULT, LABELS, type LabelRow } from '../../core/keys.js'
import { firstParameterOf, membersOf } from './basics.js'
import { channelsOf, isBareEffect } from './effects.js'
import { byFlag, byPlain } from './envelope.js'
import { byTwoLabels, EFFECT, reading, required } from './reading.js'
import type { Payload, Reading, Recogniser } from './reading.js'
import { Shape } from './shape.js'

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
