// A wrapper that returns an Effect passes no signal, so it refuses a function that takes one.

type SignalLike = { aborted: boolean; addEventListener: unknown }

type IsSignal<T> = unknown extends T ? false : T extends SignalLike ? true : false

/** The AWS and AI SDKs call the option `abortSignal`. */
type OptionKey = 'signal' | 'abortSignal'

/** A `Request` and an `AbortController` bring a signal of their own, and are not sets of options. */
type HasSignal<T> =
  unknown extends T ? false
  : T extends SignalLike ? true
  : T extends { bodyUsed: unknown } | { abort: unknown } ? false
  : string extends keyof T ? false
  : IsSignal<T[keyof T & OptionKey]>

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

/** Which of the methods `Keys` take a signal? */
type SignalKeys<Service, Keys> =
  Keys extends keyof Service & (string | number)
    ? NonNullable<Service[Keys]> extends (...args: infer Args) => unknown
      ? TakesSignal<Args> extends true ? Keys : never
      : never
    : never

export type ServiceSignalProblem<Service, Keys> =
  `${SignalKeys<Service, Keys>} takes a signal, which the wrapper would not pass: list the other methods in keys, and write (id) => toEffect((signal) => load(id, { signal }))`
