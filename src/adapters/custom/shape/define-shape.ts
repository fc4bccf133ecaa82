import { reader } from '../../../core/reading/reader.js'
import type { Target } from '../../../core/types/index.js'
import { converter } from '../../../core/writing/converter.js'
import type { ShapeReader, ShapeReading } from './read-types.js'
import { readerOf } from './read.js'
import { expectSpec, type ShapeSpec } from './spec.js'
import { successTestOf } from './success-test.js'
import type { ShapeConverter } from './write-types.js'
import { writerOf } from './write.js'

/**
 * Describes a result type of your own, so that you can convert from it and to it.
 *
 * @returns `from`, which converts your type to a `PlainResult`, and `to`, which converts any result
 * to your type.
 * @throws A `TypeError` if the options contradict each other.
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * const api = defineShape({ tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' })
 * api.from({ kind: 'bad', why: 'GONE' }) // => { ok: false, error: 'GONE' }
 * api.to(ok('Ada')) // => { kind: 'good', body: 'Ada' }
 * ```
 */
export function defineShape<const Spec extends ShapeSpec>(
  options: Spec,
): { from: ShapeReader<Spec>; to: ShapeConverter<Spec> } {
  expectSpec(options)
  const isSuccess = successTestOf(options)
  return {
    from: reader<ShapeReading<Spec>>(readerOf(options, isSuccess)),
    to: converter<Target>({
      ok: writerOf(options, isSuccess, true),
      err: writerOf(options, isSuccess, false),
    }) as unknown as ShapeConverter<Spec>,
  }
}
