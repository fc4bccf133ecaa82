import type { Converter } from '../../core/types/target.js'
import { toPlain, type PlainTarget } from '../../core/writing/to-plain.js'

/**
 * Converts a result from any library to awaitly's `Result`, and an async one to `AsyncResult`.
 *
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * await toAwaitly(okAsync(1)) // => { ok: true, value: 1 }
 * ```
 */
export const toAwaitly: Converter<PlainTarget> = toPlain
