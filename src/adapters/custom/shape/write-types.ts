// `write.ts`, as types.
import type { Source } from '../../../core/types/checks.js'
import type { ErrOf, OkOf } from '../../../core/types/infer.js'
import type { HeldAt, Flat } from '../../../core/types/reading.js'
import type { IfNoProblem } from '../../../core/types/steering.js'
import type { Output, Target, Targeting } from '../../../core/types/target.js'
import type { IsLeftOut, IsSpread, KeysOf, LabelsOf, PositionsOf } from './spec-types.js'
import type { Label, ShapeSpec } from './spec.js'

/** Which label is written for the side `Mine`? `never` if the spec gives none. */
// prettier-ignore
type LabelFor<Mine, Theirs> =
  Mine extends readonly [infer First, ...unknown[]] ? First
  : [LabelsOf<Mine>] extends [never] ? Theirs extends boolean ? Exclude<boolean, Theirs> : never
  : LabelsOf<Mine>

/** Which tag does a spread payload end up with, given the one that it carries? */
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

// prettier-ignore
type Written<Payload, Tag, Mine, Theirs, Place, OtherPlace> =
  & (IsSpread<Place> extends true ? Spread<Payload, Tag, Mine, Theirs, Place> : Holding<Tag, LabelFor<Mine, Theirs>> & Holding<Place, Payload>)
  & (IsLeftOut<Tag> extends true ? Holding<OtherPlace, null> : unknown)

type ItemOrNull<Slots, Position> = Position extends keyof Slots ? Slots[Position] : null

// prettier-ignore
type Envelope<Slots, Positions> =
  [Positions] extends [never] ? Flat<Slots>
  : 2 extends Positions ? [ItemOrNull<Slots, 0>, ItemOrNull<Slots, 1>, ItemOrNull<Slots, 2>]
  : [ItemOrNull<Slots, 0>, ItemOrNull<Slots, 1>]

type Shaped<Spec extends ShapeSpec, T, E> =
  | Envelope<
      Written<T, Spec['tag'], Spec['ok'], Spec['err'], Spec['value'], Spec['error']>,
      PositionsOf<Spec>
    >
  | Envelope<
      Written<E, Spec['tag'], Spec['err'], Spec['ok'], Spec['error'], Spec['value']>,
      PositionsOf<Spec>
    >

/** What a shape's `to` writes. For emitted declarations, not to be written by hand. */
export interface ShapeTarget<Spec extends ShapeSpec> extends Target {
  readonly sync: Shaped<Spec, this['value'], this['error']>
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

type WriteProblem<Spec extends ShapeSpec, T, E> =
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
