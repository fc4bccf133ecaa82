// Compiled against both majors.
import type * as awaitly from 'awaitly'
import { Context, Data, Effect, type Layer, type Exit, type ManagedRuntime } from 'effect'
import { expectTypeOf } from 'expect-type'
import { err, ok, safeTry, type Result, type ResultAsync } from 'neverthrow'
import type * as Other from 'other-effect'
import type { PlainResult } from 'result-bridge'
import { fromEffect, fromEffectSync, fromExit, toEffect } from 'result-bridge/effect'
import { wrapAllEffects, wrapAwaitly, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { carryContext, detached, type CarryOptions } from 'result-bridge/effect/carry'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { the, type Oops, type User } from '../support.js'

type Later<T, E> = Promise<PlainResult<T, E>>
interface Db {
  db: true
}
interface Mail {
  mail: true
}
const load = the<Effect.Effect<User, Oops>>()
const query = the<Effect.Effect<User, Oops, Db>>()
const runtime = the<ManagedRuntime.ManagedRuntime<Db | Mail, 'NO_DB'>>()

// Running, and handlers.
expectTypeOf(fromEffect(load)).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(fromEffectSync(load)).toEqualTypeOf<PlainResult<User, Oops>>()
expectTypeOf(fromEffect(Effect.succeed(1))).toEqualTypeOf<Later<number, never>>()
expectTypeOf(fromEffect(load, { onDefect: () => 'BUG', onInterrupt: () => 'STOP' })).toEqualTypeOf<
  Later<User, Oops | 'BUG' | 'STOP'>
>()
expectTypeOf(fromEffect(load, { signal: undefined })).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(fromExit(the<Exit.Exit<User, Oops>>(), { onDefect: () => 'BUG' })).toEqualTypeOf<
  PlainResult<User, Oops | 'BUG'>
>()
expectTypeOf(fromExit(the<Other.Exit.Exit<User, Oops>>())).toEqualTypeOf<PlainResult<User, Oops>>()
// @ts-expect-error an Effect is no Exit
fromExit(load)
// @ts-expect-error a result is no Effect
fromEffect(ok(1))
// @ts-expect-error the other major's Effect
fromEffect(the<Other.Effect.Effect<1>>())

// Runtimes.
expectTypeOf(fromEffect(query, { runtime })).toEqualTypeOf<Later<User, Oops | 'NO_DB'>>()
expectTypeOf(fromEffectSync(query, { runtime })).toEqualTypeOf<PlainResult<User, Oops | 'NO_DB'>>()
expectTypeOf(fromEffect(query, { runtime: the<Context.Context<Db>>() })).toEqualTypeOf<
  Later<User, Oops>
>()
// @ts-expect-error no runtime
fromEffect(query)
// @ts-expect-error no runtime among the options
fromEffectSync(query, { onDefect: String })
// @ts-expect-error the wrong runtime
fromEffect(query, { runtime: the<ManagedRuntime.ManagedRuntime<Mail, never>>() })
// @ts-expect-error a runtime with only some of the services
fromEffect(the<Effect.Effect<1, never, Db | Mail>>(), { runtime: the<Context.Context<Db>>() })
// @ts-expect-error a runtime that may be missing
fromEffect(query, { runtime: the<typeof runtime | undefined>() })
// @ts-expect-error the other major's runtime
fromEffect(query, { runtime: the<Other.ManagedRuntime.ManagedRuntime<Db, never>>() })
// @ts-expect-error no runtime
wrapEffect(() => query)
// @ts-expect-error no runtime
wrapAllEffects({ load, query })

// wrapEffect.
expectTypeOf(wrapEffect(wrapAwaitly(the<() => Result<1, 2>>()))()).toEqualTypeOf<Later<1, 2>>()
expectTypeOf(
  fromEffect(
    Effect.gen(function* () {
      return yield* load
    }),
  ),
).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(load.pipe(fromEffect)).toEqualTypeOf<Later<User, Oops>>()
class Declined extends Data.TaggedError('Declined') {}
const charge = (cents: number) =>
  cents < 0
    ? Effect.fail('LOW' as const)
    : cents
      ? Effect.succeed(cents)
      : Effect.fail(new Declined())
expectTypeOf(wrapEffect(charge)).toEqualTypeOf<(cents: number) => Later<number, 'LOW' | Declined>>()
expectTypeOf(wrapEffect(() => query, { runtime, to: toNeverthrow })()).toEqualTypeOf<
  ResultAsync<User, Oops | 'NO_DB'>
>()
expectTypeOf(
  safeTry(async function* () {
    if (the<boolean>()) return err('EMPTY')
    return ok(yield* wrapEffect(charge, { to: toNeverthrow })(1))
  }),
).toEqualTypeOf<ResultAsync<number, 'EMPTY' | 'LOW' | Declined>>()
wrapEffect((_id: string, _options: { signal: AbortSignal }) => load, {
  signal: (id, options) => {
    expectTypeOf(id).toEqualTypeOf<string>()
    return options.signal
  },
})
expectTypeOf(wrapEffect(charge, { signal: () => undefined })).parameters.toEqualTypeOf<[number]>()

const echo = <T>(value: T): Effect.Effect<T, Oops> => Effect.succeed(value)
expectTypeOf(wrapEffect(echo)(the<User>())).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(wrapEffect(echo, { to: toNeverthrow })(the<User>())).toEqualTypeOf<
  ResultAsync<User, Oops>
>()
// @ts-expect-error the function returns no Effect
wrapEffect(() => ok(1))

expectTypeOf(
  wrapAllEffects({ name: 'users', load, find: (_id: string) => query }, { runtime }),
).toEqualTypeOf<{
  name: string
  load: () => Later<User, Oops | 'NO_DB'>
  find: (id: string) => Later<User, Oops | 'NO_DB'>
}>()
expectTypeOf(wrapAllEffects({ load }, { to: toNeverthrow, onDefect: () => 'BUG' })).toEqualTypeOf<{
  load: () => ResultAsync<User, Oops | 'BUG'>
}>()
// @ts-expect-error a method that returns no Effect
wrapAllEffects({ load, close: () => 1 })

// Into Effect.
expectTypeOf(
  toEffect((signal) => {
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>()
    return the<ResultAsync<User, Oops>>()
  }),
).toEqualTypeOf<Effect.Effect<User, Oops>>()
expectTypeOf(toEffect(async () => (load ? ok(1) : err('A')))).toEqualTypeOf<
  Effect.Effect<number, 'A'>
>()
expectTypeOf(toEffect({ ok: true, value: 1 })).toEqualTypeOf<Effect.Effect<number>>()
expectTypeOf(toEffect(() => ({ ok: true, value: 1 }))).toEqualTypeOf<Effect.Effect<number>>()
expectTypeOf(the<Result<1, 2>[]>().map(toEffect)).toEqualTypeOf<Effect.Effect<1, 2>[]>()
expectTypeOf(
  wrapAwaitly(the<<T>(value: T) => awaitly.AsyncResult<T, Oops>>())(the<User>()),
).toEqualTypeOf<Effect.Effect<User, Oops>>()
// @ts-expect-error it is an Effect already
toEffect(load)
// @ts-expect-error no result
toEffect(() => fetch(''))
// @ts-expect-error no result
wrapAwaitly(async () => 1)

// Inside a user's generic function.
const run = <A, E>(effect: Effect.Effect<A, E>): awaitly.AsyncResult<A, E> => fromEffect(effect)
const runWith = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  managed: ManagedRuntime.ManagedRuntime<R, never>,
): Later<A, E> => fromEffect(effect, { runtime: managed })
// @ts-expect-error its services may be anything
const runWithout = <R>(effect: Effect.Effect<1, never, R>) => fromEffect(effect)
const enter = <A, E>(fn: () => awaitly.AsyncResult<A, E>): Effect.Effect<A, E> => toEffect(fn)
const leave = <A, E>(exit: Exit.Exit<A, E>): PlainResult<A, E> => fromExit(exit)

