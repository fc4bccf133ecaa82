// What a recogniser finds in a type, and the helpers that build it.
import type { Type } from 'typescript'
import { SUCCESS_KEYS } from '../../core/keys.js'
import { hasSymbolFlag, SYMBOL } from './basics.js'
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

export type Recogniser = (shape: Shape) => Reading | undefined
export type Payload = Type | undefined | false

/** A mapped type such as `Readonly` turns methods into properties, so we also look for these names. */
const METHODS = ['isOk', 'isRight', 'pipe', 'unwrap', 'map']

const isInstance = (shape: Shape): boolean =>
  shape.type.getProperties().some((each) => hasSymbolFlag(each, SYMBOL.method)) ||
  METHODS.some((key) => shape.hasMethod(key))

/** `key` is the one that says if it succeeded. Plain results of one shape count as one library's. */
export function reading(shape: Shape, key: string, value: Payload, error: Payload): Reading {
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
export function byTwoLabels(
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

export const required = (shape: Shape, key: string): Payload => shape.has(key) && shape.at(key)
