// The names that a package's emitted declarations need. They have an entry point of their own, so
// that they stay out of the root's completions. `compat` checks that each one is needed.
// The tag `@inferred` marks them, and their like in other entry points: users do not write these by hand.
export type { WorkflowReading } from './adapters/awaitly/from-workflow.js'
export type { DataErrorReading, DataErrorTarget } from './adapters/custom/data-error-types.js'
export type { ShapeReading } from './adapters/custom/shape/read-types.js'
export type { ShapeSpec } from './adapters/custom/shape/spec.js'
export type { Copied, ShapeTarget } from './adapters/custom/shape/write-types.js'
export type { StandardReading } from './adapters/custom/standard.js'
export type { SuccessDataTarget, SuccessErrTarget } from './adapters/custom/success-data.js'
export type { PromiseTarget } from './as-promise.js'
export type { ChainTarget } from './chain/chain.js'
export type { Reader, ReaderAt, ReaderTypes, Reads } from './core/types/calls/reader.js'
export type { ResolvesTo } from './core/thenable.js'
export type { BuriedProblem, NowOrLater, SyncError } from './core/types/calls/attempted.js'
export type { Deferred, LazySource, NotAsync, Source } from './core/types/calls/checks.js'
export type { SyncSource } from './core/types/calls/checks.js'
export type { ErrorIn, Flagged, FlagValue, KeysWithData } from './core/types/reading/envelope.js'
export type { ProblemOf, TimingOf } from './core/types/reading/infer.js'
export type { AnyResult, AnySource, SyncBound } from './core/types/reading/shapes.js'
export type { OnSide } from './core/types/reading/methods.js'
export type { EffectLike, IsSource } from './core/types/reading/no-result.js'
export type { HeldAt, KeysOfAny, NotAny, Requires } from './core/types/base/fields.js'
export type {
  AnyError,
  FromArguments,
  IfNoProblem,
  KeepLiterals,
} from './core/types/base/inference.js'
export type { IsDefined } from './core/types/base/inference.js'
export type { UnlessSignalIsLost } from './core/types/calls/signals.js'
export type { AsyncOutput, Constructors, LazyConverter, Output } from './core/types/calls/target.js'
export type { Outputs, SyncOutput, Targeting } from './core/types/calls/target.js'
export type { Converter, Target } from './core/types/calls/target.js'
export type { HostValue, Resolved, SyncHost, SyncWork, Work } from './core/types/calls/work.js'
export type { ExpectedError } from './core/types/reading/workflow.js'
export type { PlainFrom, PlainTarget } from './core/writing/to-plain.js'
export type { TupleConverter, TupleSource, TupleTarget } from './core/writing/tuple.js'
export type { TupleReading } from './from-tuple.js'
export type { ValueTarget } from './throwing.js'
