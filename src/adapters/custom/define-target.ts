import { expectFunction } from '../../core/objects.js'
import type { Constructors, Converter, Target } from '../../core/types/target.js'
import { converter } from '../../core/writing/converter.js'

/**
 * Makes a converter to any library from its two constructors and, if it has one, its async type.
 *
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
  const carry: unknown = constructors.async
  if (carry !== undefined) expectFunction(carry, "defineTarget's async")
  return converter(constructors)
}
