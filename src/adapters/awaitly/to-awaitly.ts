import type { Converter } from '../../core/types/index.js'
import { toPlain, type PlainTarget } from '../../core/writing/to-plain.js'

/**
 * Converts any result to an awaitly `Result`, and an async result to an `AsyncResult`.
 *
 * @example
 * ```ts
 * import { okAsync } from 'neverthrow'
 * await toAwaitly(okAsync(1)) // => { ok: true, value: 1 }
 * ```
 */
export const toAwaitly: Converter<PlainTarget> = toPlain
