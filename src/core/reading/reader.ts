import type { Probed } from '../objects.js'
import { nowOrAfter } from '../thenable.js'
import type { Reader, ReaderTypes } from '../types/index.js'

/** Makes a reader, such as `fromTuple`, which awaits a thenable first. `K` describes its types. */
export const reader = <K extends ReaderTypes>(read: (input: unknown) => unknown): Reader<K> =>
  Object.assign((input: unknown) => nowOrAfter(input, read), {
    '~reader': true,
    '~givesPromise': 'ifAsync',
  }) as unknown as Reader<K>

export const isReader = (value: unknown): boolean => (value as Probed)?.['~reader'] === true
