import { nowOrAfter } from '../thenable.js'
import { withTraits } from '../traits.js'
import type { Reader, ReaderTypes } from '../types/index.js'

/** Makes a reader, such as `fromTuple`, which awaits a thenable first. `K` describes its types. */
export const reader = <K extends ReaderTypes>(read: (input: unknown) => unknown): Reader<K> =>
  withTraits((input: unknown) => nowOrAfter(input, read), {
    isReader: true,
    givesPromise: 'ifAsync',
  }) as Reader<K>
