// A converter or a reader describes itself to wrappers. The key is a string, so that all copies of the bridge agree on it.
import { answersEveryKey, expectFunction, type Probed } from './objects.js'
import type { UnknownResult } from './plain.js'

/** Makes a call, and converts its outcome. */
export type ConvertCall = (call: () => unknown) => unknown

export interface Traits {
  /** It makes a result of something else, as `fromTuple` does. */
  readonly isReader?: boolean
  /** It takes a function, and calls it on each run. */
  readonly isLazy?: boolean
  /** It turns a rejection into a result, as `toExit` does. */
  readonly holdsDefects?: boolean
  /** When it is sure to return a real promise. */
  readonly givesPromise?: 'always' | 'ifAsync' | false
  /** Makes the call itself, so that it can catch a throw. */
  readonly convertCall?: ConvertCall
  /** Finds more defects in a result than `read` does, so that `onDefect` gets them. */
  readonly read?: (source: unknown) => UnknownResult
  /** Converts a result that has been read already. */
  readonly write?: (result: UnknownResult) => unknown
  /** The converter that `write` stands in for. A spy may have copied the traits, and must still be called. */
  readonly owner?: unknown
  /** Runs a wrapped Effect on its caller's fiber. Only those who import `toEffect` bundle it. */
  readonly onSameFiber?: (call: () => unknown, options: never, args: unknown[]) => unknown
}

export function refuseOtherVersion(): never {
  throw new TypeError(
    'Two versions of result-bridge cannot work together here. Install one version in all of your packages.',
  )
}

export const withTraits = (convert: (source: never) => unknown, traits: Traits): unknown =>
  Object.assign(convert, { '~traits': traits })

/** A wrapper of version 0.1 asks for `~lazy`. Finding nothing, it would start the work at once. */
export const lazyConverter = (convert: (source: never) => unknown, traits?: Traits): unknown =>
  Object.defineProperty(withTraits(convert, { ...traits, isLazy: true }), '~lazy', {
    get: refuseOtherVersion,
  })

export function traitsOf(convert: unknown): Traits {
  const fields = (answersEveryKey(convert) ? undefined : convert) as Probed
  return (
    (fields?.['~traits'] as Traits | undefined) ?? (fields?.['~lazy'] ? refuseOtherVersion() : {})
  )
}

/** Whether a converter or reader is sure to return a real promise for a sync or an async input. */
export function givesPromise(convert: unknown, isAsync: boolean): boolean {
  const when = traitsOf(convert).givesPromise
  return when === 'always' || (when === 'ifAsync' && isAsync)
}

/** Most converters get a call's return value. Some get the call itself. */
export function convertCallWith(converter: unknown): ConvertCall {
  const remedy = 'Pass the converter itself, such as toNeverthrow'
  const convert = expectFunction(converter, 'The converter', remedy)
  const { isLazy, convertCall } = traitsOf(convert)
  return isLazy ? convert : (convertCall ?? ((call) => convert(call())))
}
