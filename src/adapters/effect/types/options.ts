import type { Context } from 'effect/Context'
import type { Effect } from 'effect/Effect'
import type { ManagedRuntime } from 'effect/ManagedRuntime'
import type { EffectLike, FromArguments, IfNoProblem, Target } from '../../../core/types/index.js'
import type { Targeting } from '../../../core/types/index.js'
import type { PlainTarget } from '../../../core/writing/to-plain.js'
import type { FiberRuntime } from '../base/types.js'

export type AnyEffect = Effect<unknown, unknown, unknown>

export type EffectValue<X> = X extends Effect<infer A, unknown, unknown> ? A : never
export type EffectError<X> = X extends Effect<unknown, infer E, unknown> ? E : never
type ServicesOf<X> = X extends Effect<unknown, unknown, infer R> ? R : never

type MixedUp = 'wrapEffect takes a function that returns an Effect, and fromEffect takes the Effect itself'

type NoEffectProblem<X> =
  // Nothing is inferred from an Effect that stands in the place of a function.
  unknown extends X ? MixedUp
  // `Parameters<typeof fromEffect>` tries that hint as the argument. If it were refused, that would be `never`.
  : X extends MixedUp ? MixedUp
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

type Runtime<Provided> = ManagedRuntime<Provided, unknown> | Context<Provided> | FiberRuntime<Provided>

/** What the `runtime` option takes. @inferred */
export type AnyRuntime = Runtime<never>

/** Which services does the runtime `R` have? `R` is `never` if there is no runtime. */
export type ProvidedBy<R> = [R] extends [never] ? never : [R] extends [Runtime<infer Provided>] ? Provided : never

/** What may the layer of the runtime `R` fail with? */
export type LayerError<R> = R extends ManagedRuntime<never, infer E> ? E : never

/**
 * Lets the compiler infer the names of a call's options: `{ runtime, signal }` gives `'runtime' | 'signal'`.
 * It infers them from the false branch. The type then resolves to `never`, and so accepts nothing.
 */
export type Naming<Names extends PropertyKey> = Names extends PropertyKey ? never : Record<Names, never>

type KeepsServices = { readonly keepsServices: true }

/**
 * Which services may the first argument's Effect require? The compiler checks that argument before it
 * knows the type of a runtime such as `Context.add(…)`. So a runtime is checked later, by `RuntimeFor`.
 *
 *     Allowed<Effect<1, never, Db>, 'runtime'>            → unknown
 *     Allowed<Effect<1, never, Db>, 'signal'>             → never
 *     Allowed<Effect<1, never, Db>, 'to', EffectTarget>   → Db, which the wrapper's caller provides
 */
export type Allowed<X, Names, F = unknown> =
  'runtime' extends Names ? unknown : F extends KeepsServices ? Unprovided<X, never> : never

/** Any value but `undefined`. The text shows in the compiler's error. */
type AlwaysGiven = {} | 'this option decides the type, so it may not be undefined: give it a default'

/**
 * What must the options have, to run `X` with a runtime of type `R`? `Lacking` is what the runtime must
 * be if it lacks a service.
 *
 *     RuntimeFor<Effect<1>, never>                       → unknown
 *     RuntimeFor<Effect<1, never, Db>, Context<Db>>      → { runtime: Runtime<Db> }
 *     RuntimeFor<Effect<1, never, Db>, Context<Mail>>    → { runtime: the hint }
 */
export type RuntimeFor<X, R, Lacking = MissingServices<Exclude<ServicesOf<X>, ProvidedBy<R>>>> =
  0 extends 1 & X ? unknown
  : [ServicesOf<X>] extends [never] ? unknown
  : { readonly runtime: 0 extends 1 & ServicesOf<X> ? AlwaysGiven : Runtime<ServicesOf<X>> | IfLacking<X, R, Lacking> }

// While `R` is not yet known, a bare `Then` would reduce the whole options type to `never`.
type IfLacking<X, R, Then> = [Exclude<ServicesOf<X>, ProvidedBy<R>>] extends [never] ? never : NoInfer<Then>

/** What must a wrapper's options have? If it returns an Effect, any runtime will do, and so will none. */
export type WrapperNeeds<X, F, R> =
  & ([PlainTarget] extends [F] ? unknown : { readonly to: AlwaysGiven })
  & ([F] extends [KeepsServices] ? ([R] extends [never] ? unknown : RuntimeFor<X, R, AlwaysGiven>) : RuntimeFor<X, R>)

/** Which services of `X` are not provided? None, while a type parameter leaves that undecided. */
type Unprovided<X, Provided, Missing = Exclude<ServicesOf<X>, Provided>> =
  [{}] extends [Partial<[Missing] extends [never] ? object : string>] ? never : Missing

/** The converter's types `F`, with the services that its Effect still requires. @inferred */
export type Requiring<F, X, R> =
  F & { readonly services: Unprovided<X, ProvidedBy<FromArguments<R>>> }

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
export interface RunEffectOptions<R, D, I, Signal = AbortSignal>
  extends EffectHandlers<D, I> {
  /** Interrupts the Effect when it aborts. */
  readonly signal?: Signal | undefined
  /** Provides the Effect's services: a `ManagedRuntime`, a `Context`, or on Effect 3, a `Runtime`. */
  readonly runtime?: R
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
export type CallOptions = RunEffectOptions<AnyRuntime, unknown, unknown, SignalFor<never>>

/** The options of `wrapEffect` and `wrapEffectSync`. @inferred */
export interface WrapEffectOptions<Args extends readonly unknown[], F extends Target, R, D, I>
  extends RunEffectOptions<R, D, I, NoInfer<SignalFor<Args>>> {
  /** A converter, such as `toNeverthrow`. Without it, the wrapper returns a `PlainResult`. */
  readonly to?: Targeting<F> | undefined
}

/** The options of `wrapAllEffects`. @inferred */
export interface WrapAllEffectsOptions<Keys, Args extends readonly unknown[], F extends Target, R, D, I>
  extends Omit<WrapEffectOptions<Args, F, R, D, I>, 'signal'> {
  /** Interrupts a call when it aborts. It may be a function that finds it in the call's arguments. */
  readonly signal?: NoInfer<SignalFor<Args> | SignalForEach<Args>> | undefined
  /** The methods to wrap. The others stay as they are. A service's tag needs this list. */
  readonly keys?: Keys
}
