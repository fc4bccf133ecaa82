// What `wrap` and `wrapAll` accept and return. With a converter, `F` is its target and `K` is `never`.
// With a reader, `K` holds its types and `F` is `PlainTarget`.
import type { NowOrLater } from './attempted.js'
import type { Source } from './checks.js'
import type { KnownKeys } from './keys.js'
import type { ErrOf, OkOf, ProblemOf, TimingOf } from '../reading/infer.js'
import type { IfNoProblem, KeepLiterals } from '../base/inference.js'
import type { EffectLike } from '../reading/no-result.js'
import type { ReaderAt, ReaderTypes, Reads } from './reader.js'
import type { ServiceSignalProblem } from './signals.js'
import type { Output, Outputs, Target, Targeting } from './target.js'

/** Why can `S` not be wrapped? `never` if it can. */
type WrapProblem<K extends ReaderTypes, S> =
  [K] extends [never] ? ProblemOf<S>
  : [S] extends [K['accepts']] ? ReaderAt<K, S>['problem']
  : 'the second argument cannot read what this returns: pass a converter for a result, or a function such as fromTuple that reads every return value'

/** `S`, if the converter or reader takes it. */
export type Wrappable<K extends ReaderTypes, S> =
  [K] extends [never] ? Source<S> : IfNoProblem<WrapProblem<K, S> & string, KeepLiterals<S>>

/** The second argument of `wrap`. Its last member names the remedy for `{ to }`, which `wrapEffect` takes. */
export type ConverterOrReader<F extends Target, K extends ReaderTypes> =
  | Targeting<F>
  | Reads<K>
  | { readonly to: 'pass the converter itself, as in wrap(fn, toNeverthrow)' }

/** The source that the converter gets. */
type SourceFor<K extends ReaderTypes, S> = [K] extends [never] ? S : ReaderAt<K, S>['output']

/** With `onDefect` the wrapper is always async. After a throw, we cannot know if the function was async. */
type Handled<F extends Target, S, D, Handler> =
  [Handler, D] extends [undefined, never] ? Output<F, S>
  : Outputs<F, OkOf<S>, ErrOf<S> | D>['async' | (undefined extends Handler ? TimingOf<S> : never)]

/** What a wrapped function returns, given its `Handler`, which returns `D`. */
export type WrappedOutput<F extends Target, K extends ReaderTypes, S, D, Handler> =
  Handled<F, SourceFor<K, S>, D, Handler>

/** The `onDefect` option of `wrap` and `wrapAll`. `Handler` only records whether it was given. */
export type DefectOption<D, Handler> =
  | {
      /** Makes an error of a throw or a rejection. The outcome is then always async. */
      readonly onDefect: ((defect: unknown) => NowOrLater<D>) | Handler
    }
  | { readonly onDefect?: undefined }

type Method = (...args: never) => unknown

export type MethodKeys<Service> = {
  [Key in keyof Service]-?: NonNullable<Service[Key]> extends Method ? Key : never
}[keyof Service] & (string | number)

/** The third argument of `wrapAll`. If its type lists keys, `keys` is required. */
export type WrapAllOptions<Keys extends readonly unknown[], D, Handler, List = readonly [...Keys] & KnownKeys<Keys>> =
  | List
  | DefectOption<D, Handler> & { readonly keys?: List } & (number extends Keys['length'] ? unknown : { readonly keys: {} })

/** Before 6.0, the compiler first tries an inline object with methods as a bare `object`. */
export type AnyKeyIfBare<Service> = [keyof Service] extends [never] ? string : never

/** The keys of the methods that cannot be wrapped, among those that return an `Other`. */
type OtherKeys<Service, Keys extends keyof Service, K extends ReaderTypes, Other = unknown> = {
  [Key in Keys]-?:
    NonNullable<Service[Key]> extends (...args: never) => infer S
      ? [WrapProblem<K, S>] extends [never] ? never : S extends Other ? Key : never
      : never
}[Keys]

export type ServiceProblem<Service, Keys extends keyof Service, F, K extends ReaderTypes> =
  [OtherKeys<Service, Keys, K>] extends [never]
    ? F extends { interruptible: true } ? ServiceSignalProblem<Service, Keys> : never
  : [OtherKeys<Service, Keys, K, EffectLike>] extends [never]
    ? `${OtherKeys<Service, Keys, K> & (string | number)} does not return a result: list the other methods in keys`
    : 'a method returns an Effect: use wrapAllEffects, or list the other methods in keys'

type WrappedMember<Member, F extends Target, K extends ReaderTypes, D, Handler> =
  Member extends (...args: infer Args) => infer S ? (...args: Args) => WrappedOutput<F, K, S, D, Handler>
  : Member

export type WrappedService<Service, Keys, F extends Target, K extends ReaderTypes, D, Handler> = {
  [Key in keyof Service]: Key extends Keys ? WrappedMember<Service[Key], F, K, D, Handler> : Service[Key]
} & {}