expectTypeOf(carryContext()).toEqualTypeOf<Layer.Layer<never>>()
expectTypeOf(carryContext({ strict: true })).toEqualTypeOf<Layer.Layer<never>>()
expectTypeOf(carryContext(the<CarryOptions | undefined>())).toEqualTypeOf<Layer.Layer<never>>()
// @ts-expect-error the option has a name
carryContext(true)
// @ts-expect-error a misspelt option
carryContext({ strcit: true })

expectTypeOf(detached(() => fromEffect(Effect.succeed(1)))).toEqualTypeOf<
  Promise<PlainResult<number, never>>
>()
// @ts-expect-error the work has started already
detached(fromEffect(Effect.succeed(1)))
// @ts-expect-error an Effect has not started, and would run in the caller
detached(() => Effect.succeed(1))
expectTypeOf(detached(() => Effect.runSyncExit(Effect.succeed(1)))).toEqualTypeOf<
  Exit.Exit<number>
>()
detached(() => Effect.runFork(Effect.void))
expectTypeOf(detached(() => JSON.parse('1') as never)).toBeNever()
export const inBackground = <T>(work: () => T): T => detached(work)
// @ts-expect-error it passes no arguments
detached((id: number) => id)

// A runtime that is made in place.
const base = the<Context.Context<Mail>>()
const dbKey = the<Parameters<typeof Context.make<Db, string>>[0]>()
expectTypeOf(fromEffect(query, { runtime: Context.add(base, dbKey, 'tx') })).toEqualTypeOf<
  Later<User, Oops>
