import type { ResolvesTo } from '../../core/thenable.js'
import type { IfNoProblem } from '../../core/types/steering.js'
import type { Converter, Target } from '../../core/types/target.js'
import type { PlainFrom } from '../../core/writing/to-plain.js'

type Label = string | number | boolean

/** What `defineShape` takes. For emitted declarations, not to be written by hand. */
export interface ShapeSpec {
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

/** What a shape's `to` writes. For emitted declarations, not to be written by hand. */
export interface ShapeTarget<Spec extends ShapeSpec> extends Target {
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

/** Reads a shape of your own, or a promise of it, as a `PlainResult`. */
export interface ShapeReader<Spec extends ShapeSpec> {
  <X extends Tagged<Spec> | ResolvesTo<Tagged<Spec>>>(
    input: X & IfNoProblem<PayloadProblem<Awaited<X>, Spec>, unknown>,
  ): PlainFrom<
    X,
    PayloadOf<Awaited<X>, Spec['tag'], Spec['ok'], Spec['value']>,
    PayloadOf<Awaited<X>, Spec['tag'], Spec['err'], Spec['error']>
  >
}

/** Converts a result from any library to a shape of your own. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users' declarations need a name
export interface ShapeConverter<Spec extends ShapeSpec> extends Converter<ShapeTarget<Spec>> {}
