// The rules of `read.ts`, as types.
import type { ResolvesTo } from '../../../core/thenable.js'
import type { Flat, HeldAt, IsStrict, KeysOfAny, KeysWithData } from '../../../core/types/index.js'
import type { NotAny, Reader, ReaderTypes } from '../../../core/types/index.js'
import type { PlainFrom } from '../../../core/writing/to-plain.js'
import type { HARMLESS_ON_SUCCESS } from './missing.js'
import type { Called, MethodTagProblem, MissingMethod, NameOf, Narrowed } from './method-types.js'
import type { DecidingKeys, HasWideKeys, HasWideLabels, IsLeftOut } from './spec-types.js'
import type { IsSpread, KeysOf, LabelsOf, MethodKey, MethodsOf, PositionsOf } from './spec-types.js'
import type { Label, ShapeSpec } from './spec.js'

type IsTuple<Spec extends ShapeSpec> = [PositionsOf<Spec>] extends [never] ? false : true

/** What is under a key, or what does a method give? */
type At<X, Key> = Key extends MethodKey ? Called<X, Key> : HeldAt<X, Key>

/**
 * Which members of `Tag` may be one of `Labels`?
 *
 *     Matching<'good' | 'bad', 'good'>  → 'good'
 *     Matching<string, 'good'>          → 'good'
 *     Matching<number, 'good'>          → never
 */
type Matching<Tag, Labels> = Tag extends Labels ? Tag : Extract<Labels, Tag>

/** May a tag of this type match `Own`, the `ok` or `err` option? */
type MayBe<Tag, Own, Other> =
  true extends HasWideLabels<Own> | HasWideLabels<Other> ? true
  : [TagsOnSide<Tag, Own, Other>] extends [never] ? false
  : true

type TagsOnSide<Tag, Own, Other> =
  [LabelsOf<Own>] extends [never] ? Exclude<Tag, LabelsOf<Other>> : Matching<Tag, LabelsOf<Own>>

/** What counts as no error where there is no tag. */
type Blank<Spec extends ShapeSpec> =
  true extends IsTuple<Spec> | Extract<Spec['emptyIsError'], true> ? null | undefined
  : null | undefined | false | '' | readonly [] | []

/** For each error key of `X`, whether it may be blank, and whether it may be filled. */
type MayBeBlank<X, Key, Blanks> =
  Key extends unknown ? ([Matching<NotAny<At<X, Key>>, Blanks>] extends [never] ? false : true) : never
type MayBeFilled<X, Key, Blanks> =
  Key extends unknown ? ([Exclude<At<X, Key>, Blanks>] extends [never] ? false : true) : never

type MaySucceed<X, Spec extends ShapeSpec> =
  IsLeftOut<Spec['tag']> extends true ? [IsStrict, false] extends [true, MayBeBlank<X, KeysOf<Spec['error']>, Blank<Spec>>] ? false : true
  : MayBe<NotAny<At<X, Spec['tag']>>, Spec['ok'], Spec['err']>

type MayFail<X, Spec extends ShapeSpec> =
  IsLeftOut<Spec['tag']> extends true ? true extends MayBeFilled<X, KeysOf<Spec['error']>, Blank<Spec>> ? true : false
  : MayBe<NotAny<At<X, Spec['tag']>>, Spec['err'], Spec['ok']>

type PayloadAt<X, Place, Required> =
  IsLeftOut<Place> extends true ? X
  // A spec that is not `const` has lost its keys.
  : string extends KeysOf<Place> ? unknown
  : IsSpread<Place> extends true ? Flat<{ -readonly [Key in keyof X as Extract<Key, KeysOf<Place>>]: X[Key] }>
  : [Required] extends [true] ? NonNullable<At<X, Place>>
  : At<X, Place>

/** What is `X`, a member of `Whole`, as a success and as a failure? `never` if it cannot be one. */
type AsSuccess<X, Spec extends ShapeSpec, Whole> =
  MaySucceed<X, Spec> extends true ? Narrowed<X, Whole, Spec['tag'], Spec['ok'], Spec['err'], Spec['value']> : never
type AsFailure<X, Spec extends ShapeSpec, Whole> =
  MayFail<X, Spec> extends true ? Narrowed<X, Whole, Spec['tag'], Spec['err'], Spec['ok'], Spec['error']> : never

type ValueOfMember<X, Spec extends ShapeSpec> =
  X extends unknown ? PayloadAt<X, Spec['value'], Spec['required']> : never

type ErrorOfMember<X, Spec extends ShapeSpec> =
  X extends unknown
    ? [IsLeftOut<Spec['tag']>, IsSpread<Spec['error']>] extends [true, false] ? NotAny<Exclude<At<X, Spec['error']>, Blank<Spec>>>
    : PayloadAt<X, Spec['error'], Spec['required']>
  : never

type ShapeValue<X, Spec extends ShapeSpec, Whole = X> =
  0 extends 1 & X ? unknown
  : HasWideKeys<Spec> extends true ? unknown
  : X extends unknown ? ValueOfMember<AsSuccess<X, Spec, Whole>, Spec> : never

