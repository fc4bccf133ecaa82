// Workarounds that control how the compiler infers types. `type-tests/core/inference.ts` shows each one
// in use, and what goes wrong without it.

/**
 * Is a problem known? If so the parameter's type is its message, which the compile error then
 * quotes; if not, it is `T`. In generic code nothing is known yet, and a plain conditional refuses:
 *
 *     declare function f<T>(x: T extends Promise<unknown> ? 'no promise' : T): void
 *     const g = <T>(x: T) => f(x) // error, since `x` must fit both branches
 *
 * `{}` fits the `Partial` of any undecided type, so here the compiler skips the second branch.
 *
 * @inferred
 */
export type IfNoProblem<Problem, T> =
  [{}] extends [Partial<[Problem] extends [never] ? object : string>] ? T : NoInfer<Problem>

/**
 * Infers `T` from the arguments only. Without it, the expected return type takes part too:
 *
 *     declare function f<E = Error>(onThrow?: () => E): E
 *     const wish: 'BAD' = f() // compiles, and is an Error
 *
 * Unlike `NoInfer`, it leaves no trace in the type that users see.
 *
 * @inferred
 */
export type FromArguments<T> = [T][T extends unknown ? 0 : never]

/**
 * `S`, inferred with its literal types. With a bare `S`, the compiler ignores the other branch of a
 * conditional type, and so does not see that `ok` may be the literal `true`:
 *
 *     declare function f<S>(x: S extends unknown ? S : { ok: true }): S
 *     f({ ok: true }) // { ok: boolean }
 *
 * @inferred
 */
export type KeepLiterals<S> = S & {}

/**
 * Any value. As a handler's bound it keeps a returned literal, which `const` does not before 6.0.
 * @inferred
 */
export type AnyError = string | number | boolean | {} | null | undefined

/**
 * Is `S[Key]` free of `undefined`, as far as is known? A type parameter counts as free of it. The
 * plain question stays undecided for one, and so does all that depends on it:
 *
 *     type Payload<V> = undefined extends V ? V | string : V
 *     const f = <E>(error: Payload<E>): E => error // error
 *
 * Inference takes `undefined` out of a union, and leaves a type parameter in. `null` stops the union
 * from becoming `never`.
 *
 * @inferred
 */
export type IsDefined<S, Key extends keyof S, Padded = { [K in Key]: S[K] | null }> =
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a void payload is undefined too
  Padded extends Record<Key, infer Rest | undefined | void>
    ? Padded extends Record<Key, Rest> ? true : false
    : false
