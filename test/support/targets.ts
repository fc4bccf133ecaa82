// One row per target. `read` uses only the target library's own API, and gives [side, payload].
import * as awaitly from 'awaitly'
import * as better from 'better-result'
import { Effect, Exit } from 'effect'
import { Either } from 'effect3'
import * as Result from 'effect/Result'
import * as fp from 'fp-ts/lib/Either.js'
import * as nt from 'neverthrow'
import { safeRet, toPlain } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { toBetterResult } from 'result-bridge/better-result'
import { chain } from 'result-bridge/chain'
import { fromAwaitly, toDataError, toSuccessData } from 'result-bridge/custom'
import { toEffect, toExit } from 'result-bridge/effect'
import { toEither as toEffectEither } from 'result-bridge/effect/either'
import { toResult } from 'result-bridge/effect/result'
import { toEither, toTaskEither } from 'result-bridge/fp-ts'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { toTrueMyth } from 'result-bridge/true-myth'
import { toTsResults } from 'result-bridge/ts-results-es'
import * as trueMyth from 'true-myth/result'
import * as es from 'ts-results-es'
import { failuresOf } from './effect.js'

const ok = (value) => ['ok', value]
const err = (error) => ['err', error]
const readExit = (exit) => (Exit.isSuccess(exit) ? ok(exit.value) : err(...failuresOf(exit)))

// `carrier` is the class of an async output; a lazy target has `run` in its place.
export const targets = [
  { name: 'toPlain', convert: toPlain, read: (r) => (r.ok ? ok(r.value) : err(r.error)) },
  {
    name: 'toAwaitly',
    convert: toAwaitly,
    read: (r) => (awaitly.isOk(r) ? ok(r.value) : err(r.error)),
  },
  {
    name: 'safeRet',
    convert: safeRet,
    read: ([error, value]) => (error === undefined ? ok(value) : err(error)),
    holds: (payload, side) => side === 'ok' || (payload !== undefined && payload !== null),
  },
  {
    name: 'toNeverthrow',
    convert: toNeverthrow,
    carrier: nt.ResultAsync,
    read: (r) => (r instanceof nt.Ok || r instanceof nt.Err) && r.match(ok, err),
  },
  {
    name: 'toSuccessData',
    convert: toSuccessData,
    read: (r) => (r.success ? ok(r.data) : err(r.error)),
  },
  { name: 'fromAwaitly', convert: fromAwaitly, read: (r) => (r.success ? ok(r.data) : err(r.err)) },
  {
    name: 'toDataError',
    convert: toDataError,
    read: (r) => (r.error === null ? ok(r.data) : err(r.error)),
    holds: (payload, side) =>
      side === 'ok' || (payload !== undefined && payload !== null && payload !== false),
  },
  {
    name: "Effect's toEither",
    convert: toEffectEither,
    read: (r) => Either.isEither(r) && Either.match(r, { onRight: ok, onLeft: err }),
  },
  {
    name: 'toResult',
    convert: toResult,
    read: (r) => Result.isResult(r) && Result.match(r, { onSuccess: ok, onFailure: err }),
  },
  { name: 'toExit', convert: toExit, read: readExit, holdsDefects: true },
  {
    name: 'toEffect',
    convert: toEffect,
    run: (effect, sync) => (sync ? Effect.runSyncExit(effect) : Effect.runPromiseExit(effect)),
    read: readExit,
    holdsDefects: true,
  },
  { name: 'toEither', convert: toEither, read: fp.match(err, ok) },
  { name: 'toTaskEither', convert: toTaskEither, run: (task) => task(), read: fp.match(err, ok) },
  {
    name: 'toTrueMyth',
    convert: toTrueMyth,
    read: (r) => trueMyth.isInstance(r) && r.match({ Ok: ok, Err: err }),
  },
  {
    name: 'toTsResults',
    convert: toTsResults,
    carrier: es.AsyncResult,
    read: (r) => es.Result.isResult(r) && (r.isOk() ? ok(r.value) : err(r.error)),
  },
  {
    name: 'toBetterResult',
    convert: toBetterResult,
    read: (r) => (r instanceof better.Ok || r instanceof better.Err) && r.match({ ok, err }),
  },
  {
    name: 'chain',
    convert: chain,
    carrier: chain(nt.okAsync(1)).constructor,
    read: (r) => (r.match ? r : chain(r)).match(ok, err),
  },
]
