// Infers a result's value and error types, and whether it is async.
import type { CommonFailure, CommonSuccess } from './envelope.js'
import type { Recognise } from './families.js'
import type { Err, Ok, Reading } from '../base/fields.js'

type FastSuccess = CommonSuccess | NeverthrowOk
type FastFailure = CommonFailure | NeverthrowErr

/** A class that borrows these names, and keeps a failure under `value`, has no such guard. */
interface NeverthrowOk {
  asyncAndThen: unknown
  value: unknown
  error?: never
  isOk: unknown
  isErr(): this is { error: unknown }
}

interface NeverthrowErr {
  _unsafeUnwrap: unknown
  error: unknown
  value?: never
  isOk: unknown
}

// The commonest shapes go first: each test that fails adds to every user's compile time.
type ReadSync<S, Whole> =
  S extends FastSuccess ? Ok<S['value']>
  : S extends FastFailure ? Err<S['error']>
  // `infer` keeps the compiler from expanding the other shapes until a type needs them.
  : Recognise<S, Whole> extends infer Found extends Reading<unknown, unknown, string> ? Found : never

/** `any`, as from `JSON.parse`, is left to the run-time check; `unknown` needs `isResult` first. */
type ReadUnknown<S> = Reading<unknown, unknown, 0 extends 1 & S ? never : UnknownRemedy>

type UnknownRemedy =
  'if a function is expected, pass it without calling it; otherwise narrow this with isResult'

type HasThen = { then: unknown }

// `Awaited` would do for all three, but the first two are far cheaper.
type ReadAsync<S> =
  S extends { safeUnwrap: unknown; match(ok: (value: infer T) => never, err: (error: infer E) => never): unknown } ? Reading<T, E>
  : S extends Promise<infer Settled> ? Read<Settled>
  : S extends { then: (...args: never) => unknown } ? Read<Awaited<S>>
  : ReadSync<S, S>

/** The value and error types of each member of the union `Whole`. */
export type Read<S, Whole = S> =
  unknown extends S ? ReadUnknown<S>
  : S extends HasThen ? ReadAsync<S>
  : ReadSync<S, Whole>

/** The success type of a result from any library, sync or async. */
export type OkOf<S> = Read<S>['value']

/** The error type of a result from any library, sync or async. */
export type ErrOf<S> = Read<S>['error']

/** What to tell the user about a type that is not a result. It is `never` for a result. @inferred */
export type ProblemOf<S> = Read<S>['problem']

/**
 * Whether a result is sync or async. `any` counts as sync, since it mostly comes from `JSON.parse`.
 * @inferred
 */
export type TimingOf<S> = S extends HasThen ? (unknown extends S ? 'sync' : 'async') : 'sync'
