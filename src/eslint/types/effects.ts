// How Effect's types are told by shape, on both majors.
import type { Type } from 'typescript'
import { isCallable } from './basics.js'
import { Shape } from './shape.js'

/** A string key in Effect 4, and a symbol in 3, which the compiler names `__@EffectTypeId@…`. */
const BRAND = /^~effect\/Effect$|^__@EffectTypeId@/

/** All that a bare Effect has. In 3 it is a Stream, a Sink and a Channel too. */
const BARE =
  /^(pipe|toJSON|toString|~effect\/Effect)$|^__@(?!\w*TypeId@)|^__@(Effect|Stream|Sink|Channel)TypeId@/

/** The success and error types of an Effect, or of what may stand for one. */
export function channelsOf(shape: Shape): { value: Type; error: Type } | undefined {
  const brand = shape.has('pipe') && shape.keys.find((key) => BRAND.test(key))
  const variance = brand && shape.at(brand)
  if (!variance) return undefined
  const [value, error] = ['_A', '_E'].map((key) =>
    new Shape(shape.checker, variance).returnedBy(key),
  )
  return value && error && { value, error }
}

/** Whether an Effect is work to be run, and not a fiber, a tag, an error or their like. */
export const isBareEffect = (shape: Shape): boolean =>
  !isCallable(shape.type) && shape.keys.every((key) => BARE.test(key))
