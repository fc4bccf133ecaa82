import { expectFunction } from '../../core/objects.js'
import type { Constructors, Converter, Target } from '../../core/types/index.js'
import { converter } from '../../core/writing/converter.js'

/**
 * Makes a converter to your own result class, or to a library that has no converter here. Pass the
 * functions that make a success and a failure, and describe their type in a `Target`.
 *
 * @returns A converter, which you can use wherever `toNeverthrow` would go.
 * @throws A `TypeError` if `ok`, `err` or `async` is not a function.
 * @example
 * ```ts
 * import oxide from 'oxide.ts'
 * import type { Target } from 'result-bridge/custom'
 * interface Oxide extends Target {
 *   sync: oxide.Result<this['value'], this['error']>
 * }
 * const toOxide = defineTarget<Oxide>({ ok: oxide.Ok, err: oxide.Err })
 * toOxide({ success: true, data: 1 }).unwrap() // => 1
 * ```
 */
export function defineTarget<F extends Target>(constructors: Constructors<F>): Converter<F> {
  expectFunction(constructors.ok, "defineTarget's ok")
  expectFunction(constructors.err, "defineTarget's err")
  const toAsync: unknown = constructors.async
  if (toAsync !== undefined) expectFunction(toAsync, "defineTarget's async")
  return converter(constructors)
}
