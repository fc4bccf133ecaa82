// A wrapper that returns an Effect refuses a function that takes a signal, and no other.
import { ok, type AsyncResult } from 'awaitly'
import type { Effect } from 'effect'
import { expectTypeOf } from 'expect-type'
import { toPlain, wrap, wrapAll } from 'result-bridge'
import { toEffect, toExit, wrapAwaitly } from 'result-bridge/effect'
import { toTaskEither } from 'result-bridge/fp-ts'
import { the } from '../support.js'

type Taking<Args extends unknown[]> = (...args: Args) => AsyncResult<number, 'GONE'>
type Wrapped<Args extends unknown[]> = (...args: Args) => Effect.Effect<number, 'GONE'>

const load = the<Taking<[id: string, options: { signal: AbortSignal }]>>()

// @ts-expect-error in the options
wrapAwaitly(load)
// @ts-expect-error with a handler too
wrapAwaitly(load, { onDefect: String })
// @ts-expect-error directly
wrapAwaitly(the<Taking<[signal: AbortSignal]>>())
// @ts-expect-error optional
wrapAwaitly(the<Taking<[id: unknown, signal?: AbortSignal]>>())
// @ts-expect-error optional, and it may be null
wrapAwaitly(the<Taking<[url: string, init?: RequestInit]>>())
// @ts-expect-error under the name that the AWS SDK uses, and beside a callback
wrapAwaitly(the<Taking<[{ abortSignal?: AbortSignal; onProgress(): void }]>>())
// @ts-expect-error under the name that execa uses
wrapAwaitly(the<Taking<[{ cancelSignal?: AbortSignal }]>>())
// @ts-expect-error as axios declares it
wrapAwaitly(the<Taking<[{ signal?: { aborted: boolean; addEventListener?: () => void } }]>>())
// @ts-expect-error beside an index signature
wrapAwaitly(the<Taking<[{ signal?: AbortSignal; [key: string]: unknown }]>>())
// @ts-expect-error in one member of a union
wrapAwaitly(the<Taking<[number | { signal: AbortSignal }]>>())
// @ts-expect-error through another wrapper
wrapAwaitly(wrap(load, toPlain))
// @ts-expect-error in a generic function
wrapAwaitly(<T>(value: T, _signal: AbortSignal) => ok(value))
// @ts-expect-error with wrap
wrap(load, toEffect)

const service = { load, find: the<Taking<[id: string]>>(), reload: the<typeof load | undefined>() }
// @ts-expect-error in a service
wrapAll(service, toEffect)
// @ts-expect-error in a method that may be missing
wrapAll(service, toEffect, { keys: ['find', 'reload'] })
expectTypeOf(wrapAll(service, toEffect, ['find']).find).toEqualTypeOf<Wrapped<[id: string]>>()

// Other converters cannot be interrupted, so their callers pass the signal.
wrap(load, toExit)
wrap(load, toTaskEither)
wrapAll(service, toPlain)

/* eslint-disable @typescript-eslint/no-explicit-any -- users' functions have such parameters */
type FastifyRequest = { url: string; socket: object; signal: AbortSignal }
type NoSignals = [
  any,
  unknown,
  never[],
  object,
  Record<string, any>,
  Record<string, AbortSignal>,
  Request,
  FastifyRequest,
  AbortController,
  { signal: 'SIGINT'; aborted: boolean },
  { signal: any },
  { signal?: undefined },
]
expectTypeOf(wrapAwaitly(the<Taking<NoSignals>>())).parameters.toEqualTypeOf<NoSignals>()
expectTypeOf(wrap(the<Taking<NoSignals>>(), toEffect)).parameters.toEqualTypeOf<NoSignals>()
expectTypeOf(wrapAwaitly(the<Taking<any[]>>())).parameters.toEqualTypeOf<any[]>()
expectTypeOf(wrapAwaitly(the<Taking<any>>())()).toEqualTypeOf<Effect.Effect<number, 'GONE'>>()
wrapAll({ log: the<Taking<NoSignals>>() }, toEffect)

const echo = async <T>(value: T) => ok(value)
expectTypeOf(wrapAwaitly(echo)('a' as const)).toEqualTypeOf<Effect.Effect<'a'>>()
expectTypeOf(wrap(echo, toEffect)('a' as const)).toEqualTypeOf<Effect.Effect<'a'>>()

export const helper = <Args extends unknown[]>(fn: Taking<Args>): Wrapped<Args> => wrapAwaitly(fn)
export const withWrap = <T>(fn: Taking<[T]>): Wrapped<[T]> => wrap(fn, toEffect)
export const withWrapAll = <T>(fn: Taking<[T]>): Wrapped<[T]> => wrapAll({ fn }, toEffect).fn
