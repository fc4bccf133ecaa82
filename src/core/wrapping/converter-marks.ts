// A converter describes itself to `wrap` with marks. They are string keys, so that all copies of the
// bridge agree on them.
import { answersEveryKey, expectFunction, type Probed } from '../objects.js'
import type { UnknownResult } from '../plain.js'

/** Makes a call, and converts its outcome. */
export type ConvertCall = (call: () => unknown) => unknown

type Convert = (source: unknown) => unknown

/** Marks a converter that takes a function and calls it on each run. */
export const markLazy = (convert: Convert): Convert => Object.assign(convert, { '~lazy': true })

export const isLazy = (convert: unknown): boolean => (convert as Probed)?.['~lazy'] === true

type Read = (source: unknown) => UnknownResult

/** Marks a converter that finds more defects in a result than `read` does, so that `onDefect` gets them. */
export const markReader = (convert: Convert, read: Read): Convert =>
  Object.assign(convert, { '~read': read })

export const readerOf = (convert: unknown): Read | undefined =>
  answersEveryKey(convert) ? undefined : (convert as { '~read'?: Read })['~read']

/** Marks a converter that turns a rejection into a result, as `toExit` does. */
export const markHoldsDefects = (convert: Convert): unknown =>
  Object.assign(convert, { '~holdsDefects': true, '~givesPromise': 'ifAsync' })

export const holdsDefects = (convert: unknown): boolean =>
  (convert as Probed)?.['~holdsDefects'] === true

/** Makes a converter that always returns a promise, even if the wrapped function throws at once. */
export function promiseConverter(convertCall: ConvertCall): unknown {
  const convert: Convert = (source) => convertCall(() => source)
  return Object.assign(convert, { '~call': convertCall, '~givesPromise': 'always' })
}

/** Whether a converter or reader is sure to return a real promise for a sync or an async input. */
export const givesPromise = (convert: unknown, isAsync: boolean): boolean => {
  const when = (convert as Probed)?.['~givesPromise']
  return when === 'always' || (when === 'ifAsync' && isAsync)
}

/** Most converters get a call's return value. Those with a mark get the call itself. */
export function convertCallWith(converter: unknown): ConvertCall {
  const remedy = 'Pass the converter itself, such as toNeverthrow'
  const convert = expectFunction(converter, 'The converter', remedy)
  if (isLazy(convert)) return convert
  const own = answersEveryKey(convert)
    ? undefined
    : (converter as { '~call'?: ConvertCall })['~call']
  return own ?? ((call) => convert(call()))
}