type ShapeError<X, Spec extends ShapeSpec, Whole = X> =
  0 extends 1 & X ? unknown
  : HasWideKeys<Spec> extends true ? unknown
  : X extends unknown ? ErrorOfMember<AsFailure<X, Spec, Whole>, Spec> : never

/** A test must take the tag, and two lists of labels must cover it. */
type LabelsProblem<Tag, Ok, Err> =
  | TestProblem<Tag, Ok>
  | TestProblem<Tag, Err>
  | ([LabelsOf<Ok>] extends [never] ? never
    : [LabelsOf<Err>] extends [never] ? never
    : [Tag] extends [LabelsOf<Ok | Err>] ? never
    : 'its tag may have a third value: list that under ok or err, or leave one of them out')

type TestProblem<Tag, Side> =
  Side extends (tag: infer Taken) => unknown
    ? [Taken] extends [never] ? never : [Tag] extends [Taken] ? never : "its tag does not fit the function in ok or err: widen that function's parameter"
    : never

/** An envelope may lack its payload's key only if it has no other data. */
type PayloadProblem<X, Place, Known, Keys = Extract<KeysOf<Place>, string>> =
  [Keys] extends [never] ? never
  : [Extract<Keys, keyof X | MethodKey>] extends [never]
    ? [KeysWithData<X, Exclude<keyof X, Known>>] extends [never] ? never
    : 'it may lack the value or error key that defineShape was given: correct it, or set required: false'
  : never

type SpecKeys<Spec extends ShapeSpec> =
  KeysOf<Spec['tag']> | KeysOf<Spec['value']> | KeysOf<Spec['error']> | keyof Spec['fill']

type HarmlessKeys<Spec extends ShapeSpec> =
  IsLeftOut<Spec['ok']> extends true ? never : (typeof HARMLESS_ON_SUCCESS)[number]

/** A type that may be either a success or a failure is left to the run-time check. */
type MissingPayload<X, Spec extends ShapeSpec, Outcomes = [MaySucceed<X, Spec>, MayFail<X, Spec>]> =
  Spec['required'] extends boolean ? never
  : Outcomes extends [true, false] ? PayloadProblem<X, Spec['value'], SpecKeys<Spec> | HarmlessKeys<Spec>>
  : Outcomes extends [false, true] ? PayloadProblem<X, Spec['error'], SpecKeys<Spec>>
  : never

type MemberProblem<X, Spec extends ShapeSpec, Whole = X> =
  X extends object
    ? (X extends readonly unknown[] ? true : false) extends IsTuple<Spec>
      ? | MethodTagProblem<X, Spec>
        | ([MethodsOf<Spec>] extends [never] ? never : MissingMethod<X, Spec, AsSuccess<X, Spec, Whole>, AsFailure<X, Spec, Whole>>)
        | LabelsProblem<At<X, Spec['tag']>, Spec['ok'], Spec['err']>
        | MissingPayload<X, Spec>
      : 'a tuple needs positions, and an object needs keys: correct the options of defineShape'
    : 'return an object on every path'

/** A type with other data and without the deciding key is another shape. Every value would read the same. */
type DecidingProblem<X, Spec extends ShapeSpec, Deciding = DecidingKeys<Spec>> =
  [NameOf<Deciding> & KeysOfAny<X>] extends [never]
    ? [Exclude<KeysOfAny<X>, KeysOf<Spec['value']> | KeysOf<Spec['error']>>] extends [never] ? never
    : "it lacks the key that says whether it failed: correct the options of defineShape, or give a library's result to toPlain"
  : never

type ShapeProblem<X, Spec extends ShapeSpec> =
  0 extends 1 & X ? never
  : '~any' extends Extract<KeysOfAny<X>, '~any'> ? never
  : string extends KeysOf<Spec['tag']> ? never
  : [DecidingProblem<X, Spec>] extends [never] ? MemberProblem<X, Spec>
  : DecidingProblem<X, Spec>

/** Any object. The compiler first tries this bound itself as the input, and the key lets us notice that. */
type AnyObject = object & { readonly '~any'?: never }

type LabelFirst<Spec extends ShapeSpec> =
  Spec['tag'] extends 0 ? readonly [LabelsOf<Spec['ok']> | LabelsOf<Spec['err']>, ...unknown[]] : never

/** Keeps the labels and the tuple of an inline argument from widening. */
type Hint<Spec extends ShapeSpec> =
  IsTuple<Spec> extends true ? [] | readonly (Label | {} | undefined)[] | LabelFirst<Spec>
  : Record<KeysOf<Spec['tag']>, LabelsOf<Spec['ok']> | LabelsOf<Spec['err']>>

/** The types of a shape's `from`. @inferred */
export interface ShapeReading<Spec extends ShapeSpec> extends ReaderTypes {
  readonly accepts: Hint<Spec> | ResolvesTo<Hint<Spec>> | AnyObject
  readonly problem: ShapeProblem<Awaited<this['input']>, Spec>
  readonly output: PlainFrom<
    this['input'],
    ShapeValue<Awaited<this['input']>, Spec>,
    ShapeError<Awaited<this['input']>, Spec>
  >
}

/** The `from` of `defineShape`. It converts your type, or a promise of it, to a `PlainResult`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users' declarations need a name
export interface ShapeReader<Spec extends ShapeSpec> extends Reader<ShapeReading<Spec>> {}
