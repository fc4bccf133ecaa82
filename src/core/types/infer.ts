// What a source holds, and when it is ready.
import type { CommonFailure, CommonSuccess } from './envelope.js'
import type { Recognise } from './libraries.js'
import type { Err, Ok, Reading } from './reading.js'

type QuickSuccess = CommonSuccess | NeverthrowOk
type QuickFailure = CommonFailure | { _unsafeUnwrap: unknown; error: unknown; value?: never }

/** A class that borrows these names, and keeps a failure under `value`, has no such guard. */
interface NeverthrowOk {
  asyncAndThen: unknown
  value: unknown
  error?: never
  isErr(): this is { error: unknown }
}

// The commonest shapes go first: each test that fails adds to every user's compile time.
// prettier-ignore
type ReadSync<S, Whole> =
  S extends QuickSuccess ? Ok<S['value']>
  : S extends QuickFailure ? Err<S['error']>
  // Behind `infer`, the other shapes stay closed until a type needs them.
  : Recognise<S, Whole> extends infer Found extends Reading<unknown, unknown, string> ? Found : never

/** `any`, as from `JSON.parse`, is left to the run-time check; `unknown` needs `isResult` first. */
type ReadUnknown<S> = Reading<
  unknown,
  unknown,
  0 extends 1 & S
    ? never
    : 'if a function is expected, pass it without calling it; otherwise narrow this with isResult'
>

type HasThen = { then: unknown }

// `Awaited` would do for all three, but the first two are far cheaper.
// prettier-ignore
type ReadAsync<S> =
  S extends { safeUnwrap: unknown; match(ok: (value: infer T) => never, err: (error: infer E) => never): unknown } ? Reading<T, E>
  : S extends Promise<infer Settled> ? Read<Settled>
  : S extends { then: (...args: never) => unknown } ? Read<Awaited<S>>
  : ReadSync<S, S>

/** What each member of a source's union, `Whole`, holds. @inferred */
export type Read<S, Whole = S> = unknown extends S
  ? ReadUnknown<S>
  : S extends HasThen
    ? ReadAsync<S>
    : ReadSync<S, Whole>

/** The success type of a result from any library, sync or async. */
export type OkOf<S> = Read<S>['value']

/** The error type of a result from any library, sync or async. */
export type ErrOf<S> = Read<S>['error']

/** What to tell the user about a source that is no result; `never` when it is one. @inferred */
export type ProblemOf<S> = Read<S>['problem']

/**
 * When a source is ready. `any` counts as sync, since it mostly comes from `JSON.parse`.
 * @inferred
 */
export type TimingOf<S> = S extends HasThen ? (unknown extends S ? 'sync' : 'async') : 'sync'
