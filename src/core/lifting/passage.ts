// How `viaThrow` throws a failure through its host, and knows it again.
import { describe, expectFunction, isObject, isPlain, type UnknownFunction } from '../objects.js'
import { success, type UnknownResult } from '../plain.js'
import { isResult, read } from '../reading/read.js'
import { lift } from './lift.js'
import { share, sharedFailure } from './shared-failures.js'

type Failures = WeakMap<object, UnknownResult>

/** The way of one call's failures through its host, and back. */
export class Passage {
  readonly #name: string
  readonly #toThrown: UnknownFunction | undefined
  /** By identity, so that nested and concurrent calls never take each other's errors. */
  readonly #failures: Failures = new WeakMap()
  #hasRun = false

  constructor(name: string, work: unknown, host: unknown, toThrown: unknown) {
    expectFunction(work, `${name}'s first argument, the work,`)
    expectFunction(host, `${name}'s second argument, the host,`)
    this.#name = name
    this.#toThrown =
      toThrown === undefined ? undefined : expectFunction(toThrown, `${name}'s third argument`)
  }

  /** The function that the host gets. */
  runOf(work: unknown, finish: (call: () => unknown) => unknown): UnknownFunction {
    return lift(work, (call) => {
      this.#hasRun = true
      return finish(call)
    })
  }

  /** Gives the work's value, or throws for its failure. */
  valueIn(source: unknown): unknown {
    const result = read(source, ` from ${this.#name}'s work`)
    if (result.ok) return result.value
    const thrown = this.#thrownFor(result.error)
    this.#failures.set(thrown, result)
    share(thrown, result, this.#toThrown)
    throw thrown
  }

  #thrownFor(error: unknown): object {
    const toThrown = this.#toThrown
    if (!toThrown) {
      return new Error(
        `The work failed, and ${this.#name} throws this to tell its host. The work's error is the cause.`,
        { cause: error },
      )
    }
    const thrown = toThrown(error)
    if (isObject(thrown)) return thrown
    throw new TypeError(
      `${this.#name}'s third argument must return an Error, got ${describe(thrown)}. Make one with asError. The work's error is the cause.`,
      { cause: error },
    )
  }

  failureFor(thrown: unknown): UnknownResult {
    const failure = this.#hasRun ? this.#failures.get(thrown as object) : sharedFailure(thrown)
    if (failure) return failure
    throw thrown
  }

  /** A cache may give a value without calling `run`. A failure or a class, though, is a mistake. */
  successOf(value: unknown): UnknownResult {
    const isMistake = !this.#hasRun && isResult(value) && !(isPlain(value) && read(value).ok)
    if (!isMistake) return success(value)
    throw new TypeError(
      `${this.#name}'s host returned a result, which is the cause, without calling run. If the host made it of its own error, let the host throw, and use catchDefect. Or the arguments are swapped. Pass the work first, and the host second.`,
      { cause: value },
    )
  }
}
