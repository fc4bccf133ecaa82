// The types for a spec that names methods, such as `tag: 'isOk()'`.
import type { OnSide } from '../../../core/types/index.js'
import type { IsLeftOut, LabelsOf, MethodKey } from './spec-types.js'
import type { ShapeSpec } from './spec.js'

export type NameOf<Key> = Key extends `${infer Name}()` ? Name : Key

/** What does calling the method `Key` of `X` give? */
export type Called<X, Key> =
  X extends Record<NameOf<Key> & string, () => infer Given> ? Given : never

/** Which answers of a tag's method match `Own`, the `ok` or `err` option? */
type AnswersFor<Own, Other> =
  [LabelsOf<Own>] extends [never] ? Exclude<boolean, LabelsOf<Other>> : LabelsOf<Own>

/** `X`, narrowed to its success or its failure by the tag's type guard. The payload is at `Place`. */
export type Narrowed<X, Whole, Tag, Own, Other, Place> =
  Tag extends MethodKey
    ? [AnswersFor<Own, Other>] extends [true] ? OnSide<X, Whole, NameOf<Tag>, '~none', NameOf<Place>>
    : [AnswersFor<Own, Other>] extends [false] ? OnSide<X, Whole, '~none', NameOf<Tag>, NameOf<Place>>
    : X
  : X

type Missing<X, Key> =
  Key extends MethodKey
    ? X extends Record<NameOf<Key> & string, () => unknown> ? never : `it has no method ${Key} without parameters: correct the options of defineShape`
    : never

/** An async tag is refused, because a promise never equals a label. */
type AsyncTagProblem<X, Tag extends string> =
  [Extract<Called<X, Tag>, PromiseLike<unknown>>] extends [never] ? never
  : `${Tag} is async: await it in a function that returns a result`

/** So is a method written without `()`, unless `ok` or `err` is a function that takes it. */
type UncalledTagProblem<X extends Record<Tag, unknown>, Tag extends string, Sides> =
  0 extends 1 & X[Tag] ? never
  : [Extract<Sides, Test>] extends [never] ? `its tag is a method: write it as '${Tag}()'`
  : never

type CallableTagProblem<X, Tag, Sides> =
  Tag extends MethodKey ? AsyncTagProblem<X, Tag>
  : Tag extends string ? (X extends Record<Tag, Test> ? UncalledTagProblem<X, Tag, Sides> : never)
  : never

type Test = (...args: never) => unknown

type Given<Side> = IsLeftOut<Side> extends true ? never : Side

export type MethodTagProblem<X, Spec extends ShapeSpec> =
  CallableTagProblem<X, Spec['tag'], Given<Spec['ok']> | Given<Spec['err']>>

/** A success needs only the method for its value, and a failure the one for its error. */
export type MissingMethod<X, Spec extends ShapeSpec, OnOk, OnErr> =
  | Missing<X, IsLeftOut<Spec['tag']> extends true ? Spec['error'] : Spec['tag']>
  | Missing<OnOk, Spec['value']>
  | Missing<OnErr, Spec['error']>
