// What a method such as `isOk()` says about a class's payload, through a type guard or a literal return type.

interface Guarded<Narrowed> {
  is(): this is Narrowed
}

/**
 * What may the method `Key` return?
 *
 *     AnswerOf<{ isOk(): true }, 'isOk'>   → true
 *     AnswerOf<{ isOk(): true }, 'isErr'>  → boolean, since there is no such method
 */
type AnswerOf<S, Key> = S extends Record<Key & string, () => infer Answer> ? Answer : boolean

/**
 * What does the method `Key` narrow to? In TypeScript 5.4 any boolean method counts as a guard
 * that narrows to `unknown`.
 *
 *     GuardOf<{ isOk(): this is Good }, 'isOk'>  → [Good]
 *     GuardOf<{ isOk(): boolean }, 'isOk'>       → []
 */
export type GuardOf<S, Key> =
  S extends Record<Key & string, Guarded<infer Narrowed>['is']> ? (unknown extends Narrowed ? [] : [Narrowed])
  : []

/**
 * Is `S[Key]` `unknown` or `any`? The plain `unknown extends S[Key]` has no answer while `S[Key]` is
 * a type parameter, so this asks in the way that `IfNoProblem` explains.
 *
 *     IsUnknownAt<{ value: unknown }, 'value'>  → true
 *     IsUnknownAt<{ value: number }, 'value'>   → false
 *     IsUnknownAt<{ value: T }, 'value'>        → false
 */
export type IsUnknownAt<
  S,
  Key extends keyof S,
  Probe = { [K in Key]: Partial<unknown extends S[K] ? string : object> },
> = Record<Key, {}> extends Probe ? false : true

/**
 * Has `Union` a member besides `Member`? Inference takes a member out even of a generic union, where
 * `Exclude` has no answer. `null` stops the union from becoming `never`, and any `Key` will do.
 *
 *     HasOther<Good<T> | Bad<E>, Good<T>, 'value'>  → true
 *     HasOther<Good<T>, Good<T>, 'value'>           → false
 */
export type HasOther<Union, Member, Key extends PropertyKey, Padded = Record<Key, Union | null>> =
  Padded extends Record<Key, Member | infer Rest> ? ([Rest] extends [null] ? false : true) : true

/**
 * Is `S` just what the opposite type guard narrows to, in a union that has another class too?
 *
 *     IsOtherSide<Good, Good, Good | Bad, 'value'>  → true
 *     IsOtherSide<Bad, Good, Good | Bad, 'value'>   → false
 */
type IsOtherSide<S, Narrowed, Whole, Key extends PropertyKey> =
  [HasOther<S, Narrowed, Key>, HasOther<Whole, Narrowed, Key>] extends [false, true] ? true : false

/** `Narrowed`, or `S` if that is more precise because `Narrowed` has no known type for `Key`. */
type NarrowedOr<S, Narrowed, Key> =
  [Narrowed] extends [never] ? never
  : Key extends keyof Narrowed ? (IsUnknownAt<Narrowed, Key> extends true ? S : Narrowed)
  : S

/** `S`, or `never` if the opposite guard, `No`, narrows to it. */
type UnlessOtherGuardMatches<S, Whole, No> =
  GuardOf<S, No> extends [infer Narrowed] ? (IsOtherSide<S, Narrowed, Whole, keyof S> extends true ? never : S)
  : S

/**
 * What is `S`, a member of `Whole`, when its method `Yes` is true and `No` is false?
 * With `isOk(): this is Good` on both classes:
 *
 *     OnSide<Bad, Good | Bad, 'isErr', 'isOk', 'value'>   → Bad
 *     OnSide<Good, Good | Bad, 'isErr', 'isOk', 'value'>  → never
 *
 * @inferred
 */
export type OnSide<S, Whole, Yes, No, Key> =
  [true, false] extends [AnswerOf<S, Yes>, AnswerOf<S, No>]
    ? GuardOf<S, Yes> extends [infer Narrowed] ? NarrowedOr<S, Narrowed, Key> : UnlessOtherGuardMatches<S, Whole, No>
    : never

/** Which of the methods `Keys` are guards, or return a literal? */
type NarrowingMethods<S, Keys> =
  Keys extends unknown
    ? [GuardOf<S, Keys>, boolean] extends [[], AnswerOf<S, Keys>] ? never : Keys
    : never

/**
 * Do all the methods `Keys` return a plain `boolean`, which narrows nothing?
 *
 *     ReturnPlainBoolean<{ isOk(): boolean }, 'isOk' | 'isErr'>  → true
 *     ReturnPlainBoolean<{ isOk(): false }, 'isOk' | 'isErr'>    → false
 */
export type ReturnPlainBoolean<S, Keys> = NarrowingMethods<S, Keys> extends never ? true : false
