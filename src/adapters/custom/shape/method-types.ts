// A class that a spec reads by its methods, as the plain envelope that the other types understand.
import type { OnSide } from '../../../core/types/methods.js'
import type { IsLeftOut, LabelsOf, MethodKey } from './spec-types.js'
import type { ShapeSpec } from './spec.js'

export type NameOf<Key> = Key extends `${infer Name}()` ? Name : Key

/** What does calling the method `Key` of `X` give? */
export type Called<X, Key> =
  X extends Record<NameOf<Key> & string, () => infer Given> ? Given : never

/** Which answers of a tag's method put an instance on the side `Mine`? */
type AnswersFor<Mine, Theirs> = [LabelsOf<Mine>] extends [never]
  ? Exclude<boolean, LabelsOf<Theirs>>
  : LabelsOf<Mine>

/** `X` as a tag that is a type guard narrows it on one side, whose payload is at `Place`. */
// prettier-ignore
export type Narrowed<X, Whole, Tag, Mine, Theirs, Place> =
  Tag extends MethodKey
    ? [AnswersFor<Mine, Theirs>] extends [true] ? OnSide<X, Whole, NameOf<Tag>, '~none', NameOf<Place>>
    : [AnswersFor<Mine, Theirs>] extends [false] ? OnSide<X, Whole, '~none', NameOf<Tag>, NameOf<Place>>
    : X
  : X

// prettier-ignore
type Missing<X, Key> =
  Key extends MethodKey
    ? X extends Record<NameOf<Key> & string, () => unknown> ? never : `it has no method ${Key} without parameters: correct the spec`
    : never

/** A promise equals no label. */
type AsyncTagProblem<X, Tag extends string> = [
  Extract<Called<X, Tag>, PromiseLike<unknown>>,
] extends [never]
  ? never
  : `${Tag} is async: await it in a function that returns a result`

/** Nor does a method that is not called, unless a test takes it. */
// prettier-ignore
type UncalledTagProblem<X extends Record<Tag, unknown>, Tag extends string, Sides> =
  0 extends 1 & X[Tag] ? never
  : [Extract<Sides, Test>] extends [never] ? `its tag is a method: write it as '${Tag}()'`
  : never

// prettier-ignore
type CallableTagProblem<X, Tag, Sides> =
  Tag extends MethodKey ? AsyncTagProblem<X, Tag>
  : Tag extends string ? (X extends Record<Tag, Test> ? UncalledTagProblem<X, Tag, Sides> : never)
  : never

type Test = (...args: never) => unknown

type Given<Side> = IsLeftOut<Side> extends true ? never : Side

export type MethodTagProblem<X, Spec extends ShapeSpec> = CallableTagProblem<
  X,
  Spec['tag'],
  Given<Spec['ok']> | Given<Spec['err']>
>

/** A side needs only its own method. */
export type MissingMethod<X, Spec extends ShapeSpec, OnOk, OnErr> =
  | Missing<X, IsLeftOut<Spec['tag']> extends true ? Spec['error'] : Spec['tag']>
  | Missing<OnOk, Spec['value']>
  | Missing<OnErr, Spec['error']>
