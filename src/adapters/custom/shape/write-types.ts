// `write.ts`, as types.
import type { Source } from '../../../core/types/checks.js'
import type { ErrOf, OkOf } from '../../../core/types/infer.js'
import type { HeldAt, Flat, Requires } from '../../../core/types/reading.js'
import type { IfNoProblem } from '../../../core/types/steering.js'
import type { Output, Target, Targeting } from '../../../core/types/target.js'
import type { IsLeftOut, IsSpread, KeysOf, LabelsOf } from './spec-types.js'
import type { MethodsOf, PositionsOf } from './spec-types.js'
import type { Label, ShapeSpec } from './spec.js'

/**
 * Which label is written for the side `Mine`? A side that was left out is `unknown`.
 *
 *     LabelFor<['good', 'fine'], unknown>  → 'good'
 *     LabelFor<unknown, true>              → false
 *     LabelFor<unknown, 'good'>            → never
 */
// prettier-ignore
type LabelFor<Mine, Theirs> =
  Mine extends readonly [infer First, ...unknown[]] ? First
  : [LabelsOf<Mine>] extends [never] ? Theirs extends boolean ? Exclude<boolean, Theirs> : never
  : LabelsOf<Mine>

/**
 * Which tag does a spread payload end up with, given the one that it carries?
 *
 *     KeptLabel<'fine', ['good', 'fine'], 'bad'>  → 'fine'
 *     KeptLabel<'bad', ['good', 'fine'], 'bad'>   → 'good'
 */
// prettier-ignore
type KeptLabel<Carried, Mine, Theirs> =
  Carried extends undefined | LabelsOf<Theirs> ? LabelFor<Mine, Theirs>
  : [LabelsOf<Mine>] extends [never] ? Carried
  : Carried extends LabelsOf<Mine> ? Carried
  : Extract<LabelsOf<Mine>, Carried> | LabelFor<Mine, Theirs>

type Holding<Key, Held> = Key extends string | number ? Record<Key, Held> : unknown

// prettier-ignore
type Spread<Payload, Tag, Mine, Theirs, Place> =
  Payload extends unknown
    ? Holding<Tag, KeptLabel<HeldAt<Payload, Tag>, Mine, Theirs>> & {
        -readonly [Key in keyof Payload as Exclude<IsLeftOut<Place> extends true ? Key : Extract<Key, KeysOf<Place>>, KeysOf<Tag>>]: Payload[Key]
      }
    : never

/** `fill` without the `readonly` that a `const` spec gives it: each envelope gets a copy. @inferred */
// prettier-ignore
export type Copied<Fill> =
  Fill extends readonly unknown[] | Record<string, unknown> ? { -readonly [Key in keyof Fill]: Copied<Fill[Key]> } : Fill

/** `Slots`, with `Fill` under the keys that it does not set, or may not. */
// prettier-ignore
type Filled<Slots, Fill> =
  Slots extends unknown
    ? & { [Key in keyof Slots as Exclude<Key, keyof Fill>]: Slots[Key] }
      & { -readonly [Key in keyof Fill]:
            Key extends keyof Slots ? Slots[Key] | (Requires<Slots, Key> extends true ? never : Copied<Fill[Key]>)
            : Copied<Fill[Key]> }
    : never

// prettier-ignore
type WithFiller<Slots, Spec extends ShapeSpec, OtherPlace> =
  IsLeftOut<Spec['fill']> extends false ? Filled<Slots, Spec['fill']>
  : Slots & (IsLeftOut<Spec['tag']> extends true ? Holding<OtherPlace, null> : unknown)

// prettier-ignore
type Written<Payload, Tag, Mine, Theirs, Place> =
  IsSpread<Place> extends true ? Spread<Payload, Tag, Mine, Theirs, Place>
  : Holding<Tag, LabelFor<Mine, Theirs>> & Holding<Place, Payload>

type ItemOr<Slots, Position, Gap> = Position extends keyof Slots ? Slots[Position] : Gap

// prettier-ignore
type Envelope<Slots, Spec extends ShapeSpec, Gap = IsLeftOut<Spec['fill']> extends true ? null : undefined> =
  [PositionsOf<Spec>] extends [never] ? Flat<Slots>
  : 2 extends PositionsOf<Spec> | keyof Spec['fill'] ? [ItemOr<Slots, 0, Gap>, ItemOr<Slots, 1, Gap>, ItemOr<Slots, 2, Gap>]
  : [ItemOr<Slots, 0, Gap>, ItemOr<Slots, 1, Gap>]

// prettier-ignore
type Shaped<Spec extends ShapeSpec, T, E> =
  | Envelope<WithFiller<Written<T, Spec['tag'], Spec['ok'], Spec['err'], Spec['value']>, Spec, Spec['error']>, Spec>
  | Envelope<WithFiller<Written<E, Spec['tag'], Spec['err'], Spec['ok'], Spec['error']>, Spec, Spec['value']>, Spec>

/** What a shape's `to` writes. @inferred */
export interface ShapeTarget<Spec extends ShapeSpec> extends Target {
  readonly sync: [MethodsOf<Spec>] extends [never]
    ? Shaped<Spec, this['value'], this['error']>
    : never
}

// prettier-ignore
type LabelProblem<Payload, Tag, Mine, Theirs, Place> =
  IsLeftOut<Tag> extends true ? never
  : [LabelFor<Mine, Theirs>] extends [never]
    ? Payload extends (IsSpread<Place> extends true ? Holding<Tag, unknown> : never) ? never
    : 'the spec has no label to write for one side: give ok and err a label or a list of them'
  : never

// prettier-ignore
type SpreadProblem<Payload, Place> =
  IsSpread<Place> extends false ? never
  : Payload extends Label | undefined ? 'only a plain object can be spread: map the payload first, or give it one key'
  : never

type WriteProblem<Spec extends ShapeSpec, T, E> = [MethodsOf<Spec>] extends [never]
  ? PayloadProblem<Spec, T, E>
  : 'a spec that names a method cannot write: write a class with defineTarget'

type PayloadProblem<Spec extends ShapeSpec, T, E> =
  | LabelProblem<T, Spec['tag'], Spec['ok'], Spec['err'], Spec['value']>
  | LabelProblem<E, Spec['tag'], Spec['err'], Spec['ok'], Spec['error']>
  | SpreadProblem<T, Spec['value']>
  | SpreadProblem<E, Spec['error']>

/** Converts a result from any library to a shape of your own. */
export interface ShapeConverter<Spec extends ShapeSpec> extends Targeting<ShapeTarget<Spec>> {
  <S>(
    source: IfNoProblem<WriteProblem<Spec, OkOf<S>, ErrOf<S>>, Source<S>>,
  ): Output<ShapeTarget<Spec>, S>
}
