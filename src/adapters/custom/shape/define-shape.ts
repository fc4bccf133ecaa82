import { reader } from '../../../core/reading/reader.js'
import type { Target } from '../../../core/types/target.js'
import { converter } from '../../../core/writing/converter.js'
import type { ShapeReader, ShapeReading } from './read-types.js'
import { readerOf } from './read.js'
import { sideBy } from './side.js'
import { expectSpec, type ShapeSpec } from './spec.js'
import type { ShapeConverter } from './write-types.js'
import { writerOf } from './write.js'

/**
 * Makes a reader and a converter for a shape of your own.
 *
 * @example
 * ```ts
 * import { ok } from 'neverthrow'
 * const api = defineShape({ tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' })
 * api.from({ kind: 'bad', why: 'GONE' }) // => { ok: false, error: 'GONE' }
 * api.to(ok('Ada')) // => { kind: 'good', body: 'Ada' }
 * ```
 */
export function defineShape<const Spec extends ShapeSpec>(
  spec: Spec,
): { from: ShapeReader<Spec>; to: ShapeConverter<Spec> } {
  expectSpec(spec)
  const sideOf = sideBy(spec)
  return {
    from: reader<ShapeReading<Spec>>(readerOf(spec, sideOf)),
    to: converter<Target>({
      ok: writerOf(spec, sideOf, true),
      err: writerOf(spec, sideOf, false),
    }) as unknown as ShapeConverter<Spec>,
  }
}
