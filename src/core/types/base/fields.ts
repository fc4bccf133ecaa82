// What the types find in one member of a result's union.

/** The payloads that a member holds, or why it is no result. */
export type Reading<T, E, Problem = never> = { value: T; error: E; problem: Problem }

/** A `Reading` without a problem. */
export type Readable = Reading<unknown, unknown>

export type Ok<T> = Reading<T, never>
export type Err<E> = Reading<never, E>
export type Unreadable<Problem> = Reading<never, never, Problem>

/** Does every value of `S` have `Key`? Not if it is optional, or comes from an index signature. @inferred */
export type Requires<S, Key> = S extends Record<Key & PropertyKey, unknown> ? true : false

/**
 * What does `S` hold under `Key`, which it may lack?
 *
 *     HeldAt<{ a: 1 }, 'a'>              → 1
 *     HeldAt<Record<string, 1>, 'a'>     → 1 | undefined
 *     HeldAt<{ a: 1 }, 'b'>              → undefined
 *
 * @inferred
 */
export type HeldAt<S, Key> =
  Key extends keyof S ? (Requires<S, Key> extends true ? S[Key] : S[Key] | undefined) : undefined

/** `T`, or `unknown` in place of `any`. @inferred */
export type NotAny<T> = 0 extends 1 & T ? unknown : T

/** An intersection as one object type, which reads better and compares faster. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {}

/** Which keys does any member of a union have? @inferred */
export type KeysOfAny<X> = X extends unknown ? keyof X : never

/** Is `strictNullChecks` on? Without it, any payload may be `null`, whatever its type says. */
export type IsStrict = null extends {} ? false : true
