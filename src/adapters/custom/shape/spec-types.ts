// Questions about a spec's type, in which a field that was left out is `unknown`.
import type { Label, ShapeSpec } from './spec.js'

export type IsLeftOut<Field> = unknown extends Field ? true : false

/** Which labels does the `ok` or `err` option name? None, if it is a test or was left out. */
export type LabelsOf<Side> = Side extends readonly (infer Each)[] ? Each : Extract<Side, Label>

/** Which keys or positions does a place name? */
export type KeysOf<Place> =
  Place extends readonly (infer Each extends string)[] ? Each : Extract<Place, string | number>

/** Is the payload spread over the envelope, as a list of keys or as the whole of it? */
export type IsSpread<Place> = Place extends string | number ? false : true

export type PositionsOf<Spec extends ShapeSpec> =
  Extract<Spec['tag'], number> | Extract<Spec['value'], number> | Extract<Spec['error'], number>

export type MethodKey = `${string}()`

/** Which methods does a spec name? */
export type MethodsOf<Spec extends ShapeSpec> =
  Extract<Spec['tag'], MethodKey> | Extract<Spec['value'], MethodKey> | Extract<Spec['error'], MethodKey>

type IsWide<Literals> = string extends Literals ? true : number extends Literals ? true : false

/** The keys that say whether it failed. */
export type DecidingKeys<Spec extends ShapeSpec> =
  KeysOf<IsLeftOut<Spec['tag']> extends true ? Spec['error'] : Spec['tag']>

/** Have a spec's keys widened to `string`, as they do in a variable without `as const`? */
export type HasWideKeys<Spec extends ShapeSpec> = IsWide<DecidingKeys<Spec>>

/** Have the labels of `ok` or `err` widened? `string` → true, `boolean` → true, `'good' | 'fine'` → false. */
export type HasWideLabels<Side> = boolean extends LabelsOf<Side> ? true : IsWide<LabelsOf<Side>>
