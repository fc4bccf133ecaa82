// The marks are string keys, so that every copy of the bridge agrees on them.
import { expectFunction, type Probed, type UnknownFunction } from '../objects.js'
import { answersEveryKey } from '../proxies.js'

/** Makes a call, and converts its outcome. */
export type Converting = (call: () => unknown) => unknown

type Convert = (source: unknown) => unknown

/** Marks a converter that takes a function and calls it on each run. */
export const lazy = (convert: Convert): unknown => Object.assign(convert, { '~lazy': true })

export const isLazy = (convert: unknown): boolean => (convert as Probed)?.['~lazy'] === true

/** Marks a converter whose promise has a place for a rejection. */
export const holdingDefects = (convert: Convert): unknown =>
  Object.assign(convert, { '~holdsDefects': true, '~givesPromise': 'ifAsync' })

export const holdsDefects = (convert: unknown): boolean =>
  (convert as Probed)?.['~holdsDefects'] === true

/** Marks a converter that makes a lifted function's call itself, and always gives a promise. */
export const calling = (convert: Convert, call: Converting): unknown =>
  Object.assign(convert, { '~call': call, '~givesPromise': 'always' })

/** Whether a converter or reader is sure to give a real promise, for an input that is or is not async. */
export const givesPromise = (convert: unknown, isAsync: boolean): boolean => {
  const when = (convert as Probed)?.['~givesPromise']
  return when === 'always' || (when === 'ifAsync' && isAsync)
}

/** Hands a converter the outcome of a call, or the call itself if the converter asks for it. */
export const converting = (converter: unknown): Converting => {
  const convert: UnknownFunction & { '~call'?: Converting } = expectFunction(
    converter,
    'The converter',
    'Pass the converter itself, such as toNeverthrow',
  )
  if (isLazy(convert)) return convert
  const ownWay = answersEveryKey(convert) ? undefined : convert['~call']
  return ownWay ?? ((call) => convert(call()))
}
