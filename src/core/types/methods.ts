// What a class's methods, such as `isOk()`, tell about its payload: by a type guard or a literal return.

interface Guarded<Narrowed> {
  is(): this is Narrowed
}

/** What may the method `Key` return? Anything, if there is none. */
type AnswerOf<S, Key> = S extends Record<Key & string, () => infer Answer> ? Answer : boolean

/** What does the method `Key` narrow to? It is in a tuple, which is empty if there is no guard. */
// prettier-ignore
export type GuardOf<S, Key> =
  S extends Record<Key & string, Guarded<infer Narrowed>['is']>
    // In TypeScript 5.4 any boolean method fits, with nothing to infer.
    ? unknown extends Narrowed ? [] : [Narrowed]
    : []

/**
 * Is `S[Key]` `unknown` or `any`? For a type parameter the plain question stays undecided, and with
 * it all that depends on it. Here that counts as no, since `{}` fits the `Partial` of such a type.
 */
// prettier-ignore
export type IsOpen<S, Key extends keyof S, Probe = { [K in Key]: Partial<unknown extends S[K] ? string : object> }> =
  Record<Key, {}> extends Probe ? false : true

/**
 * Has `Union` a member besides `Member`? Inference takes a member out even of a generic union, where
 * `Exclude` stays undecided. `null` keeps the union from running empty.
 */
// prettier-ignore
export type HasOther<Union, Member, Key extends PropertyKey, Padded = Record<Key, Union | null>> =
  Padded extends Record<Key, Member | infer Rest> ? [Rest] extends [null] ? false : true : true

/** Is `S` the member that a guard narrows to, in a union that has another kind too? */
// prettier-ignore
type IsRuledOut<S, Narrowed, Whole, Key extends PropertyKey> =
  [HasOther<S, Narrowed, Key>, HasOther<Whole, Narrowed, Key>] extends [false, true] ? true : false

/**
 * What is `S`, a member of `Whole`, on the side where its method `Yes` is true and `No` is false?
 * `never` if it cannot be there. A guard may name only some keys, or leave its payload open: `S`
 * then says more about `Key`.
 * @inferred
 */
// prettier-ignore
export type OnSide<S, Whole, Yes, No, Key> =
  [true, false] extends [AnswerOf<S, Yes>, AnswerOf<S, No>]
    ? GuardOf<S, Yes> extends [infer Narrowed]
      ? [Narrowed] extends [never] ? never
      : Key extends keyof Narrowed ? IsOpen<Narrowed, Key> extends true ? S : Narrowed
      : S
    : GuardOf<S, No> extends [infer Narrowed] ? IsRuledOut<S, Narrowed, Whole, keyof S> extends true ? never : S
    : S
  : never

/** Do the methods `Keys` tell nothing, as a plain `boolean` does? */
// prettier-ignore
export type TellsNothing<S, Keys> =
  (Keys extends unknown ? GuardOf<S, Keys> extends [] ? boolean extends AnswerOf<S, Keys> ? never : Keys : Keys : never) extends never
    ? true
    : false
