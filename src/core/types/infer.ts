// The families of `shapes.ts`, as types. Payloads are taken by field, never through a library's own
// type, so that two versions of a library both work and nothing is imported.

/** What one member of a result's union holds, or why it is no result. */
interface Reading<T, E, Problem = never> {
  value: T
  error: E
  problem: Problem
}

/** A `Reading` without a problem. */
export type Readable = Reading<unknown, unknown>

type Ok<T> = Reading<T, never>
type Err<E> = Reading<never, E>

type Field<S, Key, Absent> = Key extends keyof S ? S[Key] : Absent

// prettier-ignore
type ByIsOk<S> =
  S extends { unwrap(): infer T; unwrapErr(): infer E } ? Reading<T, E>
  : S extends { isOk: true; value: infer T } ? Ok<T>
  : S extends { isOk: false; error: infer E } ? Err<E>
  : S extends { value: unknown } | { error: unknown } ? Reading<Field<S, 'value', never>, Field<S, 'error', never>>
  : NoResult<S>

// prettier-ignore
type ByOkFlag<S> =
  S extends { ok: true; val: infer T; err: unknown } ? Ok<T>
  : S extends { ok: false; val: infer E; err: true; unwrap: unknown } ? Err<E>
  : S extends { ok: false; val: null; err: infer E } ? Err<E>
  : keyof S extends 'ok' | 'value' | 'error' | 'cause'
    ? S extends { ok: true } ? Ok<Field<S, 'value', undefined>>
    : S extends { ok: false } ? Err<Field<S, 'error', undefined>> : NoResult<S>
  : NoResult<S>

type FailOf<Reason> = Reason extends { _tag: 'Fail'; error: infer E } ? E : never

// prettier-ignore
type ByTag<S> =
  S extends { _tag: 'Right'; right: infer T } ? Ok<T>
  : S extends { _tag: 'Left'; left: infer E } ? Err<E>
  : S extends { _tag: 'Success'; success: infer T } ? Ok<T>
  : S extends { _tag: 'Failure'; failure: infer E } ? Err<E>
  : S extends { _tag: 'Success'; value: infer T; pipe: unknown } ? Ok<T>
  : S extends { _tag: 'Failure'; cause: infer Cause; pipe: unknown }
    ? Err<FailOf<Cause extends { reasons: readonly (infer Reason)[] } ? Reason : Cause>>
  : NoResult<S>

// prettier-ignore
type BySuccessFlag<S> =
  S extends { success: true; typed: boolean; output: infer T } ? Ok<T>
  : S extends { success: false; typed: boolean; issues: infer E } ? Err<E>
  : S extends { success: true; data: infer T } ? Ok<T>
  : S extends { success: false; error: infer E } ? Err<E>
  : S extends { success: false; err: infer E } ? Err<E>
  : keyof S extends 'success' | 'data' | 'error' | 'err'
    ? S extends { success: true } ? Ok<Field<S, 'data', undefined>>
    : S extends { success: false } ? Err<Field<S, 'error', Field<S, 'err', undefined>>> : NoResult<S>
  : NoResult<S>

// prettier-ignore
type ByLabel<S> =
  S extends { type: 'Success'; value: infer T } ? Ok<T>
  : S extends { type: 'Failure'; error: infer E } ? Err<E>
  : S extends { status: 'fulfilled'; value: infer T } ? Ok<T>
  // The standard library types `reason` as `any`, which must not leak.
  : S extends { status: 'rejected'; reason: infer E } ? Err<unknown extends E ? unknown : E>
  : NoResult<S>

type ByChain<Held> = Held extends { value: infer T } ? Ok<T> : Err<Field<Held, 'error', never>>

/**
 * An Effect of either major, once results are ruled out.
 * For emitted declarations, not to be written by hand.
 */
export type EffectLike = { pipe: unknown; [Symbol.iterator]: unknown }

// prettier-ignore
type NoResult<S> = Reading<never, never,
  S extends EffectLike ? 'an Effect has to be run: use fromEffect or wrapEffect'
  : S extends null | undefined ? 'return a result on every path'
  : S extends readonly unknown[] ? 'read a tuple with fromTuple'
  : S extends (...args: never) => unknown ? 'call this function, or wrap it'
  : S extends { data: unknown; error?: unknown } ? 'read { data, error } with fromDataError, and give a flag the type true or false, not boolean'
  : S extends { ok: boolean } | { success: boolean } ? 'a result has a payload, and a flag of the type true or false, not boolean'
  : 'this is no known result: make a result of it, or read its shape with defineShape'
