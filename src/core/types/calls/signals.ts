// A wrapper that returns an Effect passes no signal, so it refuses a function that takes one.
import type { IfNoProblem } from '../base/inference.js'

/** axios declares a signal type of its own, in which `addEventListener` is optional. */
type IsSignal<T> =
  unknown extends T ? false
  : T extends { aborted: boolean } ? 'addEventListener' extends keyof T ? true : false
  : false

/** The AWS and AI SDKs call the option `abortSignal`, and execa calls it `cancelSignal`. */
type OptionKey = 'signal' | 'abortSignal' | 'cancelSignal'

/** A request and an `AbortController` bring a signal of their own, and are not sets of options. */
type SignalOwner = { bodyUsed: unknown } | { socket: unknown; url: unknown } | { abort: unknown }

type HasSignal<T> =
  unknown extends T ? false
  : T extends SignalOwner ? false
  // A record of signals has every key, but no option.
  : true extends IsSignal<T['~any key' & keyof T]> ? false
  : IsSignal<T> | HasOption<T>

type HasOption<T, Key = OptionKey> = Key extends keyof T ? IsSignal<T[Key]> : false

/**
 * Does one of the parameters take an `AbortSignal`? Each is compared alone, so that a type parameter
 * does not hide the others.
 *
 *     TakesSignal<[id: number, options?: { signal?: AbortSignal }]>  → true
 *     TakesSignal<[id: number, options: unknown]>                    → false
 */
export type TakesSignal<Args extends readonly unknown[]> =
  { [K in keyof Args]: HasSignal<Args[K]> } extends { [K in keyof Args]: false } ? false : true

/** What to tell the user about a function of `Args`. It is `never` if that takes no signal. */
export type SignalProblem<Args extends readonly unknown[]> =
  TakesSignal<Args> extends true
    ? 'this function takes a signal, which the wrapper would not pass: write (id) => toEffect((signal) => load(id, { signal }))'
    : never

/** `Returned`, or an error message if the function takes a signal that the wrapper would not pass. @inferred */
export type UnlessSignalIsLost<F, Args extends readonly unknown[], Returned> =
  IfNoProblem<F extends { interruptible: true } ? SignalProblem<Args> : never, Returned>

/** Which of the methods `Keys` take a signal? */
type SignalKeys<Service, Keys> =
  Keys extends keyof Service & (string | number)
    ? NonNullable<Service[Keys]> extends (...args: infer Args) => unknown
      ? TakesSignal<Args> extends true ? Keys : never
      : never
    : never

export type ServiceSignalProblem<Service, Keys> =
  `${SignalKeys<Service, Keys>} takes a signal, which the wrapper would not pass: list the other methods in keys, and write (id) => toEffect((signal) => load(id, { signal }))`
