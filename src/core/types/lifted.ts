// What `wrap` and `wrapAll` take and give. `K` is `never` for a converter, and `F` plain for a reader.
import type { ReaderAt, ReaderTypes, Reads } from './reader.js'
import type { Source } from './checks.js'
import type { ErrOf, OkOf, ProblemOf, TimingOf } from './infer.js'
import type { IfNoProblem, KeepLiterals } from './steering.js'
import type { Output, Outputs, Target, Targeting } from './target.js'

/** Why can `S` not be lifted? `never` if it can. */
// prettier-ignore
export type LiftProblem<K extends ReaderTypes, S> =
  [K] extends [never] ? ProblemOf<S>
  : [S] extends [K['accepts']] ? ReaderAt<K, S>['problem']
  : 'the reader does not take what this returns: pass a converter, or the reader of its shape'

/** `S`, if the converter or reader takes it. */
export type Liftable<K extends ReaderTypes, S> = [K] extends [never]
  ? Source<S>
  : IfNoProblem<LiftProblem<K, S> & string, KeepLiterals<S>>

/** The second argument of `wrap`. Its last member names the remedy for `{ to }`, which `wrapEffect` takes. */
export type ConverterOrReader<F extends Target, K extends ReaderTypes> =
  | Targeting<F>
  | Reads<K>
  | { readonly to: 'pass the converter itself, as in wrap(fn, toNeverthrow)' }

/** The source that the converter gets. */
type SourceFor<K extends ReaderTypes, S> = [K] extends [never] ? S : ReaderAt<K, S>['output']

/** With a handler the outcome is async, since a throw does not show which timing was meant. */
// prettier-ignore
type Handled<F extends Target, S, D, Handler> =
  [Handler, D] extends [undefined, never] ? Output<F, S>
  : Outputs<F, OkOf<S>, ErrOf<S> | D>['async' | (undefined extends Handler ? TimingOf<S> : never)]

/** What a lifted function returns, given its `Handler`, which returns `D`. */
export type Lifted<F extends Target, K extends ReaderTypes, S, D, Handler> = Handled<
  F,
  SourceFor<K, S>,
  D,
  Handler
>

/** The option of the lifters that catches a throw. `Handler` only records whether it was given. */
export type DefectOption<D, Handler> =
  | {
      /** Makes an error of a throw or a rejection. The outcome is then always async. */
      readonly onDefect: ((defect: unknown) => D) | Handler
    }
  | { readonly onDefect?: undefined }
