import { describe, hasOnlyKeys, isObject } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { refuse } from '../../core/reading/not-a-result.js'
import { nowOrAfter } from '../../core/thenable.js'
import type { Target } from '../../core/types/target.js'
import { converter } from '../../core/writing/converter.js'
import type { ShapeConverter, ShapeReader, ShapeSpec } from './shape-types.js'

const isLabel = (label: unknown): boolean =>
  typeof label === 'string' || typeof label === 'boolean' || Number.isFinite(label)

function problemIn(spec: ShapeSpec): string | undefined {
  for (const key of ['tag', 'value', 'error'] as const) {
    if (typeof spec[key] !== 'string') return `${key} must name a key, got ${describe(spec[key])}`
  }
  for (const key of ['ok', 'err'] as const) {
    if (!isLabel(spec[key])) return `${key} must be a string, a finite number or a boolean`
  }
  if (spec.ok === spec.err) return 'ok and err must differ, or the sides cannot be told apart'
  if (spec.tag === spec.value || spec.tag === spec.error) {
    return 'tag must differ from value and error, or the payload would overwrite it'
  }
  return undefined
}

/** Makes a reader and a converter for a tagged shape of your own. */
export function defineShape<const Spec extends ShapeSpec>(
  spec: Spec,
): { from: ShapeReader<Spec>; to: ShapeConverter<Spec> } {
  const problem = problemIn(spec)
  if (problem) throw new TypeError(`defineShape: ${problem}.`)
  const { tag, ok, err, value, error } = spec

  function readShape(input: unknown): UnknownResult {
    if (isObject(input) && (input[tag] === ok || input[tag] === err)) {
      const [side, key] = input[tag] === ok ? [success, value] : [failure, error]
      // JSON drops an undefined payload, and leaves the tag alone.
      if (key in input || hasOnlyKeys(input, tag)) return side(input[key])
    }
    const sides = `{ ${tag}: ${JSON.stringify(ok)}, ${value} } or { ${tag}: ${JSON.stringify(err)}, ${error} }`
    return refuse(input, '', `This shape is ${sides}; toPlain reads the libraries' results`)
  }

  // Computed keys lose their literal types, which the signature restores.
  return {
    from: (input) => nowOrAfter(input, readShape) as never,
    to: converter<Target>({
      ok: (payload) => ({ [tag]: ok, [value]: payload }),
      err: (payload) => ({ [tag]: err, [error]: payload }),
    }) as ShapeConverter<Spec>,
  }
}
