import type { Context } from 'effect/Context'
import type { Effect } from 'effect/Effect'
import type { ManagedRuntime } from 'effect/ManagedRuntime'
import type { EffectLike, FromArguments, IfNoProblem, Target } from '../../../core/types/index.js'
import type { Targeting } from '../../../core/types/index.js'
import type { FiberRuntime } from '../base/types.js'

export type AnyEffect = Effect<unknown, unknown, unknown>

export type EffectValue<X> = X extends Effect<infer A, unknown, unknown> ? A : never
export type EffectError<X> = X extends Effect<unknown, infer E, unknown> ? E : never
type ServicesOf<X> = X extends Effect<unknown, unknown, infer R> ? R : never

type NoEffectProblem<X> =
  // Nothing is inferred from an Effect that stands in the place of a function.
  unknown extends X ? 'wrapEffect takes a function that returns an Effect, and fromEffect takes the Effect itself'
  : X extends (...args: never) => unknown ? 'an Effect is expected: call this function, or use wrapEffect'
  : X extends EffectLike ? 'this Effect comes from the other major version (3 or 4): run it with its own runPromiseExit, then use fromExit'
  : X extends { pipe: unknown } ? 'an Effect is expected: turn a Stream into one with Stream.runCollect or Stream.runForEach'
  : X extends { next: unknown; throw: unknown } ? 'an Effect is expected: give a generator function to Effect.gen'
  : 'an Effect is expected: convert a result with toPlain, or its function with wrap'

type MissingServices<Missing> =
  [Missing] extends [never] ? never : { readonly 'pass a runtime option that provides': Missing }

/** Why `X` cannot be run with the services `Provided`; `never` if it can. */
export type RunProblem<X, Provided> = [X] extends [AnyEffect]
  ? MissingServices<Exclude<ServicesOf<X>, Provided>>
  : NoEffectProblem<Exclude<X, AnyEffect>>

/** `X`, if it is an Effect and `Provided` covers the services that it requires. */
export type Runnable<X, Provided> = [X] extends [Effect<unknown, unknown, Provided>]
  ? X
  : NoInfer<IfNoProblem<RunProblem<X, Provided>, Effect<unknown, unknown, Provided>>>

/** The type of a `runtime` option that a call has not given. @inferred */
export interface NoRuntime {
  readonly '~noRuntime': true
}

/**
 * Lets the compiler infer the names of the options that a call gives, and the type of its `runtime`.
 * It infers them from the false branch. The type then resolves to `never`, and so accepts nothing.
 */
export type Given<Names extends PropertyKey, GivenRuntime> =
  Names extends PropertyKey ? never : Record<Names, never> & { readonly runtime: GivenRuntime }

/**
 * Which services may an Effect require? The compiler checks a call once before it looks at an
 * argument such as `Context.add(…)`. So while a `runtime` is named but has no type yet, any will do.
 *
 *     Available<Db, 'runtime', Context<Db>>  → Db
 *     Available<never, 'signal', NoRuntime>  → never
 *     Available<never, 'runtime', undefined> → never
 *     Available<never, 'runtime', NoRuntime> → unknown
 */
export type Available<Provided, Names, GivenRuntime> =
  Provided | (Names extends 'runtime' ? (NoRuntime extends GivenRuntime ? unknown : never) : never)

/** Which services of `X` are not provided? None, while a type parameter leaves that undecided. */
export type Unprovided<X, Provided, Missing = Exclude<ServicesOf<X>, Provided>> =
  [{}] extends [Partial<[Missing] extends [never] ? object : string>] ? never : Missing

/** If the converter returns an Effect, the caller can provide these services of `X` later. */
export type PassedOn<F, X, Provided> =
  F extends { readonly keepsServices: true } ? Unprovided<X, Provided> : never

/** What a wrapped function may return. */
export type WrappableEffect<X, F, Provided, Names, GivenRuntime> =
  Runnable<X, Available<Provided, Names, GivenRuntime> | PassedOn<F, X, Provided>>

/** The converter's types `F`, with the services that its Effect still requires. @inferred */
export type Requiring<F, X, Provided> =
  F & { readonly services: Unprovided<X, FromArguments<Provided>> }

type Runtime<Provided, LayerError> =
  ManagedRuntime<Provided, LayerError> | Context<Provided> | FiberRuntime<Provided>

/** The options of `fromExit`. @inferred */
export interface EffectHandlers<D, I> {
  /** Turns a defect into a typed error. Without it, the defect is thrown. */
  readonly onDefect?: ((defect: unknown) => D) | undefined
  /** Turns an interruption into a typed error. Without it, an `AbortError` is thrown. */
  readonly onInterrupt?: ((reason: unknown) => I) | undefined
  /** For the compiler only: refuses a converter in place of the options. */
  readonly '~target'?: 'give a converter to wrapEffect as { to }'
}

/** The options of `fromEffect`. @inferred */
export interface RunEffectOptions<Provided, LayerError, D, I, Signal = AbortSignal>
  extends EffectHandlers<D, I> {
  /** Interrupts the Effect when it aborts. */
  readonly signal?: Signal | undefined
  /** Provides the Effect's services: a `ManagedRuntime`, a `Context`, or on Effect 3, a `Runtime`. */
  readonly runtime?: Runtime<Provided, LayerError>
}

type SignalFor<Args extends readonly unknown[]> =
  AbortSignal | ((...args: Args) => AbortSignal | undefined)

/**
 * What does any of these lists have at `Index`? `undefined`, if one is shorter. It is not shared with
 * `core/`, because users' declarations cannot name a type that two entry points share privately.
 */
type ItemAt<Lists, Index extends number> = Lists extends readonly unknown[] ? Lists[Index] : never

type ByPosition<Lists> = [ItemAt<Lists, 0>, ItemAt<Lists, 1>, ItemAt<Lists, 2>, ItemAt<Lists, 3>]

/**
 * A function of the arguments of several methods. `SignalFor` alone refuses `(id, options) => …` if
 * one method takes fewer. The generic overload stops the compiler from typing the parameters by this
 * type. If both types offered parameter types, it would use neither.
 */
interface SignalForEach<Lists> {
  (...args: ByPosition<Lists>): AbortSignal | undefined
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters, @typescript-eslint/no-unused-vars -- see above
  <Twin>(...args: ByPosition<Lists>): AbortSignal | undefined
}

/** Any options, as the code that runs an Effect sees them. */
export type CallOptions = RunEffectOptions<never, unknown, unknown, unknown, SignalFor<never>>

/** The options of `wrapEffect` and `wrapEffectSync`. @inferred */
export interface WrapEffectOptions<Args extends readonly unknown[], F extends Target, Provided, LayerError, D, I>
  extends RunEffectOptions<Provided, LayerError, D, I, NoInfer<SignalFor<Args>>> {
  /** A converter, such as `toNeverthrow`. Without it, the wrapper returns a `PlainResult`. */
  readonly to?: Targeting<F> | undefined
}

/** The options of `wrapAllEffects`. @inferred */
export interface WrapAllEffectsOptions<Keys, Args extends readonly unknown[], F extends Target, Provided, LayerError, D, I>
  extends Omit<WrapEffectOptions<Args, F, Provided, LayerError, D, I>, 'signal'> {
  /** Interrupts a call when it aborts. It may be a function that finds it in the call's arguments. */
  readonly signal?: NoInfer<SignalFor<Args> | SignalForEach<Args>> | undefined
  /** The methods to wrap. The others stay as they are. A service's tag needs this list. */
  readonly keys?: Keys
}
