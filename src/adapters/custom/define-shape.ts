import type { Unless } from '../../core/checks.js'
import { converter, type Converter, type Target } from '../../core/converter.js'
import { refuse } from '../../core/not-a-result.js'
import { describe, hasOnlyKeys, isObject } from '../../core/objects.js'
import { failure, success, type UnknownResult } from '../../core/plain.js'
import { nowOrAfter, type Thenable } from '../../core/thenable.js'
import type { PlainFrom } from '../../core/to-plain.js'

type Label = string | number | boolean

interface ShapeSpec {
  /** The key that tells the sides apart. */
  readonly tag: string
  /** The tag's value on a success. */
  readonly ok: Label
  /** The tag's value on a failure. */
  readonly err: Label
  /** The key of a success's payload. */
  readonly value: string
  /** The key of a failure's payload. */
  readonly error: string
}

type Side<Tag extends string, Is, Key extends string, Payload> = {
  [K in Tag | Key]: K extends Tag ? Is : Payload
} & {}

type Shaped<Spec extends ShapeSpec, T, E> =
  Side<Spec['tag'], Spec['ok'], Spec['value'], T> | Side<Spec['tag'], Spec['err'], Spec['error'], E>

interface ShapeTarget<Spec extends ShapeSpec> extends Target {
  readonly sync: Shaped<Spec, this['value'], this['error']>
}

type Tagged<Spec extends ShapeSpec> =
  Record<Spec['tag'], Spec['ok']> | Record<Spec['tag'], Spec['err']>

type PayloadOf<X, Tag extends string, Is, Key> =
  X extends Record<Tag, Is> ? (Key extends keyof X ? X[Key] : undefined) : never

/** A side may lack its payload only if the tag is all it has. */
type PayloadProblem<X, Spec extends ShapeSpec> = X extends unknown
  ? keyof X extends Spec['tag']
    ? never
    : (X extends Record<Spec['tag'], Spec['ok']> ? Spec['value'] : Spec['error']) extends keyof X
      ? never
      : 'a side lacks the payload key that defineShape was given'
  : never

interface Shape<Spec extends ShapeSpec> {
  /** Reads this shape, or a promise of it, as a `PlainResult`. */
  readonly from: <X extends Tagged<Spec> | Thenable<Tagged<Spec>>>(
    input: X & Unless<PayloadProblem<Awaited<X>, Spec>, unknown>,
  ) => PlainFrom<
    X,
    PayloadOf<Awaited<X>, Spec['tag'], Spec['ok'], Spec['value']>,
    PayloadOf<Awaited<X>, Spec['tag'], Spec['err'], Spec['error']>
  >
  /** Converts a result from any library to this shape. */
  readonly to: Converter<ShapeTarget<Spec>>
}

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
export function defineShape<const Spec extends ShapeSpec>(spec: Spec): Shape<Spec> {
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

  // Computed keys lose their literal types, which `Shape` restores.
  return {
    from: (input) => nowOrAfter(input, readShape) as never,
    to: converter<Target>({
      ok: (payload) => ({ [tag]: ok, [value]: payload }),
      err: (payload) => ({ [tag]: err, [error]: payload }),
    }) as Shape<Spec>['to'],
  }
}