>

type CommonSuccess = { ok: true; value: unknown } | { _unsafeUnwrap: unknown; value: unknown }
type CommonFailure = { ok: false; error: unknown } | { _unsafeUnwrap: unknown; error: unknown }

// The commonest shapes go first: each test that fails adds to every user's compile time.
// prettier-ignore
type ReadSync<S> =
  S extends CommonSuccess ? Ok<S['value']>
  : S extends CommonFailure ? Err<S['error']>
  : S extends { isOk: unknown } ? ByIsOk<S>
  : S extends { ok: boolean } ? ByOkFlag<S>
  : S extends { _tag: 'Right' | 'Left' | 'Success' | 'Failure' } ? ByTag<S>
  : S extends { success: boolean } ? BySuccessFlag<S>
  : S extends { isRight: unknown; unsafeCoerce(): infer T; leftOrDefault(fallback: never): infer E } ? Reading<T, E>
  : S extends { '~result': infer Held } ? ByChain<Held>
  : ByLabel<S>

/** `any`, as from `JSON.parse`, is left to the run-time check; `unknown` needs `isResult` first. */
type ReadUnknown<S> = Reading<
  unknown,
  unknown,
  0 extends 1 & S ? never : 'narrow this with isResult'
>

interface HasThen {
  then: unknown
}

type ReadSettled<S> = unknown extends S ? ReadUnknown<S> : ReadSync<S>

// `Awaited` would do for all three, but the first two are far cheaper.
// prettier-ignore
type ReadAsync<S> =
  S extends { safeUnwrap: unknown; match(ok: (value: infer T) => never, err: (error: infer E) => never): unknown } ? Reading<T, E>
  : S extends Promise<infer Settled> ? ReadSettled<Settled extends HasThen ? Awaited<Settled> : Settled>
  : ReadSettled<Awaited<S>>

type ReadMember<S> = S extends HasThen ? ReadAsync<S> : ReadSync<S>

/** One `Reading` for each member of a source's union. */
export type Read<S> = unknown extends S ? ReadUnknown<S> : ReadMember<S>

/** The success type of a result from any library, sync or async. */
export type OkOf<S> = Read<S>['value']

/** The error type of a result from any library, sync or async. */
export type ErrOf<S> = Read<S>['error']

/**
 * What to tell the user about a source that is no result; `never` when it is one.
 * For emitted declarations, not to be written by hand.
 */
export type ProblemOf<S> = Read<S>['problem']

/**
 * When a source is ready. `any` counts as sync, since it mostly comes from `JSON.parse`.
 * For emitted declarations, not to be written by hand.
 */
export type TimingOf<S> = S extends HasThen ? (unknown extends S ? 'sync' : 'async') : 'sync'

/**
 * A sync result of a recognised shape, with unknown payloads.
 * For emitted declarations, not to be written by hand.
 */
export type AnyResult =
  | { ok: true; value: unknown }
  | { ok: false; error: unknown }
  | { ok: true; val: unknown; err: unknown }
  | { ok: false; val: null; err: unknown }
  | { ok: false; val: unknown; err: true; unwrap: unknown }
  | { isOk: unknown; value: unknown }
  | { isOk: unknown; error: unknown }
  | { isOk: unknown; unwrap(): unknown; unwrapErr(): unknown }
  | { isRight: unknown; unsafeCoerce(): unknown; leftOrDefault(fallback: never): unknown }
  | { _tag: 'Right'; right: unknown }
  | { _tag: 'Left'; left: unknown }
  | { _tag: 'Success'; success: unknown }
  | { _tag: 'Failure'; failure: unknown }
  | { _tag: 'Success'; value: unknown; pipe: unknown }
  | { _tag: 'Failure'; cause: unknown; pipe: unknown }
  | { success: true; data: unknown }
  | { success: false; error: unknown }
  | { success: false; err: unknown }
  | { type: 'Success'; value: unknown }
  | { type: 'Failure'; error: unknown }
  | { status: 'fulfilled'; value: unknown }
  | { status: 'rejected'; reason: unknown }
