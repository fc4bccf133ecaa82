// `viaThrow` throws a failure as an Error through the database, queue or retry library that runs
// the work. This class recognises that Error when it comes out again.
import { describe, expectFunction, isObject, isPlain, type UnknownFunction } from '../objects.js'
import { success, type UnknownResult } from '../plain.js'
import { isResult, read } from '../reading/read.js'
import { expectSyncError } from '../thenable.js'
import { share, sharedFailure } from './shared-failures.js'
import { wrapFunction } from './wrap-function.js'

/** The failures that one call of `viaThrow` has thrown. */
export class ThrownFailures {
  readonly #name: string
  readonly #toThrown: UnknownFunction | undefined
  /** Keyed by the thrown object, so that nested and concurrent calls never take each other's errors. */
  readonly #failures = new WeakMap<object, UnknownResult>()
  #hasRun = false

  constructor(name: string, work: unknown, execute: unknown, toThrown: unknown) {
    expectFunction(work, `${name}'s first argument`)
    expectFunction(execute, `${name}'s second argument`)
    this.#name = name
    if (toThrown !== undefined)
      this.#toThrown = expectFunction(toThrown, `${name}'s third argument`)
  }

  /** Makes the `run` function that `execute` gets. */
  wrapWork(work: unknown, finish: (call: () => unknown) => unknown): UnknownFunction {
    const intercept: typeof finish = (call) => {
      this.#hasRun = true
      return finish(call)
    }
    return wrapFunction(work, { intercept })
  }

  /** Returns the value of the work's result, or throws an Error for its failure. */
  valueOrThrow(source: unknown): unknown {
    const result = read(source, ` from ${this.#name}'s work`)
    if (result.ok) return result.value
    const thrown = this.#errorFor(result.error)
    this.#failures.set(thrown, result)
    share(thrown, result, this.#toThrown)
    throw thrown
  }

  #errorFor(cause: unknown): object {
    const [name, toThrown] = [this.#name, this.#toThrown]
    const message = `The work failed, and ${name} throws this to cause a rollback or a retry. The work's error is the cause.`
    const thrown = toThrown
      ? expectSyncError(toThrown(cause), cause)
      : new Error(message, { cause })
    if (isObject(thrown)) return thrown
    const problem = `${name}'s third argument must return an Error, got ${describe(thrown)}. Make one with asError. The work's error is the cause.`
    throw new TypeError(problem, { cause })
  }

  /** Returns the failure that `thrown` stands for. Anything else is a defect, and is thrown again. */
  failureOrRethrow(thrown: unknown): UnknownResult {
    const failure = this.#hasRun ? this.#failures.get(thrown as object) : sharedFailure(thrown)
    if (failure) return failure
    throw thrown
  }

  /** A cache may return a value without calling `run`. But a failure or a result class is a mistake. */
  successOf(value: unknown): UnknownResult {
    const isMistake = !this.#hasRun && isResult(value) && !(isPlain(value) && read(value).ok)
    if (!isMistake) return success(value)
    const problem = `${this.#name}'s second argument returned a result without calling run. Pass the work first, and the function that runs it second. If the order is right, let that function throw its own errors, and use catchDefect. The result is the cause.`
    throw new TypeError(problem, { cause: value })
  }
}