>()
expectTypeOf(fromEffectSync(query, { runtime: Context.add(base, dbKey, 'tx') })).toEqualTypeOf<
  PlainResult<User, Oops>
>()
expectTypeOf(
  wrapEffect(() => query, { runtime: Context.add(base, dbKey, 'tx'), to: toNeverthrow })(),
).toEqualTypeOf<ResultAsync<User, Oops>>()
expectTypeOf(
  wrapEffectSync(() => query, {
    runtime: Context.merge(base, Context.make(dbKey, 'tx')),
    onDefect: (_) => 'BUG',
  })(),
).toEqualTypeOf<PlainResult<User, Oops | 'BUG'>>()
expectTypeOf(
  wrapAllEffects({ query }, { runtime: Context.add(base, dbKey, 'tx') }).query(),
).toEqualTypeOf<Later<User, Oops>>()
// @ts-expect-error it still lacks a service
fromEffect(the<Effect.Effect<1, 2, Db | 'Log'>>(), { runtime: Context.add(base, dbKey, 'tx') })
// @ts-expect-error an empty context provides nothing
fromEffect(query, { runtime: Context.empty() })
// @ts-expect-error other options provide nothing
fromEffect(query, the<{ signal: AbortSignal; other: 1 }>())
// @ts-expect-error a misspelt option
fromEffect(load, { runtime, onDefekt: () => 1 })

// A runtime that may be absent, or is no runtime.
// @ts-expect-error a word is no runtime
fromEffect(query, { runtime: 'absent' })
// @ts-expect-error also where no service is required
wrapEffect(() => load, { runtime: 'absent' })
// @ts-expect-error options with any keys provide nothing
fromEffect(query, the<Record<string, never>>())
// @ts-expect-error nor do options that rule a runtime out
fromEffect(query, the<{ runtime?: never }>())

// Under `to: toEffect`, what the runtime lacks stays in the type.
const needy = the<Effect.Effect<User, Oops, Db | 'Conn'>>()
type Staying<E = never> = Effect.Effect<User, Oops | 'NO_DB' | E, 'Conn'>
expectTypeOf(wrapEffect(() => needy, { runtime, to: toEffect })()).toEqualTypeOf<Staying>()
expectTypeOf(wrapEffectSync(() => needy, { runtime, to: toEffect })()).toEqualTypeOf<Staying>()
expectTypeOf(wrapEffect(() => needy, { to: toEffect })()).toEqualTypeOf<typeof needy>()
expectTypeOf(
  wrapEffect(() => needy, { runtime: Context.add(base, dbKey, 'tx'), to: toEffect })(),
).toEqualTypeOf<Effect.Effect<User, Oops, 'Conn'>>()
const partly = wrapAllEffects({ needy, query }, { runtime, to: toEffect })
expectTypeOf(partly.needy()).toEqualTypeOf<Staying>()
expectTypeOf(partly.query()).toEqualTypeOf<Effect.Effect<User, Oops | 'NO_DB'>>()
expectTypeOf(
  wrapAllEffects(the<Effect.Effect<{ query: typeof query }, never, 'Conn'>>(), {
    runtime,
    to: toEffect,
    keys: ['query'],
  }).query(),
).toEqualTypeOf<Staying>()
// @ts-expect-error any other converter runs the Effect
wrapEffect(() => needy, { runtime, to: toNeverthrow })
// @ts-expect-error the place of the call provides nothing
export const wished: () => Effect.Effect<User, Oops | 'NO_DB'> = wrapEffect(() => needy, {
  runtime,
  to: toEffect,
})
export const provided = <A, R>(
  fn: () => Effect.Effect<A, never, R>,
  given: Context.Context<R>,
): Effect.Effect<A> => wrapEffect(fn, { runtime: given, to: toEffect })()
export const undecided = <R>(fn: () => Effect.Effect<1, never, R>) =>
  // @ts-expect-error services that are a type parameter must be provided
  wrapEffect(fn, { to: toEffect })
