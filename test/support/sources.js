// One row per library that is read. `carry` puts a promise of a result into its own async carrier.
import { createRequire } from 'node:module'
import { Result as Badrap } from '@badrap/result'
import { Result as Carbonteq } from '@carbonteq/fp'
import { Result as Byethrow } from '@praha/byethrow'
import * as sapphire from '@sapphire/result'
import * as awaitly from 'awaitly'
import { Result as Better } from 'better-result'
import * as effect from 'effect'
import * as fp from 'fp-ts/lib/Either.js'
import * as nt from 'neverthrow'
import * as nt6 from 'neverthrow6'
import { createErr, createOk } from 'option-t/plain_result'
import * as otherEffect from 'other-effect'
import * as purify from 'purify-ts'
import { chain } from 'result-bridge/chain'
import * as trueMyth from 'true-myth/result'
import { fromUnsafePromise } from 'true-myth/task'
import { Result as Try } from 'try'
import * as es from 'ts-results-es'
import * as tr from 'typescript-result'
import { Err, Left, Ok, Right } from './classes.js'
import { pathClient, rpcPromise } from './proxies.js'

// The benchmark loads this file in plain Node, which cannot see these packages' named exports.
const require = createRequire(import.meta.url)
const { Future, Result: Boxed } = require('@swan-io/boxed')
const oxide = require('oxide.ts')
const tsResults = require('ts-results')

const [effect4, effect3] = 'Result' in effect ? [effect, otherEffect] : [otherEffect, effect]

/** Result.js is not on npm. This has its interface, with an `ok` getter that gives the payload. */
class RustStyle {
  #succeeded
  #payload
  constructor(succeeded, payload) {
    this.#succeeded = succeeded
    this.#payload = payload
  }
  get ok() {
    return this.#succeeded ? this.#payload : null
  }
  isOk() {
    return this.#succeeded
  }
  unwrap() {
    if (!this.#succeeded) throw new Error('unwrap on a failure')
    return this.#payload
  }
  unwrapErr() {
    if (this.#succeeded) throw new Error('unwrapErr on a success')
    return this.#payload
  }
}

// `holds` leaves out the payloads that a library's own constructors change.
export const sources = [
  { name: 'awaitly', ok: awaitly.ok, err: awaitly.err },
  { name: 'neverthrow 8', ok: nt.ok, err: nt.err, carry: (p) => new nt.ResultAsync(p) },
  { name: 'neverthrow 6', ok: nt6.ok, err: nt6.err, carry: (p) => new nt6.ResultAsync(p) },
  { name: 'Effect 4 Exit', ok: effect4.Exit.succeed, err: effect4.Exit.fail },
  { name: 'Effect 3 Exit', ok: effect3.Exit.succeed, err: effect3.Exit.fail },
  { name: 'Effect 4 Result', ok: effect4.Result.succeed, err: effect4.Result.fail },
  { name: 'Effect 3 Either', ok: effect3.Either.right, err: effect3.Either.left },
  {
    name: '{ success, data | error }',
    ok: (data) => ({ success: true, data }),
    err: (error) => ({ success: false, error }),
    carry: rpcPromise,
  },
  {
    name: '{ success, data | err }',
    ok: (data) => ({ success: true, data }),
    err: (err) => ({ success: false, err }),
    carry: (p) => pathClient(() => p).users.get(),
  },
  { name: 'fp-ts', ok: fp.right, err: fp.left },
  { name: 'true-myth', ok: trueMyth.ok, err: trueMyth.err, carry: fromUnsafePromise },
  { name: 'ts-results', ok: tsResults.Ok, err: tsResults.Err },
  { name: 'ts-results-es', ok: es.Ok, err: es.Err, carry: (p) => new es.AsyncResult(p) },
  { name: 'option-t', ok: createOk, err: createErr },
  {
    name: 'purify-ts',
    ok: purify.Right,
    err: purify.Left,
    carry: (p) => purify.EitherAsync.fromPromise(() => p),
    carriesThenables: false,
  },
  { name: 'oxide.ts', ok: oxide.Ok, err: oxide.Err },
  {
    name: 'boxed',
    ok: Boxed.Ok,
    err: Boxed.Error,
    carry: (p) => Future.make((resolve) => void p.then(resolve)),
    holds: (payload) => payload !== 0,
  },
  { name: 'better-result', ok: Better.ok, err: Better.err },
  {
    name: 'typescript-result',
    ok: (value) => tr.Result.ok(value),
    err: (error) => tr.Result.error(error),
    carry: (p) => tr.Result.fromAsync(p),
    holds: (payload, side) => side === 'ok' || payload !== undefined,
  },
  {
    name: '@badrap/result',
    ok: Badrap.ok,
    err: Badrap.err,
    holds: (payload, side) => side === 'ok' || !!payload,
  },
  { name: '@sapphire/result', ok: sapphire.ok, err: sapphire.err },
  {
    name: 'byethrow',
    ok: Byethrow.succeed,
    err: Byethrow.fail,
    holds: (payload) => !payload?.then,
  },
  {
    name: '@carbonteq/fp',
    ok: Carbonteq.Ok,
    err: Carbonteq.Err,
    holds: (payload) => !payload?.then,
  },
  { name: 'try', ok: Try.ok, err: Try.error },
  {
    name: 'Promise.allSettled entry',
    ok: (value) => ({ status: 'fulfilled', value }),
    err: (reason) => ({ status: 'rejected', reason }),
  },
  { name: 'Rust style', ok: (v) => new RustStyle(true, v), err: (e) => new RustStyle(false, e) },
  { name: 'Left and Right classes', ok: (v) => new Right(v), err: (e) => new Left(e) },
  { name: 'Ok and Err classes', ok: (v) => new Ok(v), err: (e) => new Err(e) },
  { name: 'chain', ok: (v) => chain(nt.ok(v)), err: (e) => chain(nt.err(e)), carry: chain },
]
