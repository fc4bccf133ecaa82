// The rules of `write.ts`, as types.
import type { ErrOf, Flat, HeldAt, IfNoProblem, OkOf, Output } from '../../../core/types/index.js'
import type { Requires, Source, Target, Targeting } from '../../../core/types/index.js'
import type { IsLeftOut, IsSpread, KeysOf, LabelsOf, MethodsOf, PositionsOf } from './spec-types.js'
import type { Label, ShapeSpec } from './spec.js'

/**
 * Which label is written for `Own`, the `ok` or `err` option? An option that was left out is `unknown`.
 *
 *     LabelFor<['good', 'fine'], unknown>  → 'good'
 *     LabelFor<unknown, true>              → false
 *     LabelFor<unknown, 'good'>            → never
 */
type LabelFor<Own, Other> =
  Own extends readonly [infer First, ...unknown[]] ? First
  : [LabelsOf<Own>] extends [never] ? Other extends boolean ? Exclude<boolean, Other> : never
  : LabelsOf<Own>

/**
 * Which tag does a spread payload end up with, given the one that it carries?
 *
 *     KeptLabel<'fine', ['good', 'fine'], 'bad'>  → 'fine'
 *     KeptLabel<'bad', ['good', 'fine'], 'bad'>   → 'good'
 */
type KeptLabel<Carried, Own, Other> =
  Carried extends undefined | LabelsOf<Other> ? LabelFor<Own, Other>
  : [LabelsOf<Own>] extends [never] ? Carried
  : Carried extends LabelsOf<Own> ? Carried
  : Extract<LabelsOf<Own>, Carried> | LabelFor<Own, Other>

type Holding<Key, Held> = Key extends string | number ? Record<Key, Held> : unknown

type Spread<Payload, Tag, Own, Other, Place> =
  Payload extends unknown
    ? Holding<Tag, KeptLabel<HeldAt<Payload, Tag>, Own, Other>> & {
        -readonly [Key in keyof Payload as Exclude<IsLeftOut<Place> extends true ? Key : Extract<Key, KeysOf<Place>>, KeysOf<Tag>>]: Payload[Key]
      }
    : never

/** `fill` without the `readonly` that `as const` gives it, since each object gets its own copy. @inferred */
export type Copied<Fill> =
  Fill extends readonly unknown[] | Record<string, unknown> ? { -readonly [Key in keyof Fill]: Copied<Fill[Key]> } : Fill

/** `Slots`, with `Fill` under the keys that it does not set, or may not. */
type Filled<Slots, Fill> =
  Slots extends unknown
    ? & { [Key in keyof Slots as Exclude<Key, keyof Fill>]: Slots[Key] }
      & { -readonly [Key in keyof Fill]:
            Key extends keyof Slots ? Slots[Key] | (Requires<Slots, Key> extends true ? never : Copied<Fill[Key]>)
            : Copied<Fill[Key]> }
    : never

type WithFiller<Slots, Spec extends ShapeSpec, OtherPlace> =
  IsLeftOut<Spec['fill']> extends false ? Filled<Slots, Spec['fill']>
  : Slots & (IsLeftOut<Spec['tag']> extends true ? Holding<OtherPlace, null> : unknown)

type Written<Payload, Tag, Own, Other, Place> =
  IsSpread<Place> extends true ? Spread<Payload, Tag, Own, Other, Place>
  : Holding<Tag, LabelFor<Own, Other>> & Holding<Place, Payload>

type ItemOr<Slots, Position, Gap> = Position extends keyof Slots ? Slots[Position] : Gap

type Envelope<Slots, Spec extends ShapeSpec, Gap = IsLeftOut<Spec['fill']> extends true ? null : undefined> =
  [PositionsOf<Spec>] extends [never] ? Flat<Slots>
  : 2 extends PositionsOf<Spec> | keyof Spec['fill'] ? [ItemOr<Slots, 0, Gap>, ItemOr<Slots, 1, Gap>, ItemOr<Slots, 2, Gap>]
  : [ItemOr<Slots, 0, Gap>, ItemOr<Slots, 1, Gap>]

type Shaped<Spec extends ShapeSpec, T, E> =
  | Envelope<WithFiller<Written<T, Spec['tag'], Spec['ok'], Spec['err'], Spec['value']>, Spec, Spec['error']>, Spec>
  | Envelope<WithFiller<Written<E, Spec['tag'], Spec['err'], Spec['ok'], Spec['error']>, Spec, Spec['value']>, Spec>

/** The type that a shape's `to` returns. @inferred */
export interface ShapeTarget<Spec extends ShapeSpec> extends Target {
  readonly sync: [MethodsOf<Spec>] extends [never] ? Shaped<Spec, this['value'], this['error']> : never
}

type LabelProblem<Payload, Tag, Own, Other, Place> =
  IsLeftOut<Tag> extends true ? never
  : [LabelFor<Own, Other>] extends [never]
    ? Payload extends (IsSpread<Place> extends true ? Holding<Tag, unknown> : never) ? never
    : 'there is no value to write in the tag: set ok and err to a value or a list of values'
  : never

type SpreadProblem<Payload, Place> =
  IsSpread<Place> extends false ? never
  : Payload extends Label | undefined ? 'only a plain object can be spread over several keys: map the value or error first, or give it one key'
  : never

type WriteProblem<Spec extends ShapeSpec, T, E> = [MethodsOf<Spec>] extends [never]
  ? PayloadProblem<Spec, T, E>
  : 'this shape names a method: to convert to a class, use defineTarget'

type PayloadProblem<Spec extends ShapeSpec, T, E> =
  | LabelProblem<T, Spec['tag'], Spec['ok'], Spec['err'], Spec['value']>
  | LabelProblem<E, Spec['tag'], Spec['err'], Spec['ok'], Spec['error']>
  | SpreadProblem<T, Spec['value']>
  | SpreadProblem<E, Spec['error']>

/** The `to` of `defineShape`. It converts a result of any library to your type. */
export interface ShapeConverter<Spec extends ShapeSpec> extends Targeting<ShapeTarget<Spec>> {
  <S>(result: IfNoProblem<WriteProblem<Spec, OkOf<S>, ErrOf<S>>, Source<S>>): Output<ShapeTarget<Spec>, S>
}
