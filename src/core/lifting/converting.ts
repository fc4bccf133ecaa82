// The marks are string keys, so that every copy of the bridge agrees on them.
import { expectFunction, type Probed, type UnknownFunction } from '../objects.js'

/** Makes a call, and converts its outcome. */
export type Converting = (call: () => unknown) => unknown

/** Marks a converter that takes a function and calls it on each run. */
export const lazy = (convert: (source: unknown) => unknown): unknown =>
  Object.assign(convert, { '~lazy': true })

export const isLazy = (convert: unknown): boolean => !!(convert as Probed)?.['~lazy']

/** Marks a converter that makes a lifted function's call in a way of its own. */
export const calling = (convert: (source: unknown) => unknown, call: Converting): unknown =>
  Object.assign(convert, { '~call': call })

/** Hands a converter the outcome of a call, or the call itself if the converter asks for it. */
export const converting = (converter: unknown): Converting => {
  const convert: UnknownFunction & { '~call'?: Converting } = expectFunction(
    converter,
    'The converter',
  )
  return isLazy(convert) ? convert : (convert['~call'] ?? ((call) => convert(call())))
}
